applications:
  - names: [adjointOptimisationFoam]
    algorithm: SIMPLE
    pressure: p
    physics: incompressible
    needs:
      - file: optimisationDict
      - { each: primalSolver, uses: primalFlow }
      - { each: adjointSolver, uses: adjointFlow }
      - uses: sources
      - more: true

conditions:
  activeSolver: { of: optimisationDict, at: ['{settings}/active'], default: true }
  simpleSolver: { of: optimisationDict, at: ['{settings}/solver'], is: [simple] }
  sensitivities: { of: optimisationDict, at: ['{settings}/computeSensitivities'], default: true }
  surfaceSensitivities:
    of: optimisationDict
    at: [optimisation/designVariables/sensitivityType, optimisation/sensitivities/type]
    is: [surface, surfacePoints, shapeESI, Bezier, volumetricBSplines]
  includesMeshMovement:
    of: optimisationDict
    at: [optimisation/designVariables/includeMeshMovement, optimisation/sensitivities/includeMeshMovement]
    default: true
  includesDistance:
    of: optimisationDict
    at: [optimisation/designVariables/includeDistance, optimisation/sensitivities/includeDistance]
    default: true
  severalSensitivities:
    of: optimisationDict
    at: [optimisation/designVariables/sensitivityType, optimisation/sensitivities/type]
    is: [multiple]
  regularises: { of: optimisationDict, at: [optimisation/designVariables/regularisation/regularise] }
  adjointSpalartAllmaras: { of: adjointRASProperties, at: [adjointRASModel], is: [adjointSpalartAllmaras] }
  adjointkOmegaSST: { of: adjointRASProperties, at: [adjointRASModel], is: [adjointkOmegaSST] }
  adjointTurbulence: { of: adjointRASProperties, at: [adjointTurbulence] }

needs:
  primalFlow:
    - { field: 'U{suffix}', or: U, dimensions: velocity, type: vector, solved: true }
    - { field: 'p{suffix}', or: p, dimensions: kinematicPressure, solved: true }
    - { uses: primalEquations, when: [activeSolver, simpleSolver] }
    - { turbulence: [nut], flux: 'phi{suffix}', when: [activeSolver] }
  primalEquations:
    - { term: 'div(phi{suffix},U{suffix})', section: divSchemes, type: vector }
    - { term: 'div((nuEff*dev2(T(grad(U{suffix})))))', section: divSchemes, when: [linearStress] }
    - { solver: 'U{suffix}', matrix: asymmetric, when: [momentumPredictor] }
    - { solver: 'p{suffix}', matrix: symmetric }
  adjointFlow:
    - file: adjointRASProperties
    - { field: 'Ua{suffix}', or: Ua, dimensions: any, type: vector, solved: true }
    - { field: 'pa{suffix}', or: pa, dimensions: any, solved: true }
    - { field: 'nuaTilda{suffix}', or: nuaTilda, dimensions: any, when: [adjointSpalartAllmaras] }
    - { field: 'ka{suffix}', or: ka, dimensions: any, when: [adjointkOmegaSST] }
    - { field: 'wa{suffix}', or: wa, dimensions: any, when: [adjointkOmegaSST] }
    - { uses: adjointEquations, when: [activeSolver] }
  adjointEquations:
    - { term: 'div(-phi{primal},Ua{suffix})', section: divSchemes, type: vector }
    - term: 'div((nuEff*dev(T(grad(Ua{suffix})))))'
      section: divSchemes
      when: ['!adjointSpalartAllmaras', '!adjointkOmegaSST']
    - { term: 'div((nuEff*dev(grad(Ua{suffix}).T())))', section: divSchemes, when: [adjointSpalartAllmaras] }
    - { solver: 'Ua{suffix}', matrix: asymmetric, when: [momentumPredictor] }
    - { solver: 'pa{suffix}', matrix: symmetric }
    - { uses: adjointSpalartAllmaras, when: [adjointSpalartAllmaras, adjointTurbulence] }
    - { uses: adjointkOmegaSST, when: [adjointkOmegaSST, adjointTurbulence] }
    - { solver: ma, matrix: symmetric, when: [sensitivities, surfaceSensitivities, includesMeshMovement] }
    - { solver: bTilda, matrix: symmetric, when: [regularises] }
  adjointSpalartAllmaras:
    - { term: 'div(-phi{primal},nuaTilda{suffix})', section: divSchemes, type: scalar }
    - { term: 'div((momentumSourceMult*nuaTilda{suffix}))', section: divSchemes }
    - { solver: 'nuaTilda{suffix}', matrix: asymmetric }
    - { uses: adjointDistance, when: [sensitivities, includesDistance, '!severalSensitivities'] }
  adjointkOmegaSST:
    - { term: 'div(-phi{primal},ka{suffix})', section: divSchemes, type: scalar }
    - { term: 'div(-phi{primal},wa{suffix})', section: divSchemes, type: scalar }
    - { solver: 'ka{suffix}', matrix: asymmetric }
    - { solver: 'wa{suffix}', matrix: asymmetric }
  adjointDistance:
    - { term: 'div(-yPhi,da)', section: divSchemes, type: scalar, releases: com-..2112 }
    - { solver: da, matrix: asymmetric, releases: com-..2112 }
    - { term: 'div(-yPhi,da{suffix})', section: divSchemes, type: scalar, releases: com-2206.. }
    - { solver: 'da{suffix}', matrix: asymmetric, releases: com-2206.. }
