# Solvers in which each phase has its own velocity.
applications:
  - names: [twoPhaseEulerFoam]
    algorithm: PIMPLE
    pressure: p_rgh
    physics: thermoPhases
    needs:
      - uses: phaseSystem
      - uses: pressure
      - thermo: [heRhoThermo]
      - {
          entries:
            [blending, drag, virtualMass, heatTransfer, lift, wallLubrication, turbulentDispersion, pMin],
          of: phaseSystem,
        }
      - { each: firstPhase, uses: fractionOfTwo }
      - { each: phase, uses: plainPhase }
  - names: [reactingTwoPhaseEulerFoam]
    algorithm: PIMPLE
    pressure: p_rgh
    physics: thermoPhases
    needs:
      - uses: modelledPhases
      - { uses: pressure, releases: org }
      - { uses: pressure, releases: com, when: [.faceMomentum] }
      # Otherwise the last corrector is not told from the others.
      - { field: p_rgh, dimensions: pressure, solved: true }
      - { equation: p_rgh, matrix: symmetric, releases: com, when: ['!.faceMomentum'] }
      - { each: firstPhase, uses: fractionOfTwo }
  - names: [reactingMultiphaseEulerFoam]
    algorithm: PIMPLE
    pressure: p_rgh
    physics: thermoPhases
    needs:
      - uses: modelledPhases
      - uses: pressure
      - { each: phase, uses: fractionOfMany }
      - { controls: alpha, counts: [nAlphaSubCycles] }
  - names: [multiphaseEulerFoam, multiphaseEuler]
    releases: org-8..
    algorithm: PIMPLE
    pressure: p_rgh
    needsNoReference: true
    physics: thermoPhases
    needs:
      - uses: modelledPhases
      - uses: pressure
      - { each: phase, uses: fractionOfMany }
      - { controls: alpha, counts: [nAlphaSubCycles, nAlphaCorr], releases: org-..12, when: [solvesFlow] }
      - { thermo: [heRhoThermo, heSolidThermo], releases: org-12.. }
      - { file: momentumTransfer, optional: true, releases: org-13.. }
      - { file: heatTransfer, optional: true, releases: org-13.. }
      - { uses: motion, releases: org-9.. }
  - names: [multiphaseEulerFoam]
    releases: com org-7
    algorithm: PIMPLE
    pressure: p_rgh
    needsNoReference: true
    needs:
      - uses: pressure
      - { entries: [sigmas], of: transportProperties }
      - { controls: alpha, counts: [nAlphaSubCycles] }
      - { solver: pcorrFinal, matrix: symmetric }
      - { term: div(Rc), section: divSchemes }
      - { each: phase, uses: isochoricPhase }
      - more: true

conditions:
  stationaryPhase:
    of: phaseProperties
    at: ['{phase}/type']
    is: [pureStationaryPhaseModel, pureStationaryIsothermalPhaseModel]
  thermalPhase:
    of: phaseProperties
    at: ['{phase}/type']
    is:
      [
        purePhaseModel,
        multiComponentPhaseModel,
        multicomponentPhaseModel,
        reactingPhaseModel,
        pureStationaryPhaseModel,
      ]
  multicomponentPhase:
    of: phaseProperties
    at: ['{phase}/type']
    is:
      - multiComponentPhaseModel
      - multicomponentPhaseModel
      - multiComponentIsothermalPhaseModel
      - multicomponentIsothermalPhaseModel
      - reactingPhaseModel
  linearBlending: { of: phaseProperties, at: [blending/default], is: [linear] }
  interfacialArea: { of: phaseProperties, at: ['{phase}/diameterModel'], is: [IATE] }
  populationBalance:
    { of: phaseProperties, at: ['{phase}/diameterModel'], is: [velocityGroup, populationBalance] }
  granularEquilibrium:
    { of: turbulenceProperties, ofPhase: true, at: [RAS/kineticTheoryCoeffs/equilibrium, RAS/equilibrium] }
  implicitPhasePressure: { of: fvSolution, at: ['solvers/alpha.{phase}/implicitPhasePressure'] }

