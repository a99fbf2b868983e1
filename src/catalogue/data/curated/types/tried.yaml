# What real solvers have shown to be needed, where the source leaves a doubt. `needs` settles a key that was
# extracted as conditional, and leaves alone the releases that have it as optional.

# Conditions
- {
    families: [patchField],
    releases: com,
    types: [exprFixedValue],
    keys: { valueExpr: { type: string, required: true } },
  }
- families: [patchField]
  releases: com
  types: [exprMixed]
  set: { oneOf: [[valueExpr, gradientExpr]] }
  keys: { valueExpr: string, gradientExpr: string, fractionExpr: string }
- {
    families: [patchField],
    releases: com-2212..,
    types: [exprMixed],
    refine: { valueExpr: { required: true }, gradientExpr: { required: true } },
  }
- families: [patchField]
  releases: com
  types: [flowRateOutletVelocity]
  set: { oneOf: [[massFlowRate, volumetricFlowRate]] }
- {
    families: [patchField],
    releases: com,
    types: [freestream],
    set: { oneOf: [[freestreamValue, freestreamBC]] },
  }
- { families: [patchField], types: [freestreamVelocity], needs: [freestreamValue] }
- { families: [patchField], types: [functionalFixedValue], keys: { value: { required: true } } }
- { families: [patchField], types: [uniformMixed], set: { oneOf: [[uniformValue, uniformGradient]] } }
- families: [patchField, PatchFunction1]
  releases: com org-..10
  types: [mappedField, mappedMixedField, sampled]
  refine: { interpolationScheme: { when: { sampleMode: [nearestCell] } } }
- {
    families: [patchField],
    types: [mappedInternalValue],
    refine: { offset: { when: { offsetMode: [direction] } } },
  }
- families: [patchField]
  releases: org-13..
  types: [externalTemperature]
  refine: { Ta: { given: [h] } }
- families: [patchField]
  releases: org-..9
  types: [externalWallHeatFluxTemperature]
  refine: { h: &coefficient { when: { mode: [coefficient] } }, Ta: *coefficient }
- families: [patchField]
  types: [outletMachNumberPressure]
  refine: { M: { required: conditional, when: { choked: [true] } } }
- families: [patchField]
  types: [fanPressureJump]
  refine: { fanCurve: { when: { <owner>: [true] }, without: [jumpTable] } }
# The jump of these is only where they start from.
- families: [patchField]
  types: [porousBafflePressure, fanPressureJump, prghCyclicPressure]
  releases: org
  refine: { jump: { supplied: { value: 0, always: true } } }
- families: [patchField]
  releases: com-..2012
  types: [turbulentDFSEMInlet]
  refine: { R: field<symmTensor>, L: field<scalar>, U: field<vector> }
- {
    families: [patchField],
    releases: com-1912,
    types: [turbulentDigitalFilterInlet],
    refine: { R: symmTensor },
  }

- families: [patchField]
  releases: com-2006..2112
  types: [turbulentDigitalFilterInlet]
  refine: { R: field<symmTensor> }

# Sources
- families: [fvOption]
  types: [actuationDiskSource, radialActuationDiskSource]
  refine: { upstreamPoint: { when: { monitorMethod: [points] }, without: [monitorCoeffs] } }
- { families: [fvOption], types: [patchCellsSource], set: { oneOf: [[U, he, species]] } }
- families: [fvOption]
  releases: com-2206..
  types:
    [
      scalarSemiImplicitSource,
      vectorSemiImplicitSource,
      sphericalTensorSemiImplicitSource,
      symmTensorSemiImplicitSource,
      tensorSemiImplicitSource,
    ]
  set: { oneOf: [[sources, injectionRateSuSp]] }
- families: [fvOption]
  types: [heatExchangerSource]
  needs: [faceZone]
  refine:
    secondaryInletT: &table { when: { model: [effectivenessTable] } }
    secondaryMassFlowRate: *table
    file: *table
- { families: [fvModel], releases: org-14.., types: [rotorDisk], refine: { flap: { required: true } } }
# Without them it acts on nothing.
- { families: [fvOption], types: [volumeFractionSource], refine: { fields: { required: true } } }
- families: [porosityModel]
  releases: org
  needs: [coordinateSystem]

# Function objects
- families: [functionObject]
  types: [add, subtract, multiply, divide, ddt2, streamLine, wallBoundedStreamLine]
  needs: [fields, seedSampleSet]
- { families: [functionObject], releases: com-2112.., types: [reference], needs: [refValue] }
- {
    families: [functionObject],
    releases: com,
    types: [sets, surfaces],
    refine: { fields: { required: true } },
  }
- families: [functionObject]
  releases: org-14..
  types:
    [
      blendingFactor,
      components,
      cylindrical,
      ddt,
      div,
      grad,
      log,
      mag,
      magSqr,
      randomise,
      reconstruct,
      scale,
      surfaceInterpolate,
      tr,
    ]
  needs: [field]
