# A row says of some types: the flow, field and patch to try them on; what to prepare; the keys to give, where the
# release has them, and those that it keeps, because this flow or mesh calls for them; what else one needs, if it cannot be tried; what to compare it
# against, if not the flow as it is; and why it is idle, if it changes nothing.

- types: [codedFixedValue, codedMixed]
  needs: a compiler
- types:
    - cyclicAMI
    - cyclicACMI
    - cyclicRepeatAMI
    - fixedJumpAMI
    - uniformJumpAMI
    - nonuniformTransformCyclic
    - nonConformalCyclic
    - nonConformalError
    - nonConformalProcessorCyclic
    - processor
    - processorCyclic
    - empty
    - wedge
    - internal
    - activeBaffleVelocity
    - activePressureForceBaffleVelocity
    - compressible::thermalBaffle1D<hConstSolidThermoPhysics>
    - compressible::thermalBaffle1D<hPowerSolidThermoPhysics>
    - compressible::thermalBaffle1D<eConstSolidThermoPhysics>
    - compressible::thermalBaffle1D<ePowerSolidThermoPhysics>
    - movingMappedWallVelocity
    - specularRadiation
  needs: another kind of mesh
- types:
    - compressible::turbulentTemperatureCoupledBaffleMixed
    - compressible::turbulentTemperatureRadCoupledMixed
    - coupledTemperature
    - humidityTemperatureCoupledMixed
  needs: a second region
- types: [SRFFreestreamVelocity, SRFVelocity, SRFWallVelocity, MRFFreestreamVelocity, MRFnoSlip, MRFslip]
  needs: a rotating frame
- types: [externalCoupled, externalCoupledTemperature]
  needs: another program
- types:
    - fixedIncidentRadiation
    - semiPermeableBaffleMassFraction
    - semiPermeableBaffleVelocity
    - totalFlowRateAdvectiveDiffusive
    - electrostaticDeposition
    - waveSurfacePressure
    - fixedPressureCompressibleDensity
    - prghTotalHydrostaticPressure
    - supersonicFreestream
  needs: another solver
- types: [sliced, conformed]
  needs: to be made by OpenFOAM itself

# Constraints and jumps
- { types: [cyclic], patch: front, idle: The patch has it anyway. }
- { types: [cyclicSlip], patch: front, prepare: [cyclicSlip], idle: The patch has it anyway. }
- { types: [symmetry], patch: lid, prepare: [symmetry], idle: The patch has it anyway. }
- { types: [symmetryPlane], patch: lid, prepare: [symmetryPlane], idle: The patch has it anyway. }
- types: [fan, fanPressureJump, fixedJump, uniformJump, porousBafflePressure]
  field: p
  patch: [front, back]
  give: { jump: 0.1, jumpTable: 0.1, value: 0, D: 100, I: 1, length: 0.1 }
- { types: [fanPressureJump], give: { jumpTable: null, fanCurve: 0.1 } }
- { types: [prghCyclicPressure], flow: VoF, field: p_rgh, patch: [front, back], give: { rhoInf: 1 } }
- {
    types: [swirlFanVelocity],
    prepare: [pressureJump],
    patch: [front, back],
    give: { rpm: 100, rEff: 0.3, jump: [0, 0, 0], value: [1, 0, 0] },
  }

# Velocity
- types:
    [
      noSlip,
      slip,
      partialSlip,
      fixedNormalSlip,
      fixedShearStress,
      movingWallVelocity,
      movingWallSlipVelocity,
      rotatingWallVelocity,
      translatingWallVelocity,
    ]
  patch: lid
  give: { omega: 1, tau: [0.1, 0, 0], fixedValue: [0, 0.1, 0] }
- { types: [noSlip, movingWallVelocity], patch: inlet }
- types:
    - advective
    - acousticWaveTransmissive
    - fixedMean
    - flowRateOutletVelocity
    - fluxCorrectedVelocity
    - matchedFlowRateOutletVelocity
  patch: outlet
  give: { inletPatch: inlet, volumetricFlowRate: 0.6 }
- types:
    - inletOutlet
    - uniformInletOutlet
    - zeroInletOutlet
    - fixedValueInletOutlet
    - fixedNormalInletOutletVelocity
    - pressureDirectedInletOutletVelocity
    - pressureInletOutletParSlipVelocity
    - pressureInletOutletVelocity
    - pressureNormalInletOutletVelocity
    - permeableAlphaPressureInletOutletVelocity
    - rotatingPressureInletOutletVelocity
  patch: outlet
  prepare: [reversed]
  give: { normalVelocity: { type: fixedValue, value: [-1, 0, 0] }, inletDirection: [-1, 0.2, 0] }
