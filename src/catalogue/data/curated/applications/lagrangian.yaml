applications:
  - names: [icoUncoupledKinematicParcelFoam, icoUncoupledKinematicParcelDyMFoam]
    physics: incompressible
    needs:
      - field: U
      - file: g
      - { entries: [rhoInf], of: transportProperties }
      - { turbulence: [nut], frozen: true, releases: com }
      - { file: cloudProperties, path: constant/kinematicCloudProperties }
      - more: true
  - names: [kinematicParcelFoam]
    algorithm: PIMPLE
    physics: incompressible
    needs:
      - field: U
      - { field: p, dimensions: kinematicPressure }
      - file: g
      - { file: cloudProperties, path: constant/kinematicCloudProperties }
      - more: its equations and its film
  - names: [particleFoam]
    physics: incompressible
    needs:
      - field: U
      - file: g
      - { file: cloudProperties, path: constant/kinematicCloudProperties, releases: org-..8 }
      - { file: cloudProperties, releases: org-9.. }
      - more: true
  - names: [DPMFoam, DPMDyMFoam, MPPICFoam, MPPICDyMFoam]
    algorithm: PIMPLE
    needs:
      - uses: carrier
      - { entries: [continuousPhase, transportModel], of: transportProperties, releases: com }
      - { file: cloudProperties, path: constant/kinematicCloudProperties }
      - { solver: 'kinematicCloud:alpha', orFinal: true, when: [implicitKinematicPacking] }
  - names: [denseParticleFoam, incompressibleDenseParticleFluid]
    algorithm: PIMPLE
    needs:
      - uses: carrier
      - file: cloudProperties
      - { solver: 'cloud:alpha', orFinal: true, when: [implicitPacking] }

conditions:
  implicitPacking: { of: cloudProperties, at: [subModels/packingModel], is: [implicit] }
  implicitKinematicPacking:
    {
      of: cloudProperties,
      path: constant/kinematicCloudProperties,
      at: [subModels/packingModel],
      is: [implicit],
    }

needs:
  carrier:
    - { field: p, dimensions: kinematicPressure, solved: true }
    - { equation: p, matrix: symmetric, corrected: true }
    - { each: carrier, uses: carrierPhase }
    - file: g
    - more: true
  carrierPhase:
    - { field: 'U.{phase}', dimensions: velocity, type: vector, solved: true }
    - { term: 'ddt(alpha.{phase},U.{phase})', section: ddtSchemes }
    - { term: 'div(alphaPhi.{phase},U.{phase})', section: divSchemes, type: vector }
    - term: 'div(((alpha.{phase}*nuEff.{phase})*dev2(T(grad(U.{phase})))))'
      section: divSchemes
      releases: com org-..10
      when: [linearStress]
    - { equation: 'U.{phase}', matrix: asymmetric, when: [momentumPredictor] }
    - { entries: ['rho.{phase}'], of: transportProperties }
    - { makes: ['phi.{phase}', 'alphaPhi.{phase}', 'rho.{phase}'] }
    - { controls: 'alpha.{phase}', releases: org-9.. }
    - { turbulence: [nut], flux: 'alphaPhi.{phase}' }
