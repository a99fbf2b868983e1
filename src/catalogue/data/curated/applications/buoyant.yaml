applications:
  - names: [buoyantBoussinesqSimpleFoam]
    algorithm: SIMPLE
    pressure: p_rgh
    physics: incompressible
    needs: [{ uses: boussinesq }]
  - names: [buoyantBoussinesqPimpleFoam]
    algorithm: PIMPLE
    pressure: p_rgh
    physics: incompressible
    needs: [{ uses: boussinesq }, { uses: motion, releases: com-2012.. }]

  - names: [chtMultiRegionFoam]
    ofRegions: true
    needs: [{ file: regionProperties }, { entries: [PIMPLE], of: fvSolution, releases: com }]
  - { names: [chtMultiRegionSimpleFoam], ofRegions: true, needs: [{ file: regionProperties }] }
  - { names: [foamMultiRun], ofRegions: true, needs: [] }
  - names: [chtMultiRegionFoam]
    region: fluid
    algorithm: PIMPLE
    alsoSteady: true
    pressure: p_rgh
    needsNoReference: true
    physics: thermo
    needs:
      - thermo: [heRhoThermo]
      - { entries: [PIMPLE], of: fvSolution, releases: com }
      - { uses: thermalFlow, releases: com }
      - { uses: thermalFlow, releases: org, when: ['!species'] }
      - { uses: species, when: [species] }
      - { more: true, when: [species] }
  - names: [chtMultiRegionSimpleFoam]
    region: fluid
    algorithm: SIMPLE
    pressure: p_rgh
    needsNoReference: true
    physics: thermo
    needs: [{ thermo: [heRhoThermo] }, { uses: thermalFlow }]
  - names: [chtMultiRegionFoam]
    region: solid
    algorithm: PIMPLE
    alsoSteady: true
    physics: solid
    needs: [{ uses: conduction }, { entries: [PIMPLE], of: fvSolution, releases: com }]
  - names: [chtMultiRegionSimpleFoam]
    region: solid
    algorithm: SIMPLE
    physics: solid
    needs: [{ uses: conduction }]
  - names: [solid]
    algorithm: PIMPLE
    physics: solid
    needs: [{ uses: conduction }, { uses: motion }]
  - names: [solidFoam]
    physics: solid
    needs: [{ field: T, solved: true }, { more: its equation }]

needs:
  boussinesq:
    - uses: momentum
    - { field: p_rgh, dimensions: kinematicPressure, solved: true }
    - { field: T, solved: true }
    - { field: alphat, dimensions: viscosity }
    - { term: 'div(phi,U)', section: divSchemes, type: vector }
    - { term: 'div(phi,T)', section: divSchemes, type: scalar }
    - { equation: p_rgh, matrix: symmetric, corrected: true }
    - { equation: T, matrix: asymmetric }
    - { entries: [beta, TRef, Pr, Prt], of: transportProperties }
    - { makes: [rhok] }
    - uses: kinematicTurbulence
    - uses: sources
    - { more: true, when: [radiation] }
  conduction:
    - { field: T, solved: true }
    - { field: p, dimensions: pressure, releases: com org-7 }
    - { equation: h, matrix: symmetric, releases: com }
    - { solver: '{energy}', orFinal: true, releases: org, when: [internalEnergy] }
    - { more: true, releases: org }
    - { makes: [] }
    - uses: radiation