- {
    types: [pressureInletVelocity, pressureInletUniformVelocity, pressureDirectedInletVelocity],
    prepare: [driven],
  }
- {
    types: [rotatingPressureInletOutletVelocity, rotatingTotalPressure],
    releases: com org-..10,
    give: { omega: [1, 0, 0] },
  }
- {
    types: [rotatingPressureInletOutletVelocity, rotatingTotalPressure],
    releases: org-11..,
    give: { omega: 1 },
  }
- { types: [flowRateInletVelocity], give: { volumetricFlowRate: 0.7 } }
- { types: [swirlFlowRateInletVelocity], give: { volumetricFlowRate: 0.7, rpm: 10 } }
- { types: [swirlInletVelocity], give: { axis: [1, 0, 0], tangentialVelocity: 0.1 } }
- { types: [cylindricalInletVelocity], give: { axis: [1, 0, 0] } }
- { types: [surfaceNormalFixedValue], give: { refValue: -1.2 } }
- { types: [uniformNormalFixedValue, surfaceNormalUniformFixedValue], give: { uniformValue: -1.2 } }
- { types: [fixedProfile], give: { origin: 0 } }
- { types: [exprFixedValue, exprMixed], give: { valueExpr: 'vector(1 + pos().y(), 0, 0)', value: [1, 0, 0] } }
- { types: [exprMixed], releases: com-2006.., give: { fractionExpr: '1', gradientExpr: 'vector(0, 0, 0)' } }
- { types: [freestream, freestreamVelocity], give: { freestreamValue: [1.1, 0, 0] } }
- { types: [functionalFixedValue], give: { value: [1.2, 0, 0] } }
- { types: [uniformMixed], give: { uniformValue: [1.2, 0, 0] } }
- { types: [scaledFixedValue], give: { refValue: { type: fixedValue, value: [1, 0, 0] } } }
- { types: [interstitialInletVelocity], flow: VoF, give: { alpha: alpha.water }, prepare: [full] }
- { types: [fixedInternalValue], field: k }
- { types: [outletPhaseMeanVelocity], flow: VoF, patch: outlet }
- { types: [variableHeightFlowRateInletVelocity], flow: VoF }
- { types: [pressurePIDControlInletVelocity], needs: two face zones }
- { types: [outletMappedUniformInlet], give: { outletPatch: outlet } }
- {
    types: [outletMappedUniformInlet],
    releases: com-2106..,
    give: { outletPatch: null, outlets: { outlet: { fraction: 1 } } },
  }
- types:
    [
      mapped,
      mappedFixedInternalValue,
      mappedFixedPushedInternalValue,
      mappedFlowRate,
      mappedFlowRateVelocity,
      mappedValue,
      mappedVelocityFlux,
      mappedMixed,
    ]
  prepare: [mapped]
- { types: [mappedFlowRate, mappedFlowRateVelocity], give: { nbrPhi: phi } }
- types: [mappedField, mappedMixedField, mappedInternalValue]
  give:
    {
      sampleMode: nearestCell,
      offsetMode: uniform,
      offset: [1, 0, 0],
      interpolationScheme: cell,
      sampleRegion: region0,
    }
- {
    types: [mappedMixedField],
    keeps: [samplePatch],
    give: { sampleMode: nearestPatchFace, samplePatch: outlet, offset: [3, 0, 0] },
  }
- { types: [mappedInternalValue], give: { offsetMode: direction } }
- types: [timeVaryingMappedFixedValue]
  files: &measured
    constant/boundaryData/inlet/points: ((0 0 0) (0 1 0) (0 0 1) (0 1 1))
    constant/boundaryData/inlet/0/U: ((1 0 0) (2 0 0) (1 0 0) (2 0 0))
- types: [turbulentDFSEMInlet]
  keeps: [R, L, U]
  give: { R: [0.01, 0, 0, 0.01, 0, 0.01], L: 0.2, U: [1, 0, 0], mapMethod: nearestCell }
