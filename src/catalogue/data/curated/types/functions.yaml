# Function objects, and what they sample on.

- families: [functionObject]
  set: { listsLibrary: true }
  common:
    type: { type: word, required: true }
    libs: list<fileName>
    enabled: { type: bool, default: true }
    log: bool
    region: word
    executeControl: { type: enum, default: timeStep }
    executeInterval: scalar
    writeControl: { type: enum, default: timeStep, aliases: [outputControl] }
    writeInterval: { type: scalar, aliases: [outputInterval] }
- families: [functionObject]
  releases: com org-..10
  keys: { libs: { aliases: [functionObjectLibs] } }
- families: [functionObject]
  releases: com org-..11
  common: { timeStart: scalar, timeEnd: scalar, nStepsToStartTimeChange: label }
- families: [functionObject]
  releases: com
  common:
    log: { type: bool, default: true }
    triggerStart: label
    triggerEnd: label
    controlMode: { type: enum, default: time, options: [time, trigger, timeOrTrigger, timeAndTrigger] }
    deltaTCoeff: scalar
  keys:
    executeControl: &com
      options:
        [
          none,
          always,
          timeStep,
          writeTime,
          outputTime,
          runTime,
          adjustable,
          adjustableRunTime,
          clockTime,
          cpuTime,
          onEnd,
        ]
    writeControl: *com
- families: [functionObject]
  releases: com-2012..
  common: { errors: { type: enum, default: default, options: [default, warn, ignore, strict] } }
- families: [functionObject]
  releases: org
  common: { startTime: scalar, endTime: scalar }
- families: [functionObject]
  releases: org-..10
  keys:
    executeControl: &org7
      options: [timeStep, writeTime, outputTime, adjustableRunTime, runTime, clockTime, cpuTime, none]
    writeControl: *org7
- families: [functionObject]
  releases: org-11..
  common: { timeDelta: scalar, executeTimes: list<scalar>, writeTimes: list<scalar> }
  keys:
    executeControl: &org11
      options:
        [timeStep, writeTime, outputTime, adjustableRunTime, runTime, runTimes, clockTime, cpuTime, none]
    writeControl: *org11
- families: [functionObject]
  releases: org-12..
  common:
    executeFrequencies: list<pair<scalar>>
    executeRepeat: { type: bool, default: false }
    writeFrequencies: list<pair<scalar>>
    writeRepeat: { type: bool, default: false }
- { families: [functionObject], releases: org-14.., common: { beginTime: scalar } }

# It is built apart from OpenFOAM itself, and only where VTK is.
- families: [functionObject]
  releases: com
  types: [runTimePostProcessing]
  adds: true
  set: { lib: runTimePostProcessing, extends: [functionObject], open: true }

- families: [functionObject]
  extending: [probes]
  keys: { probeLocations: list<vector> }
- families: [functionObject]
  extending: [sets]
  keys: { sets: { type: dictOrList<sampledSet>, open: null, keys: null }, setFormat: setWriter }
- families: [functionObject]
  extending: [surfaces]
  keys:
    surfaces: { type: dictOrList<sampledSurface>, open: null, keys: null }
    surfaceFormat: surfaceWriter
- families: [functionObject]
  releases: com
  extending: [surfaces, surfaceFieldValue]
  keys: &formats { formatOptions: { type: dict, open: true } }
- { families: [functionObject], releases: com-2112.., extending: [sets], keys: *formats }

- families: [functionObject]
  types: [fieldAverage]
  spellings: [averagedFields]
  keys:
    fields:
      type: namedList
      keys:
        mean: { type: bool, supplied: { value: true } }
        prime2Mean: { type: bool, supplied: { value: false } }
        base: { type: enum, options: [iteration, time], supplied: { value: time } }
        window: scalar
        windowName: word
        windowType: { type: enum, options: [none, approximate, exact] }
        allowRestart: bool

- { families: [functionObject], extending: [forces, forcesBase], spellings: [forceAxes] }
- families: [functionObject]
  types: [forceCoeffs]
  refine: { pitchAxis: { supplied: {} }, CofR: { supplied: {} } }
