# What rules of the checker need to know of types.

- families: [patchField]
  extending: [fixedValue, mixed, directionMixed, calculated, codedFixedValue, codedMixed]
  roles: [fixesLevel]
- families: [patchField]
  extending: [nutWallFunctionFvPatchScalarField, epsilonWallFunction, omegaWallFunction]
  roles: [stopsOffWall]
- families: [patchField]
  types: [alphatJayatillekeWallFunction, 'compressible::alphatJayatillekeWallFunction']
  releases: com-1912
  roles: [stopsOffWall]
- { families: [viscosityModel], types: [Newtonian, constant], roles: [newtonian] }
- { families: [decompositionMethod], types: [simple, hierarchical], roles: [countsParts] }
- families: [functionObject]
  types:
    [
      probes,
      patchProbes,
      forces,
      forceCoeffs,
      fieldMinMax,
      fieldAverage,
      surfaceFieldValue,
      volFieldValue,
      surfaces,
      sets,
      streamLine,
      streamlines,
      solverInfo,
      residuals,
      runTimeControl,
      abort,
      timeInfo,
      readFields,
    ]
  roles: [addsNoField]
- families: [functionObject]
  types: [yPlus, wallShearStress, wallHeatFlux, Q, vorticity, Lambda2, enstrophy, scalarTransport]
  roles: [addsOneField]
- { families: [functionObject], types: [coded, stabilityBlendingFactor], roles: [makesBlendingFactor] }
- { families: [functionObject], types: [forces, forceCoeffs], set: { makes: [force, moment] } }
- { families: [functionObject], types: [scalarTransport], set: { makes: [s] } }

- families: [controlDict]
  refine:
    writeFormat: &format { role: format }
    writeCompression: *format
    timeFormat: *format
    graphFormat: *format
    adjustTimeStep: &limit { role: stepLimit }
    maxCo: *limit
    maxAcousticCo: *limit
    maxAlphaCo: *limit
    maxAlphaDdt: *limit
    maxDeltaT: *limit
    maxDi: *limit
- { families: [functionObject], refine: { fields: &fields { role: fieldNames } } }
- families: [fvOption, fvModel, fvConstraint]
  refine: { fields: *fields, sources: *fields, injectionRateSuSp: *fields, fieldValues: *fields }

- families: [patch]
  types: [nonConformalCyclic, nonConformalError, nonConformalProcessorCyclic, nonConformalMappedWall]
  roles: [stitched]
- { families: [functionObject], types: [readFields], releases: com, roles: [keepsFields] }
- {
    families: [functionObject],
    types: [readFields, surfaceInterpolate],
    releases: org-8..,
    roles: [runsAtStart],
  }
- { families: [laminarModel], types: [Giesekus, PTT], releases: org-13.., roles: [splitsCoeffs] }
- { families: [interpolationScheme], types: [harmonic, localMax, localMin], roles: [noWeights] }
- families: [Function1]
  releases: com
  types:
    [
      halfCosineRamp,
      linearRamp,
      quadraticRamp,
      quarterCosineRamp,
      quarterSineRamp,
      step,
      sample,
      inputValueMapper,
      functionObjectTrigger,
    ]
  roles: [notOnPatches]
- {
    families: [snGradScheme],
    releases: com,
    types: [faceCorrected, linearFit, quadraticFit],
    roles: [failsInLaplacian],
  }
- families: [patchField]
  types:
    [
      codedFixedValue,
      epsilonWallFunction,
      fixedMean,
      omegaWallFunction,
      porousBafflePressure,
      pressureInletOutletVelocity,
      rotatingPressureInletOutletVelocity,
      swirlFlowRateInletVelocity,
      swirlInletVelocity,
      waveAlpha,
      waveVelocity,
    ]
  roles: [findsOwnValue]
# It insists on dimensions for its fields that its equations cannot take.
- { families: [LESModel], types: [dynamicLagrangian], releases: org-14..14, roles: [failsAlways] }
# It calls a function that calls itself without end.
- { families: [functionObject], types: [blendingFactor], releases: org-..9, roles: [failsAlways] }