- types: [turbulentDigitalFilterInlet]
  keeps: [R, UMean]
  give:
    R: [0.01, 0, 0, 0.01, 0, 0.01]
    L: [0.2, 0.2, 0.2, 0.2, 0.2, 0.2, 0.2, 0.2, 0.2]
    UMean: [1, 0, 0]
    planeDivisions: [4, 4]
    n: [4, 4]

# Pressure
- {
    types: [calculated, extrapolatedCalculated],
    field: nut,
    patch: outlet,
    against: { type: fixedValue, value: 0.1 },
  }
- {
    types: [totalPressure, uniformTotalPressure, entrainmentPressure, rotatingTotalPressure],
    prepare: [reversed],
  }
- { types: [fixedFluxPressure], field: p_rgh, flow: VoF, patch: floor, idle: The flow has it anyway. }
- { types: [fixedFluxExtrapolatedPressure], patch: floor }
- types: [fanPressure]
  give: { fanCurve: 0.2, file: constant/curve, outOfBounds: clamp }
  files: { constant/curve: ((0 0.2) (9 0.1)) }
- { types: [fanPressure], releases: com-2006.. org-8.., give: { file: null, outOfBounds: null } }
- types:
    - alphaFixedPressure
    - phaseHydrostaticPressure
    - prghPressure
    - prghTotalPressure
    - prghEntrainmentPressure
    - prghUniformTotalPressure
    - prghPermeableAlphaTotalPressure
    - prghUniformDensityHydrostaticPressure
    - uniformDensityHydrostaticPressure
  flow: VoF
  field: p_rgh
  give: { phaseFraction: alpha.water }
- { types: [prghPermeableAlphaTotalPressure], give: { alpha: alpha.water }, keeps: [alpha] }
- types: [waveTransmissive, transonicEntrainmentPressure, outletMachNumberPressure, plenumPressure]
  flow: buoyant
  field: p_rgh
  patch: outlet
  give: { p0: 100001, pBack: 100001, choked: false, M: 0.003, A1: 1, c1: 1 }
- { types: [outletMachNumberPressure], give: { choked: true, M: 0.003 } }
- { types: [syringePressure, wallHeatTransfer], needs: another solver }
- types: [plenumPressure]
  give:
    { R: 287, plenumDensity: 1.1615, plenumTemperature: 300, supplyTotalTemperature: 300, plenumVolume: 1000 }

# Turbulence
- { types: [turbulentIntensityKineticEnergyInlet, turbulentKineticEnergy], field: k, patch: inlet }
- { types: [turbulentMixingLengthDissipationRateInlet, turbulentEpsilon], field: epsilon, patch: inlet }
- {
    types: [turbulentMixingLengthFrequencyInlet, turbulentOmega],
    field: omega,
    patch: inlet,
    prepare: [kOmegaSST],
  }
- {
    types: [kLowReWallFunction, kqRWallFunction],
    field: k,
    patch: floor,
    against: { type: fixedValue, value: 0 },
  }
- {
    types: [epsilonWallFunction, atmEpsilonWallFunction],
    field: epsilon,
    patch: floor,
    against: { type: zeroGradient },
  }
- {
    types: [omegaWallFunction, atmOmegaWallFunction],
    field: omega,
    patch: floor,
    prepare: [kOmegaSST],
    against: { type: zeroGradient },
  }
- types:
    - nutLowReWallFunction
    - nutTabulatedWallFunction
    - nutUBlendedWallFunction
    - nutURoughWallFunction
    - nutUSpaldingWallFunction
    - nutUWallFunction
    - nutkAtmRoughWallFunction
    - nutkRoughWallFunction
    - nutkWallFunction
    - atmNutUWallFunction
    - atmNutWallFunction
    - atmNutkWallFunction
    - nutAtmosphericBoundaryLayerWallFunction
  field: nut
  patch: floor
  give: { z0: 0.01, Ks: 0.05, roughnessHeight: 0.05, uPlusTable: uPlus }
- { types: [nutkWallFunction], against: { type: nutLowReWallFunction, value: 0 } }
- types: [nutTabulatedWallFunction]
  files:
    constant/uPlus: |
      FoamFile { version 2.0; format ascii; class dictionary; object uPlus; }
      x0 0; dx 1; log10 yes; bound yes; data (1 3 9 14 19);