- { families: [functionObject], types: [Curle], needs: [c0, input, output] }
- { families: [functionObject], types: [Curle], refine: { observerPositions: { when: { input: [point] } } } }
- { families: [functionObject], types: [runTimeControl], needs: [conditions] }
- { families: [functionObject], types: [fieldCoordinateSystemTransform], needs: [coordinateSystem] }
- { families: [functionObject], types: [uniform], keys: { value: { required: true } } }
- families: [functionObject]
  types: [limitFields]
  refine: { min: { when: { limit: [min, range, both] } }, max: { when: { limit: [max, range, both] } } }
- families: [functionObject]
  releases: com
  types: [forceCoeffs]
  needs: [rhoInf]
  refine: { dragDir: &directions { given: [CofR] }, liftDir: *directions }
- families: [functionObject]
  releases: org-..9
  types: [streamLine, streamlines]
  refine: { direction: { without: [trackForward] } }
- families: [functionObject]
  types: [energyTransport]
  refine:
    { Cp: &onePhase { required: conditional, without: [phaseThermos], default: null }, kappa: *onePhase }
- families: [functionObject]
  types: [propellerInfo]
  refine: { n: &specified { when: { rotationMode: [specified] } }, axis: *specified, origin: *specified }
- { families: [functionObject], types: [binField], set: { oneOf: [[CofR, coordinateSystem, origin]] } }
- families: [functionObject]
  releases: com-2012..
  types: [surfaceFieldValue]
  refine: { name: { required: conditional, when: { regionType: [patch, faceZone] }, without: [names] } }
- families: [functionObject]
  types: [fieldValueDelta]
  refine: { region1: &value { type: functionObject, keys: null, open: null, partial: true }, region2: *value }

- { families: [functionObject], types: [setWriteInterval], refine: { writeInterval: { heededWith: null } } }
- { families: [functionObject], types: [wallHeatTransferCoeff], refine: { Pr: { aliases: null } } }

# Samples
- { families: [sampledSet], types: [points], refine: { ordered: { supplied: { value: false } } } }
- {
    families: [sampledSet],
    releases: com,
    types: [array],
    refine: { origin: { required: conditional, without: [coordinateSystem] } },
  }
- { families: [sampledSet], releases: org-14.., types: [boxUniform], set: { oneOf: [[box, min]] } }
- families: [sampledSurface]
  releases: org-13..
  types: [distanceSurface]
  keys:
    { file: { type: fileName, required: conditional, when: { surfaceType: [triSurface, triSurfaceMesh] } } }
- families: [sampledSurface]
  releases: com
  having: planeType
  refine:
    pointAndNormalDict:
      required: conditional
      when: { planeType: [pointAndNormal] }
      keys: { point: { required: true }, normal: { required: true } }
- families: [sampledSurface]
  releases: com-2206.. org-14..
  types: [cuttingPlane, cutPlane, plane]
  refine:
    {
      point: { required: conditional, given: [normal], without: [pointAndNormalDict] },
      normal: { required: conditional, given: [point], without: [pointAndNormalDict] },
    }
- families: [sampledSurface]
  releases: com-2206.. org-14..
  types: [cuttingPlane, cutPlane, plane]
  set: { oneOf: [[point, planeType, pointAndNormalDict, point1, a]] }
- { families: [sampledSurface], releases: com-1912, types: [distanceSurface], needs: [signed] }
- families: [sampledSurface]
  releases: com-1912
  types: [isoSurface]
  refine: { interpolate: { required: true, supplied: { value: true } } }
- {
    families: [sampledSurface],
    types: [patchInternalField],
    refine: { distance: { when: { offsetMode: [normal] } } },
  }

# Functions of time
- { families: [Function1], types: [csvFile], needs: [file] }
- {
    families: [Function1],
    releases: com-2106..,
    types: [sine, square, cosine],
    set: { oneOf: [[frequency, period]] },
  }
- { families: [Function1], extending: [nonUniformTable], set: { oneOf: [[values, file]] } }
# It only stands for the Function1 types that a patch takes, and cannot be selected by its own name.
- { families: [PatchFunction1], types: [uniformValue], roles: [failsAlways] }

# Models
# Without the sub-dictionary these stop, or select themselves without end.
- {
    families: [LESdelta],
    types: [Prandtl, smooth, vanDriest, maxDeltaxyzCubeRoot],
    set: { coeffs: { inline: false } },
  }
- families: [laminarModel]
  types: [Maxwell, Giesekus, PTT]
  refine: { lambda: &oneMode { without: [modes] }, nuM: *oneMode, alphaG: *oneMode, epsilon: *oneMode }
- families: [laminarModel]
  releases: org-14..
  types: [lambdaThixotropic]
  set: { coeffs: { names: [lambdaThixotropic, lambdaThixotropicCoeffs], inline: true } }
  keys:
    a: &coefficient { type: dimensioned<scalar>, required: true, in: coeffs }
    b: *coefficient
    c: *coefficient
    d: *coefficient
    nu0: *coefficient
    nuInf: *coefficient
    sigmay: { type: dimensioned<scalar>, in: coeffs }