needs:
  phaseSystem:
    - file: phaseSystem
    - { entries: [phases], of: phaseProperties }
    - { field: p, dimensions: pressure }
    - uses: sources
    - more: true
  modelledPhases:
    - uses: phaseSystem
    - thermo: [heRhoThermo]
    - { entries: [blending], of: phaseSystem }
    - { entries: [pMin], of: phaseSystem, releases: com org-..7 }
    - {
        entries: [drag, virtualMass, lift, wallLubrication, turbulentDispersion],
        of: phaseSystem,
        releases: com org-..9,
      }
    - { each: phase, uses: modelledPhase }

  plainPhase:
    - {
        entries: ['maxFullyDispersedAlpha.{phase}', 'maxPartlyDispersedAlpha.{phase}'],
        of: phase,
        path: constant/phaseProperties,
        under: blending/default,
        when: [linearBlending],
      }
    - { entries: [diameterModel, residualAlpha], of: phase, path: constant/phaseProperties, under: '{phase}' }
    - { field: 'T.{phase}', dimensions: temperature, solved: true }
    - uses: phaseMomentum
    - { term: 'div(phi.{phase},U.{phase})', section: divSchemes, type: vector }
    - { uses: phaseEnergy, when: [enthalpy] }
    - { uses: phaseEnergy, when: [internalEnergy] }
    - { uses: interfacialArea, when: [interfacialArea] }
  modelledPhase:
    - {
        entries: ['minFullyContinuousAlpha.{phase}', 'minPartlyContinuousAlpha.{phase}'],
        of: phase,
        path: constant/phaseProperties,
        under: blending/default,
        releases: com org-..9,
        when: [linearBlending],
      }
    - {
        entries: [type, diameterModel, residualAlpha],
        of: phase,
        path: constant/phaseProperties,
        under: '{phase}',
      }
    - { field: 'T.{phase}', dimensions: temperature, solved: true, when: [thermalPhase] }
    - { field: 'T.{phase}', dimensions: temperature }
    - { uses: phaseMomentum, when: ['!stationaryPhase'] }
    - {
        term: 'div(phi.{phase},U.{phase})',
        section: divSchemes,
        type: vector,
        when: [solvesFlow, twoPhases, virtualMass, '!stationaryPhase'],
      }
    - { uses: phaseEnergy, when: [thermalPhase, solvesEnergy, enthalpy] }
    - { uses: phaseEnergy, when: [thermalPhase, solvesEnergy, internalEnergy] }
    - { uses: phaseSpecies, when: [multicomponentPhase] }
    - { uses: interfacialArea, when: [interfacialArea] }
    - { more: its population balance, when: [populationBalance] }
  isochoricPhase:
    - { field: 'alpha.{phase}', dimensions: none }
    - { field: 'U.{phase}', dimensions: velocity, type: vector, solved: true }
    - { term: 'div(phi,alpha.{phase})', section: divSchemes, type: scalar }
    - { each: otherPhase, uses: relativeFlux }
    - { term: 'div(phi.{phase},U.{phase})', section: divSchemes, type: vector }
    - { term: 'div(alphaPhi.{phase},U.{phase})', section: divSchemes, type: vector }
    - controls: 'alpha.{phase}'

  fractionOfTwo:
    - { field: 'alpha.{phase}', dimensions: none }
    - { term: 'div(phi,alpha.{phase})', section: divSchemes, type: scalar }
    - { term: 'div(phir,alpha.{phase})', section: divSchemes, type: scalar }
    - { each: otherPhase, uses: secondFraction }
    - { controls: 'alpha.{phase}', counts: [nAlphaSubCycles, nAlphaCorr] }
    - { solver: 'alpha.{phase}', orFinal: true, when: [implicitPhasePressure] }
  secondFraction:
    - { field: 'alpha.{other}', dimensions: none, optional: true }
  fractionOfMany:
    - { field: 'alpha.{phase}', dimensions: none, when: ['!referencePhase'] }
    - { uses: fractionEquation, when: [solvesFlow, '!stationaryPhase', '!referencePhase'] }
  fractionEquation:
    - { term: 'div(phi,alpha.{phase})', section: divSchemes, type: scalar }
    - { each: otherPhase, uses: relativeFlux, releases: com org-..9 }
    - controls: 'alpha.{phase}'
    - { solver: 'alpha.{phase}', orFinal: true, when: [implicitPhasePressure], releases: org-8..12 }
  relativeFlux:
    - { term: 'div(phir,alpha.{other},alpha.{phase})', section: divSchemes, type: scalar }

  phaseMomentum:
    - { makes: [phi, rho, 'phi.{phase}', 'alphaPhi.{phase}', 'alphaRhoPhi.{phase}', 'rho.{phase}'] }
    - { field: 'U.{phase}', dimensions: velocity, type: vector, solved: true }
    - { term: 'div(alphaRhoPhi.{phase},U.{phase})', section: divSchemes, type: vector, when: [solvesFlow] }
    - term: 'div((((alpha.{phase}*thermo:rho.{phase})*nuEff.{phase})*dev2(T(grad(U.{phase})))))'
      section: divSchemes
      releases: com org-..10
      when: [solvesFlow, linearStress]
    - { turbulence: [nut, alphat], flux: 'alphaRhoPhi.{phase}', releases: com org-7 }
    - { turbulence: [nut], flux: 'alphaRhoPhi.{phase}', releases: org-8.. }
  phaseEnergy:
    - { uses: phaseConvection, when: ['!stationaryPhase'] }
    - { solver: '{energy}.{phase}', orFinal: true, when: [stationaryPhase] }
  phaseConvection:
    - { term: 'div(alphaRhoPhi.{phase},{energy}.{phase})', section: divSchemes, type: scalar }
    - { term: 'div(alphaRhoPhi.{phase},K.{phase})', section: divSchemes, type: scalar }
    - { uses: phaseWork, when: [internalEnergy] }
    - { equation: '{energy}.{phase}', matrix: asymmetric }
  phaseWork:
    - { term: 'div(alphaPhi.{phase},p)', section: divSchemes, type: scalar, releases: com org-..8 }
    - {
        term: 'div(alphaRhoPhi.{phase},(p|thermo:rho.{phase}))',
        section: divSchemes,
        type: scalar,
        releases: org-9..10,
      }
    - {
        term: 'div(alphaRhoPhi.{phase},(p|rho.{phase}))',
        section: divSchemes,
        type: scalar,
        releases: org-11..,
      }
  phaseSpecies:
    - model: species
    - {
        term: 'div(alphaRhoPhi.{phase},Yi)',
        section: divSchemes,
        type: scalar,
        when: [transportsSpecies, solvesEnergy],
      }
    - { solver: Yi, matrix: asymmetric, orFinal: true, when: [transportsSpecies, solvesEnergy] }
  interfacialArea:
    - { field: 'kappai.{phase}', dimensions: any, solved: true }
    - { term: 'div(phi.{phase},kappai.{phase})', section: divSchemes, type: scalar }
    - { solver: 'kappai.{phase}', matrix: asymmetric, orFinal: true }

  mixtureTurbulence:
    - { term: 'div(phim,km)', section: divSchemes, type: scalar }
    - { term: 'div(phim,epsilonm)', section: divSchemes, type: scalar }
    - { solver: km, matrix: asymmetric, orFinal: true }
    - { solver: epsilonm, matrix: asymmetric, orFinal: true }
  granularTemperature:
    - { field: 'Theta.{phase}', dimensions: specificEnergy }
    - term: 'div((((thermo:rho.{phase}*nut.{phase})*dev2(T(grad(U.{phase}))))+(((thermo:rho.{phase}*lambda.{phase})*div(phi.{phase}))*I)))'
      section: divSchemes
      releases: com org-..9
    - { term: 'divDevTau(U.{phase})', section: divSchemes, releases: org-10..12 }
    - { uses: granularTransport, when: ['!granularEquilibrium'] }
  granularTransport:
    - { term: 'div(alphaRhoPhi.{phase},Theta.{phase})', section: divSchemes, type: scalar }
    - { solver: 'Theta.{phase}', matrix: asymmetric, orFinal: true }
