# What the values of keys must be, and what they name.

- families: [specie, thermoThermo, thermoTransport, equationOfState]
  deep: true
  refine:
    molWeight: &positive { range: positive }
    Cp: *positive
    Cv: *positive
    Pr: &nonZero { range: nonZero }
    rho: *nonZero
    rho0: { range: nonNegative }
    R: *nonZero
    pRef: *nonZero
    mu: { range: nonNegative }
- families: [patchField]
  types: [turbulentMixingLengthDissipationRateInlet, turbulentMixingLengthFrequencyInlet]
  refine: { mixingLength: *nonZero }
- families: [patchField]
  types: [turbulentIntensityKineticEnergyInlet]
  refine: { intensity: { range: fraction } }
- { families: [patchField], refine: { Prt: *nonZero, flowDir: *nonZero, zDir: *nonZero } }
- families: [functionObject]
  types: [forceCoeffs]
  refine: { magUInf: *nonZero, lRef: *nonZero, Aref: *nonZero }
- families: [functionObject]
  types: [probes]
  refine: { probeLocations: { role: probe } }
- { families: [decompositionMethod], refine: { numberOfSubdomains: *positive } }
- { families: [motionSolver, solidBodyMotion], refine: { axis: *nonZero, mass: *positive } }
- { families: [motionSolver], refine: { patches: { role: patchNames } } }
- { families: [motionSolver], releases: com org-..12, refine: { cellZone: { role: cellZone } } }
- { families: [injectionModel], refine: { patch: &patch { role: patchName }, patchName: *patch } }
- { families: [topoSetSource], refine: { patch: { role: patchNames }, patches: { role: patchNames } } }
- { families: [Function1], types: [tableFile, csvFile], refine: { file: { role: dataFile } } }

- families: [patchField]
  types:
    - compressible::turbulentTemperatureCoupledBaffleMixed
    - compressible::turbulentTemperatureRadCoupledMixed
    - coupledTemperature
    - mappedFlowRate
    - mappedVelocityFlux
  roles: [needsMappedPatch]
- { families: [patchField], types: [mapped], releases: com org-..10, roles: [needsMappedPatch] }
- { families: [patchField], types: [timeVaryingMappedFixedValue], roles: [readsBoundaryData] }
- families: [patchField]
  types: [nutkWallFunction, nutUWallFunction, nutkRoughWallFunction]
  roles: [logLaw]
- { families: [patchField], types: [noSlip, slip, symmetry, symmetryPlane, empty, wedge], roles: [closed] }
- families: [patchField]
  types: ['compressible::alphatWallFunction', 'compressible::alphatJayatillekeWallFunction']
  roles: [needsThermo]
- { families: [functionObject], types: [forces, forceCoeffs], roles: [needsDensity] }
- { families: [functionObject], types: [fieldAverage], roles: [averages] }
- { families: [thermoModel], types: [heSolidThermo], roles: [solid] }
- families: [algorithm]
  refine: { residualControl: &residuals { role: residuals }, outerCorrectorResidualControl: *residuals }
- { families: [patchField], types: [fixedValue], set: { fixes: value } }
- {
    families: [patchField],
    types: [freestream, freestreamVelocity, freestreamPressure],
    set: { fixes: freestreamValue },
  }
- { families: [patchField], types: [totalPressure, prghTotalPressure], set: { fixes: p0 } }
- { families: [patchField], types: [flowRateInletVelocity], roles: [feeds] }
- { families: [equationOfState], types: [perfectGas, PengRobinsonGas], roles: [densityFromPressure] }
- families: [topoSetSource]
  refine: { set: &sets { role: setNames }, sets: *sets, faceSet: *sets, cellSet: *sets }
- families: [algorithm]
  types: [PIMPLE]
  releases: com
  keys:
    {
      residualControl:
        &loop {
          keys: { tolerance: { type: scalar, required: true }, relTol: { type: scalar, required: true } },
        },
    }
- { families: [algorithm], types: [PIMPLE], releases: org, keys: { outerCorrectorResidualControl: *loop } }
- {
    families: [patchField],
    types: [epsilonWallFunction, omegaWallFunction],
    releases: com-..2112 org,
    roles: [needsNutWall],
  }
- { families: [preconditioner], types: [GAMG], roles: [needsDictionary] }
- {
    families: [patchField],
    types: [prghPressure, prghTotalPressure],
    releases: com org-..10,
    roles: [needsDensity],
  }
- { families: [fvOption, fvConstraint], types: [limitTemperature], roles: [needsThermo] }
- { families: [fvOption, fvConstraint], types: [limitTemperature], refine: { max: *positive } }
- families: [patchField]
  extending: [nutWallFunctionFvPatchScalarField]
  refine: { Cmu: *positive, kappa: *positive, E: *positive }
- families: [patchField]
  types:
    - compressible::turbulentTemperatureCoupledBaffleMixed
    - compressible::turbulentTemperatureRadCoupledMixed
    - coupledTemperature
  roles: [pairs]
- { families: [injectionModel], types: [manualInjection], refine: { positionsFile: { role: positions } } }
- { families: [patchField], types: [velocityFilmShell], refine: { thermo: { type: dictOf, open: true } } }
