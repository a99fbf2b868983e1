# The rows are as in conditions.yaml.

- types:
    [
      coded,
      scalarCodedSource,
      vectorCodedSource,
      sphericalTensorCodedSource,
      symmTensorCodedSource,
      tensorCodedSource,
    ]
  needs: a compiler
- types:
    - constantHeatTransfer
    - tabulatedHeatTransfer
    - tabulatedNTUHeatTransfer
    - variableHeatTransfer
    - interRegionExplicitPorositySource
    - interRegionHeatTransfer
    - interRegionPorosityForce
    - scalarMapFieldConstraint
    - vectorMapFieldConstraint
    - sphericalTensorMapFieldConstraint
    - symmTensorMapFieldConstraint
    - tensorMapFieldConstraint
  needs: a second region
- types:
    - sphericalTensorFixedValueConstraint
    - sphericalTensorPhaseLimitStabilization
    - sphericalTensorSemiImplicitSource
    - symmTensorPhaseLimitStabilization
    - tensorFixedValueConstraint
    - tensorPhaseLimitStabilization
    - tensorSemiImplicitSource
    - scalarPhaseLimitStabilization
    - vectorPhaseLimitStabilization
    - phaseLimitStabilisation
    - coefficientMassTransfer
    - coefficientPhaseChange
    - jouleHeatingSource
    - solidElectricalConduction
    - solidThermalEquilibrium
    - solidEquilibriumEnergySource
    - solidEqulibriumEnergySource
    - atmBuoyancyTurbSource
    - atmPlantCanopyTSource
    - buoyancyTurbSource
  needs: another solver
- types: [zeroDimensionalFixedPressure, zeroDimensionalMassSource]
  needs: another kind of mesh

- {
    types: [semiImplicitSource, vectorSemiImplicitSource],
    give: { sources: { U: { explicit: [1, 0, 0] } }, injectionRateSuSp: null },
  }
- { types: [scalarSemiImplicitSource], give: { sources: { k: { explicit: 1 } }, injectionRateSuSp: null } }
- {
    types: [vectorSemiImplicitSource],
    releases: com-..2112 org-7,
    give: { injectionRateSuSp: { U: [[1, 0, 0], 0] } },
  }
- {
    types: [scalarSemiImplicitSource],
    releases: com-..2112 org-7,
    give: { injectionRateSuSp: { k: [1, 0] } },
  }
- { types: [fixedValue, fixedValueConstraint, scalarFixedValueConstraint], give: { fieldValues: { k: 0.5 } } }
- { types: [vectorFixedValueConstraint], give: { cellZone: core, fieldValues: { U: [1, 0.5, 0] } } }
- types: [symmTensorFixedValueConstraint, symmTensorSemiImplicitSource]
  prepare: [stresses]
  give: { fieldValues: { R: [1, 0, 0, 1, 0, 1] }, injectionRateSuSp: { R: [[1, 0, 0, 1, 0, 1], 0] } }
- { types: [limitVelocity, limitMag], give: { max: 0.9 } }
- { types: [velocityDampingConstraint], give: { UMax: 0.5 } }
- { types: [bound], give: { field: k, min: 0.02 } }
- { types: [limitTurbulenceViscosity], give: { c: 2 } }
- { types: [meanVelocityForce, patchMeanVelocityForce], give: { Ubar: [2, 0, 0] } }
- types: [actuationDisk, actuationDiskSource, radialActuationDisk, radialActuationDiskSource]
  give: { cellZone: core, Cp: 0.3, Ct: 0.5, upstreamPoint: [0.2, 0.4, 0.3], coeffs: [1, 0, 0] }
- {
    types: [acousticDampingSource],
    give: { URef: URef, radius1: 0.1, radius2: 5, origin: [0, 0, 0] },
    fields: { URef: [[0, 1, -1], [2, 0, 0]] },
    prepare: [loadedReference],
  }
- { types: [directionalPressureGradientExplicitSource, fanMomentumSource], needs: a thin zone between faces }
- types: [rotorDisk]
  keeps: [rhoRef]
  give:
    cellZone: core
    fields: [U]
    geometryMode: specified
    origin: [2.2, 0.5, 0.3]
    axis: [1, 0, 0]
    refDirection: [0, 0, 1]
    inletFlowType: local
    rpm: 100
    rhoRef: 1
    trimModel: fixedTrim
    theta0: 5
    theta1c: 0
    theta1s: 0
    blade: { data: [[one, [0.01, 5, 0.1]], [one, [0.7, 5, 0.1]]] }
    profiles: { one: { type: lookup, data: [[-180, 0.1, 0], [0, 0.02, 0.5], [180, 0.1, 0]] } }
- types: [propellerDisk]
  give: { cellZone: core, n: 10, dHub: 0.05, dPropeller: 1, propellerCurve: [0.3, 0.05] }
- types: [tabulatedAccelerationSource]
  give: { timeDataFileName: constant/motion }
  files: &motion { constant/motion: ((0 ((1 0 0) (0 0 1) (0 0 0))) (1 ((1 0 0) (0 0 1) (0 0 0)))) }