- { families: [functionObject], types: [forceCoeffs], releases: com, keys: { pitchAxis: vector } }

- families: [functionObject]
  types: [surfaceFieldValue]
  refine:
    sampledSurfaceDict: &surface { type: sampledSurface, keys: null, open: null }
    sampledSurface: *surface
- families: [functionObject]
  types: [surfaceFieldValue]
  releases: org-13..
  set: { open: null, oneOf: [[faceZone, patch, patches, sampledSurface]] }
  keys:
    patch: { type: wordRe, required: conditional }
    patches: { type: list<wordRe>, required: conditional }
    sampledSurface: { type: sampledSurface, required: conditional }
- { families: [functionObject], having: regionType, set: { oneOf: null } }

- families: [functionObject]
  types: [multiFieldValue]
  refine: { functions: { type: dictOf<functionObject>, partial: true } }
# multiFieldValue reads it from each of its functions.
- families: [functionObject]
  releases: com-2206..
  types: [surfaceFieldValue, volFieldValue, valueAverage, fieldMinMax]
  keys: { resultFields: list<word> }
- families: [functionObject]
  refine:
    conditions: { type: dictOf<runTimeCondition>, keys: null, open: null }
    fvOptions: { type: dictOf<fvOption>, keys: null, open: null }
    seedSampleSet: { type: sampledSet, keys: null, open: null }
- families: [functionObject]
  types: [multiRegion]
  refine: { function: { type: functionObject, keys: null, open: null } }
- { families: [functionObject], types: [exprField], refine: { dimensions: dimensions } }

- families: [runTimeCondition, sampledSet, sampledSurface]
  common: { type: { type: word, required: true } }
- families: [sampledSurface]
  releases: com
  common: { store: bool, surfaceFormat: surfaceWriter, formatOptions: { type: dict, open: true } }
- { families: [sampledSurface], releases: com, refine: { regularise: enumOrBool } }

# A function object is timed only if it has one of some keys.
- families: [functionObject]
  releases: com
  keys:
    executeInterval: { heededWith: [executeControl] }
    writeInterval: { heededWith: [writeControl] }
- families: [functionObject]
  releases: org-..10
  refine:
    startTime: &timed { heededWith: [writeControl] }
    endTime: *timed
    timeStart: *timed
    timeEnd: *timed
    executeControl: *timed
    executeInterval: *timed
    writeInterval: *timed
- families: [functionObject]
  releases: org-11..
  refine:
    startTime: &either { heededWith: [writeControl, executeControl] }
    endTime: *either
    timeStart: *either
    timeEnd: *either
    executeInterval: { heededWith: [executeControl] }
    writeInterval: { heededWith: [writeControl] }
- { families: [functionObject], releases: org-8.., common: { executeAtStart: bool } }

- { families: [functionObject], types: [surfaceFieldValue], spellings: [faces] }
- { families: [functionObject], types: [surfaceFieldValue, volFieldValue], spellings: [weights] }
- { families: [functionObject], types: [scalarTransport, phaseScalarTransport], spellings: [diffusivity] }
- { families: [functionObject], types: [surfaceInterpolate], spellings: [fieldPairs] }
- { families: [sampledSurface], having: planeType, spellings: [plane] }
- families: [functionObject]
  types: [forces, forceCoeffs]
  releases: com
  set: { oneOf: [[CofR, coordinateSystem, origin]] }
- families: [functionObject]
  types: [forces, forceCoeffs]
  releases: org-..11
  set: { oneOf: [[CofR, origin]] }
  refine: { origin: { required: null, without: null }, coordinateRotation: { given: [origin] } }
- { families: [functionObject], types: [pressure], spellings: [pressureMode] }
- families: [functionObject]
  types: [histogram]
  set: { implies: { model: [equalBinWidth], setFormat: [raw] } }
  refine: { model: { supplied: { value: equalBinWidth } }, setFormat: { supplied: { value: raw } } }
- { families: [functionObject], types: [age], set: { implies: { nCorr: any } } }