- { types: [v2WallFunction], field: v2, patch: floor, prepare: [v2f] }
- { types: [fWallFunction], field: f, patch: floor, prepare: [v2f] }
- {
    types:
      [
        atmBoundaryLayerInletVelocity,
        atmBoundaryLayerInletK,
        atmBoundaryLayerInletEpsilon,
        atmBoundaryLayerInletOmega,
      ],
    patch: inlet,
    give: { z0: 0.01, zGround: 0, d: 0 },
  }
- { types: [atmBoundaryLayerInletK, atmosphericBoundaryLayerTurbulentKineticEnergy], field: k, patch: inlet }
- {
    types: [atmBoundaryLayerInletEpsilon, atmosphericBoundaryLayerTurbulentEpsilon],
    field: epsilon,
    patch: inlet,
  }
- { types: [atmBoundaryLayerInletOmega], field: omega, prepare: [kOmegaSST] }
- types:
    - atmosphericBoundaryLayerVelocity
    - atmosphericBoundaryLayerTurbulentKineticEnergy
    - atmosphericBoundaryLayerTurbulentEpsilon
    - nutAtmosphericBoundaryLayerWallFunction
  files:
    constant/atmosphericBoundaryLayerProperties: |
      FoamFile { format ascii; class dictionary; object atmosphericBoundaryLayerProperties; }
      Uref 1; Zref 1; zDir (0 1 0); flowDir (1 0 0); z0 0.01; zGround 0;

# Heat
- types: [alphatJayatillekeWallFunction, atmAlphatkWallFunction, atmTurbulentHeatFluxTemperature]
  needs: another solver
- {
    types: ['compressible::alphatWallFunction', 'compressible::alphatJayatillekeWallFunction'],
    flow: buoyant,
    field: alphat,
    patch: floor,
  }
- types:
    - convectiveHeatTransfer
    - externalTemperature
    - externalWallHeatFluxTemperature
    - lumpedMassTemperature
    - lumpedMassWallTemperature
  flow: buoyant
  field: T
  patch: floor
  give:
    { mode: coefficient, h: 5, Ta: 350, Tinf: 350, Cp: 900, Cv: 900, T: 330, mass: 10, volume: 1, rho: 10 }
- { types: [lumpedMassTemperature], keeps: [volume] }
- { types: [convectiveHeatTransfer], fields: { htc: [[], 1] }, field: alphat }
- types: [totalTemperature, inletOutletTotalTemperature, outletMappedUniformInletHeatAddition]
  flow: buoyant
  field: T
  patch: inlet
  give: { T0: 310, outletPatch: outlet }
- { types: [sorptionWallFunction], field: k, patch: floor }
- { types: [meanInletOutlet], field: k, patch: inlet }

# Phases
- types:
    - constantAlphaContactAngle
    - dynamicAlphaContactAngle
    - timeVaryingAlphaContactAngle
    - contactAngle
    - interfaceCompression
    - variableHeightFlowRate
  flow: VoF
  field: alpha.water
  patch: [lid, floor, inlet]
  give:
    {
      theta0: 45,
      thetaA: 60,
      thetaR: 30,
      thetaT0: 45,
      thetaTe: 60,
      t0: 0,
      limit: gradient,
      lowerBound: 0.2,
      upperBound: 0.8,
      value: 0.4,
    }
- { types: [temperatureDependentAlphaContactAngle], needs: another solver }

# Radiation and waves
- types: [MarshakRadiation, MarshakRadiationFixedTemperature]
  flow: buoyant
  prepare: [P1, radiating]
  field: G
  patch: floor
  give: &emitting { emissivityMode: lookup, emissivity: 0.9, Trad: 400, value: 0 }
- types: [greyDiffusiveRadiation]
  flow: buoyant
  prepare: [fvDOM, radiating]
  field: IDefault
  patch: [inlet, outlet, floor, lid]
  give: *emitting
- types: [greyDiffusiveRadiationViewFactor]
  needs: view factors
- types: [wideBandDiffusiveRadiation]
  needs: a mixture of gases
- { types: [waveAlpha], flow: VoF, prepare: [waves], field: alpha.water, patch: inlet }
- { types: [waveVelocity, waveInletOutlet], flow: VoF, prepare: [waves] }
- { types: [waveInletOutlet], field: k, patch: inlet }
- {
    types: [waveAlpha, wavePressure],
    releases: org-..9,
    flow: VoF,
    prepare: [waves, waveInlet],
    patch: inlet,
  }
- { types: [wavePressure], field: p_rgh }
- { types: [mappedValueAndPatchInternalValue], prepare: [mapped] }