- {
    types: [sixDoFAcceleration, sixDoFAccelerationSource],
    give: { accelerations: [[1, 0, 0], [0, 0, 1], [0, 0, 0]] },
  }
- {
    types: [acceleration, accelerationSource],
    give: { velocity: { type: table, values: [[0, [0, 0, 0]], [1, [0, 1, 0]]] } },
  }
- {
    types: [volumeBlockage, volumeFractionSource],
    give: { volumePhase: solid },
    constants: { alpha.solid: 0.3 },
  }
- { types: [volumeSource], give: { cellZone: core }, prepare: [sourced] }
- {
    types: [massSource],
    flow: buoyant,
    give: { cellZone: core, massFlowRate: 0.01, fieldValues: { U: [1, 0, 0] } },
    prepare: [sourced],
  }
- { types: [multiphaseStabilizedTurbulence], flow: VoF }
- { types: [patchCellsSource], give: { U: U }, idle: No condition of the flow has a source for it. }
- { types: [atmAmbientTurbSource], give: { kAmb: 0.1, epsilonAmb: 0.1 } }
- { types: [atmCoriolisUSource], give: { Omega: [0, 0, 1] } }
- { types: [atmPlantCanopyUSource, atmPlantCanopyTurbSource], fields: { Cd: [[], 0.2], LAD: [[0, -1], 1] } }
- { types: [atmNutSource], fields: { artNut: [[0, 2, -1], 0.1] } }

# Porosity
- {
    types: [explicitPorositySource, porosityForce],
    give:
      {
        cellZone: core,
        porosity:
          {
            type: powerLaw,
            C0: 1,
            C1: 2,
            coordinateSystem: &axes { origin: [0, 0, 0], e1: [1, 0, 0], e2: [0, 1, 0] },
          },
      },
  }
- {
    types: [DarcyForchheimer, fixedCoeff, powerLaw, solidification],
    give: { coordinateSystem: *axes, C1: 2, d: [1e5, 0, 0] },
  }
- { types: [solidification], flow: buoyant }
- { types: [powerLawLopesdaCosta], needs: a canopy }

# Heat
- types:
    - buoyancyEnergy
    - buoyancyForce
    - effectivenessHeatExchanger
    - effectivenessHeatExchangerSource
    - fixedTemperature
    - fixedTemperatureConstraint
    - heatExchangerSource
    - heatSource
    - limitPressure
    - limitTemperature
    - solidificationMelting
    - solidificationMeltingSource
    - viscousDissipation
    - viscousHeating
  flow: buoyant
- { types: [buoyancyForce], flow: incompressible }
- { types: [buoyancyEnergy, viscousDissipation], give: { fields: [h] } }
- { types: [fixedTemperature, fixedTemperatureConstraint], give: { temperature: 310 } }
- { types: [limitTemperature], give: { min: 303, max: 400 } }
- { types: [limitPressure], give: { min: 100010 } }
- { types: [heatSource], give: { q: 1000 } }
- {
    types: [solidificationMelting, solidificationMeltingSource],
    give: { Tmelt: 302, Tsol: 302, L: 100, rhoRef: 1, beta: 1e-5 },
  }
- types: [effectivenessHeatExchanger, effectivenessHeatExchangerSource, heatExchangerSource]
  give:
    {
      cellZone: core,
      faceZone: gate,
      secondaryInletT: 330,
      secondaryMassFlowRate: 0.5,
      primaryInletT: 300,
      file: constant/table,
      outOfBounds: clamp,
      effectiveness: 0.5,
    }
  files: { constant/table: ((0 ((0 0.5) (9 0.5))) (9 ((0 0.5) (9 0.5)))) }
- { types: [heatTransfer], flow: buoyant, give: { Ta: 350, htc: 10, Av: 20 }, keeps: [htc, Av] }
- types: [heatTransfer]
  releases: org-9..10
  give:
    {
      heatTransferCoeffs:
        { type: constant, selectionMode: all, Ta: 350, htc: 10, AoV: 20, semiImplicit: true },
    }
- { types: [radiation], flow: buoyant, prepare: [P1] }
- { types: [radiation], releases: org-9..10, says: Solving for G }
- { types: [radiation], releases: com org-..8, needs: a solver without radiation of its own }

# Free surfaces
- types: [VoFCavitation, VoFTurbulenceDamping, isotropicDamping, verticalDamping, waveForcing]
  flow: VoF
  give: { liquid: water, liquidPhase: water, value: [2, 0, 0], pSat: 2300 }
- { types: [waveForcing], prepare: [waves], give: { lambda: 5 } }
- types: [multiphaseMangrovesSource]
  flow: VoF
  give: { regions: { trees: { cellZone: core, a: 0.01, N: 500, Cm: 1, Cd: 1.5 } } }
- types: [multiphaseMangrovesTurbulenceModel]
  flow: VoF
  give: { regions: { trees: { cellZone: core, a: 0.01, N: 500, Cd: 1.5, Ckp: 1, Cep: 3.5 } } }
- { types: [volumeFractionSource], releases: org-..10, give: { phase: solid } }
