applications:
  - names: [icoFoam]
    algorithm: PISO
    pressure: p
    physics: laminar
    needs:
      - uses: kinematicFlow
      - { term: 'laplacian(nu,U)', section: laplacianSchemes, when: [solvesFlow] }
  - names: [nonNewtonianIcoFoam]
    algorithm: PISO
    pressure: p
    physics: incompressible
    needs: [{ uses: kinematicFlow }]
  - names: [pisoFoam]
    algorithm: PISO
    pressure: p
    physics: incompressible
    needs: [{ uses: kinematicFlow }, { uses: kinematicTurbulence }, { uses: sources }]
  - names: [simpleFoam, porousSimpleFoam]
    algorithm: SIMPLE
    pressure: p
    physics: incompressible
    needs: [{ uses: kinematicFlow }, { uses: kinematicTurbulence }, { uses: sources }]
  - names: [pimpleFoam, incompressibleFluid]
    algorithm: PIMPLE
    pressure: p
    physics: incompressible
    needs: [{ uses: kinematicFlow }, { uses: kinematicTurbulence }, { uses: sources }, { uses: motion }]
  - names: [SRFSimpleFoam]
    algorithm: SIMPLE
    pressure: p
    physics: incompressible
    needs: [{ uses: rotatingFrame }]
  - names: [SRFPimpleFoam]
    algorithm: PIMPLE
    pressure: p
    physics: incompressible
    needs: [{ uses: rotatingFrame }]
  - names: [overSimpleFoam]
    algorithm: SIMPLE
    pressure: p
    physics: incompressible
    needs: [{ uses: kinematicOverset }]
  - names: [overPimpleDyMFoam]
    algorithm: PIMPLE
    pressure: p
    physics: incompressible
    needs: [{ uses: kinematicOverset }]
  - names: [boundaryFoam]
    physics: incompressible
    needs:
      - { field: U, solved: true }
      - { solver: U }
      - { entries: [Ubar], of: transportProperties }
      - uses: kinematicTurbulence
  - names: [adjointShapeOptimizationFoam, adjointShapeOptimisationFoam]
    algorithm: SIMPLE
    pressure: p
    physics: incompressible
    needs: [{ uses: kinematicFlow }, { uses: kinematicTurbulence }, { more: its adjoint equations }]
  - names: [potentialFreeSurfaceFoam, potentialFreeSurfaceDyMFoam]
    algorithm: PIMPLE
    pressure: p_gh
    physics: incompressible
    needs:
      - uses: momentum
      - { field: p, dimensions: kinematicPressure }
      - { field: p_gh, dimensions: kinematicPressure, solved: true }
      - { term: 'div(phi,U)', section: divSchemes, type: vector }
      - { equation: p_gh, matrix: symmetric, corrected: true }
      - file: g
      - uses: kinematicTurbulence
      - uses: sources
      - { field: zeta, dimensions: any, type: vector, optional: true }
      - uses: motion
      - more: true
  - names: [potentialFoam]
    needs:
      - field: U
      - { solver: Phi, matrix: symmetric }
      - { field: p, dimensions: any, optional: true }
      - { field: Phi, dimensions: any, optional: true }
      - more: true
  - names: [moveDynamicMesh, moveMesh, movingMesh]
    needs: [{ file: dynamicMeshDict, optional: true }, { model: motion }, { more: true }]

needs:
  momentum:
    - { field: U, solved: true }
    - { equation: U, matrix: asymmetric, when: [solvesFlow, momentumPredictor] }
    - { makes: [phi] }
    - { more: true, when: ['!solvesFlow'] }
  kinematicFlow:
    - uses: momentum
    - { field: p, dimensions: kinematicPressure, solved: true }
    - { uses: kinematicEquations, when: [solvesFlow] }
  kinematicEquations:
    - { term: 'div(phi,U)', section: divSchemes, type: vector }
    - { term: ddt(U), section: ddtSchemes, when: ['!simpleOnly'] }
    - { term: grad(p), section: gradSchemes }
    - { term: snGrad(p), section: snGradSchemes, when: [.consistent] }
    - { equation: p, matrix: symmetric, corrected: true }
  kinematicTurbulence:
    # Some of the releases that have modules do without this term.
    - term: div((nuEff*dev2(T(grad(U)))))
      section: divSchemes
      releases: com org-..10
      when: [linearStress]
    - {
        term: 'laplacian(nuEff,U)',
        section: laplacianSchemes,
        releases: com,
        when: [linearStress, solvesFlow, hasPressure, hasVelocity],
      }
    - { term: grad(U), section: gradSchemes, when: [knownModel] }
    - turbulence: [nut]
  rotatingFrame:
    - { field: Urel, dimensions: velocity, type: vector, solved: true }
    - { field: p, dimensions: kinematicPressure, solved: true }
    - { term: 'div(phi,Urel)', section: divSchemes, type: vector }
    - { term: div((nuEff*dev2(T(grad(Urel))))), section: divSchemes, when: [linearStress] }
    - { equation: Urel, matrix: asymmetric, when: [momentumPredictor] }
    - { equation: p, matrix: symmetric, corrected: true }
    - { makes: [phi, U] }
    - file: SRFProperties
    - turbulence: [nut]
  kinematicOverset:
    - uses: momentum
    - { field: p, dimensions: kinematicPressure, solved: true }
    - { term: 'div(phi,U)', section: divSchemes, type: vector }
    - { equation: p, matrix: asymmetric, corrected: true }
    - uses: kinematicTurbulence
    - uses: sources
    - uses: overset
