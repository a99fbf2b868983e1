applications:
  - names: [icoUncoupledKinematicParcelFoam, icoUncoupledKinematicParcelDyMFoam]
    physics: incompressible
    needs:
      - field: U
      - file: g
      - { entries: [rhoInf], of: transportProperties }
      - { file: turbulenceProperties, releases: com }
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
  - names: [denseParticleFoam, incompressibleDenseParticleFluid]
    algorithm: PIMPLE
    needs: [{ uses: carrier }, { file: cloudProperties }]

needs:
  carrier:
    - { field: p, dimensions: kinematicPressure, solved: true }
    - { equation: p, matrix: symmetric, corrected: true }
    - { field: 'U.{carrier}', dimensions: velocity, type: vector, solved: true, when: [namesCarrier] }
    - { term: 'ddt(alpha.{carrier},U.{carrier})', section: ddtSchemes, when: [namesCarrier] }
    - {
        term: 'div(alphaPhi.{carrier},U.{carrier})',
        section: divSchemes,
        type: vector,
        releases: com,
        when: [namesCarrier],
      }
    - file: g
    - more: the equations of its carrier phase
