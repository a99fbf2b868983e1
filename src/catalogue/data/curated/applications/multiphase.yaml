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
      - { controls: '{alpha}', counts: [nAlphaSubCycles], when: [twoPhases] }
      - { solver: pcorrFinal, matrix: symmetric, when: [solvesFlow] }
      - uses: motion
  - names: [overInterDyMFoam]
    algorithm: PIMPLE
    pressure: p_rgh
    physics: mixture
    needs:
      - uses: momentum
      - { field: p_rgh, dimensions: pressure, solved: true }
      - { uses: phaseEquation, when: [twoPhases] }
      - { term: 'div(rhoPhi,U)', section: divSchemes, type: vector }
      - uses: stress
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
      - { controls: '{alpha}', counts: [nAlphaSubCycles], when: [twoPhases] }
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
    physics: fluids
    needs:
      - uses: mixtureFlow
      - { each: phase, uses: phaseFraction }
      - { term: 'div(phi,alpha)', section: divSchemes, type: scalar }
      - { term: 'div(phirb,alpha)', section: divSchemes, type: scalar, releases: com }
      - { solver: pcorrFinal, matrix: symmetric, releases: com }
      - { controls: alpha, counts: [nAlphaSubCycles], releases: com org-..12 }
      - { entries: [maxAlphaCo], of: controlDict, releases: com }
      - { entries: [sigmas], of: transportProperties, releases: com org-..9 }
      - uses: motion
      - more: true
  - names: [compressibleInterFoam, compressibleInterDyMFoam, compressibleVoF]
    algorithm: PIMPLE
    pressure: p_rgh
    needsNoReference: true
    physics: thermoMixture
    needs:
      - uses: compressiblePair
      - { uses: phaseEquation, when: [twoPhases] }
  - names: [compressibleInterIsoFoam]
    algorithm: PIMPLE
    pressure: p_rgh
    needsNoReference: true
    physics: thermoMixture
    needs: [{ uses: compressiblePair }]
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
      - uses: stress
      - uses: sources
      - { term: 'div(rhoPhi,U)', section: divSchemes, type: vector }
      - { term: div(tauDm), section: divSchemes }
      - { term: snGrad(rho), section: snGradSchemes, releases: com }
      - { entries: [phases], of: phaseProperties, path: constant/transportProperties, releases: com org-..9 }
      - { entries: [phases], of: phaseProperties, releases: org-10.. }
      - { each: firstPhase, uses: driftingPhase }
      - { turbulence: [nut], flux: rhoPhi }
      - { uses: motion, releases: org-11.. }
      - more: true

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
  compressiblePair:
    - thermo: [heRhoThermo]
    - uses: compressibleMixture
    - { field: '{alpha}', dimensions: none, when: [twoPhases] }
    - { entries: [sigma, pMin], of: thermophysicalProperties, releases: com }
    - { turbulence: [nut, alphat], releases: com }
    - { uses: stress, releases: com }
    - { term: 'div(rhoPhi,T)', section: divSchemes, type: scalar, releases: com }
    - { term: 'div(rhoPhi,K)', section: divSchemes, type: scalar, releases: com }
    - { term: 'div(phi,p)', section: divSchemes, type: scalar, releases: com }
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
  driftingPhase:
    - { field: 'alpha.{phase}', dimensions: none }
    - { term: 'div(phi,alpha)', section: divSchemes, type: scalar }
    - { term: 'div(phirb,alpha)', section: divSchemes, type: scalar, releases: com org-..10 }
    - { controls: 'alpha.{phase}', counts: [nAlphaCorr, nAlphaSubCycles], releases: com org-..12 }
    - { controls: 'alpha.{phase}', releases: org-13.. }
    - { equation: 'alpha.{phase}', matrix: asymmetric, when: [implicitPhase], releases: com }
    - { solver: alpha1Diffusion, matrix: symmetric, orFinal: true, releases: com org-..10 }
    - { solver: 'alpha.{phase}Diffusion', matrix: symmetric, orFinal: true, releases: org-11.. }
  phaseFraction:
    - { field: 'alpha.{phase}', dimensions: none }
  volumeOfFluid:
    - uses: phaseEquation
    - { solver: pcorrFinal, matrix: symmetric, releases: com }
  phaseEquation:
    - { term: ddt(alpha), section: ddtSchemes, refuses: [steadyState, backward, CoEuler, SLTS] }
    - controls: '{alpha}'
    - { field: '{alpha}', dimensions: none }
    - { term: 'div(phi,alpha)', section: divSchemes, type: scalar }
    - { term: 'div(phirb,alpha)', section: divSchemes, type: scalar, releases: com }
    - { equation: '{alpha}', matrix: asymmetric, releases: com, when: [implicitPhase] }
