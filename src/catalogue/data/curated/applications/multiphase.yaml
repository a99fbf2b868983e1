applications:
  - names: [interFoam, incompressibleVoF]
    algorithm: PIMPLE
    pressure: p_rgh
    physics: mixture
    needs:
      - uses: mixtureFlow
      - { uses: volumeOfFluid, when: [twoPhases] }
      - { more: true, when: ['!twoPhases'] }
      - uses: motion
  - names: [interIsoFoam]
    algorithm: PIMPLE
    pressure: p_rgh
    physics: mixture
    needs:
      - uses: mixtureFlow
      - { field: '{alpha}', dimensions: none, when: [twoPhases] }
      - { solver: pcorrFinal, matrix: symmetric, when: [solvesFlow] }
      - uses: motion
  - names: [overInterDyMFoam]
    algorithm: PIMPLE
    pressure: p_rgh
    physics: mixture
    needs:
      - uses: momentum
      - { field: p_rgh, dimensions: pressure, solved: true }
      - { field: '{alpha}', dimensions: none, when: [twoPhases] }
      - { term: 'div(rhoPhi,U)', section: divSchemes, type: vector }
      - { equation: p_rgh, matrix: asymmetric, corrected: true }
      - turbulence: [nut]
      - uses: overset
  - names: [twoLiquidMixingFoam]
    algorithm: PIMPLE
    pressure: p_rgh
    physics: miscible
    needs:
      - uses: mixtureFlow
      - { field: '{alpha}', dimensions: none, when: [twoPhases] }
      - { term: 'div(phi,alpha)', section: divSchemes, type: scalar }
      - { entries: [Dab, alphatab], of: transportProperties, releases: com org-..9 }
      - more: true
  - names: [interPhaseChangeFoam, interPhaseChangeDyMFoam, interMixingFoam, MPPICInterFoam]
    algorithm: PIMPLE
    pressure: p_rgh
    needs:
      - { field: U, solved: true }
      - { field: '{alpha}', dimensions: none, when: [twoPhases] }
      - uses: pressure
      - more: its mixture and its equations
  - names: [multiphaseInterFoam, multiphaseInterDyMFoam, incompressibleMultiphaseVoF]
    algorithm: PIMPLE
    pressure: p_rgh
    needs:
      - uses: mixtureFlow
      - { each: phase, uses: phaseFraction }
      - { term: 'div(phi,alpha)', section: divSchemes, type: scalar }
      - { term: 'div(phirb,alpha)', section: divSchemes, type: scalar, releases: com }
      - { solver: pcorrFinal, matrix: symmetric, releases: com }
      - { entries: [maxAlphaCo], of: controlDict, releases: com }
      - { entries: [sigmas], of: transportProperties, releases: com org-..9 }
      - uses: motion
      - more: true
  - names: [compressibleInterFoam, compressibleInterDyMFoam, compressibleInterIsoFoam, compressibleVoF]
    algorithm: PIMPLE
    pressure: p_rgh
    needsNoReference: true
    physics: thermoMixture
    needs:
      - thermo: [heRhoThermo]
      - uses: compressibleMixture
      - { field: '{alpha}', dimensions: none, when: [twoPhases] }
      - { entries: [sigma, pMin], of: thermophysicalProperties, releases: com }
      - { turbulence: [nut, alphat], releases: com }
      - { term: 'div(rhoPhi,T)', section: divSchemes, type: scalar, releases: com }
      - { term: 'div(rhoPhi,K)', section: divSchemes, type: scalar, releases: com }
  - names: [compressibleMultiphaseInterFoam, compressibleMultiphaseVoF]
    algorithm: PIMPLE
    pressure: p_rgh
    needsNoReference: true
    physics: thermoMixture
    needs: [{ thermo: [heRhoThermo] }, { uses: compressibleMixture }, { each: phase, uses: phaseFraction }]
  - names: [driftFluxFoam, incompressibleDriftFlux]
    algorithm: PIMPLE
    pressure: p_rgh
    needs:
      - uses: momentum
      - uses: pressure
      - { field: '{alpha}', dimensions: none, when: [twoPhases] }
      - more: its mixture and its drift
  - names:
      [
        twoPhaseEulerFoam,
        reactingTwoPhaseEulerFoam,
        reactingMultiphaseEulerFoam,
        multiphaseEulerFoam,
        multiphaseEuler,
      ]
    algorithm: PIMPLE
    needs:
      - { field: p_rgh, dimensions: pressure }
      - { solver: p_rgh, orFinal: true }
      - file: g
      - more: its phases and their equations

needs:
  mixtureFlow:
    - uses: momentum
    - { term: 'div(rhoPhi,U)', section: divSchemes, type: vector, when: [solvesFlow] }
    - uses: pressure
    - { uses: stress, when: [solvesFlow] }
    - uses: sources
    - { term: snGrad(rho), section: snGradSchemes, releases: com, when: [solvesFlow] }
    - { makes: [rho, rhoPhi] }
    - turbulence: [nut]
  compressibleMixture:
    - uses: momentum
    - { field: p_rgh, dimensions: pressure, solved: true }
    - { field: p, dimensions: pressure }
    - { field: T, solved: true }
    - { term: 'div(rhoPhi,U)', section: divSchemes, type: vector }
    - { solver: p_rgh, orFinal: true }
    - { solver: T, matrix: asymmetric, orFinal: true }
    - { makes: [rho, rhoPhi] }
    - uses: sources
    - more: true
  phaseFraction:
    - { field: 'alpha.{phase}', dimensions: none }
  volumeOfFluid:
    - { field: '{alpha}', dimensions: none }
    - { term: 'div(phi,alpha)', section: divSchemes, type: scalar }
    - { term: 'div(phirb,alpha)', section: divSchemes, type: scalar, releases: com }
    - { solver: pcorrFinal, matrix: symmetric, releases: com }
    - { equation: '{alpha}', matrix: asymmetric, releases: com, when: [implicitPhase] }
