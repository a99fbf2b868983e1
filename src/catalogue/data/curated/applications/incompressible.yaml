applications:
  - names: [icoFoam]
    algorithm: PISO
    pressure: p
    physics: laminar
    needs:
      - uses: kinematicFlow
      - { term: 'laplacian(nu,U)', section: laplacianSchemes, when: [solvesFlow] }
  - names: [pisoFoam]
    algorithm: PISO
    pressure: p
    physics: incompressible
    needs: [{ uses: kinematicFlow }, { uses: kinematicTurbulence }]
  - names: [simpleFoam, porousSimpleFoam]
    algorithm: SIMPLE
    pressure: p
    physics: incompressible
    needs: [{ uses: kinematicFlow }, { uses: kinematicTurbulence }]
  - names: [pimpleFoam, incompressibleFluid]
    algorithm: PIMPLE
    pressure: p
    physics: incompressible
    needs: [{ uses: kinematicFlow }, { uses: kinematicTurbulence }]

needs:
  momentum:
    - { field: U, solved: true }
    - { equation: U, matrix: asymmetric, when: [solvesFlow, momentumPredictor] }
    - { more: true, when: ['!solvesFlow'] }
  kinematicFlow:
    - uses: momentum
    - { field: p, dimensions: kinematicPressure, solved: true }
    - { uses: kinematicEquations, when: [solvesFlow] }
  kinematicEquations:
    - { term: 'div(phi,U)', section: divSchemes, type: vector }
    - { term: ddt(U), section: ddtSchemes, when: ['!simpleOnly'] }
    - { term: grad(p), section: gradSchemes }
    - { equation: p, matrix: symmetric, corrected: true }
  kinematicTurbulence:
    # Some of the releases that have modules do without this term.
    - term: div((nuEff*dev2(T(grad(U)))))
      section: divSchemes
      releases: com org-..10
      when: [linearStress]
    - { term: grad(U), section: gradSchemes, when: [knownModel] }
    - turbulence: [nut]
