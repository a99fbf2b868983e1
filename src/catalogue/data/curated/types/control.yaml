# controlDict, fvSolution, and the methods of fvSchemes and decomposeParDict.

- families: [controlDict]
  types: [controlDict]
  adds: true
  set: { open: true }
  shared: controlDict
  keys:
    application: word
    libs: list<fileName>
    startFrom: { type: enum, options: [firstTime, startTime, latestTime] }
    startTime: scalar
    stopAt: { type: enum, options: [endTime, noWriteNow, writeNow, nextWrite] }
    endTime: scalar
    deltaT: { type: scalar, required: true, supplied: {} }
    writeControl: { type: enum, options: [timeStep, runTime, adjustableRunTime, clockTime, cpuTime] }
    writeInterval: scalar
    purgeWrite: label
    writeFormat: { type: enum, options: [ascii, binary] }
    writePrecision: label
    writeCompression: { type: enumOrBool, options: [compressed, uncompressed] }
    timeFormat: { type: enum, options: [general, fixed, scientific] }
    timePrecision: label
    graphFormat: word
    runTimeModifiable: bool
    adjustTimeStep: bool
    maxCo: Function1<scalar>
    maxAlphaCo: Function1<scalar>
    maxDeltaT: Function1<scalar>
    maxDi: scalar
- families: [controlDict]
  releases: com
  keys:
    writeControl: { options: [none, timeStep, runTime, adjustable, adjustableRunTime, clockTime, cpuTime] }
- families: [controlDict]
  releases: org-11..
  keys: { solver: word, regionSolvers: { type: dictOf<word>, open: null } }

- families: [algorithm]
  types: [SIMPLE, PISO, PIMPLE]
  adds: true
  set: { open: true }
  shared: algorithm
  keys:
    nNonOrthogonalCorrectors: label
    momentumPredictor: bool
    transonic: bool
    pRefCell: label
    pRefPoint: vector
    pRefValue: scalar
# These are read as bare numbers by some solvers, and with dimensions by others.
- families: [algorithm]
  refine: { pMin: any, pMax: any, rhoMin: any, rhoMax: any }
- families: [algorithm]
  types: [SIMPLE]
  keys: { consistent: bool, residualControl: { type: dictOf<scalar>, keys: null, open: null } }
- { families: [algorithm], types: [PISO], keys: { nCorrectors: label, residualControl: null } }
- families: [algorithm]
  types: [PIMPLE]
  keys:
    nOuterCorrectors: label
    nCorrectors: label
    consistent: bool
    correctPhi: bool
    turbOnFinalIterOnly: bool
    residualControl: { type: dictOf<any>, keys: null, open: null }
    outerCorrectorResidualControl: dictOf<any>

# What a two-phase solver reads beside the linear solver of its phase. openfoam.org has defaults.
- families: [sharedKeys]
  types: [phaseControls]
  adds: true
  keys: { nAlphaCorr: label, cAlpha: scalar, MULESCorr: bool }
- families: [sharedKeys]
  types: [phaseControls]
  releases: com
  keys:
    nAlphaCorr: { required: true }
    cAlpha: { required: true }
    nAlphaSubCycles: { type: label, required: true }

# No table holds it: it is taken for any matrix that has only a diagonal.
- families: [linearSolver]
  types: [diagonal]
  adds: true
  set: { lib: OpenFOAM, matrices: [diagonal], extends: [solver] }
- families: [linearSolver]
  common: { solver: { type: word, required: true } }
  shared: linearSolver
- families: [linearSolver]
  types: [GAMG, smoothSolver]
  keys: { smoother: { type: smoother, required: true } }
- families: [linearSolver]
  extending: [PCG, PBiCG, PBiCGStab, PPCG, FPCG]
  keys: { preconditioner: { type: preconditioner, required: true } }
- families: [linearSolver]
  types: [GAMG]
  refine: { coarsestLevelCorr: { type: linearSolver, keys: null, open: null } }
- families: [coupledSolver]
  common: { type: { type: word, required: true }, solver: { type: word, required: true } }
- { families: [linearSolver], types: [PCG, PPCG, PPCR, FPCG], set: { counterpart: PBiCGStab } }
- { families: [linearSolver], types: [PBiCG], set: { counterpart: PCG } }
- { families: [preconditioner, smoother], types: [DIC, FDIC], set: { counterpart: DILU } }
- { families: [preconditioner, smoother], types: [DILU], set: { counterpart: DIC } }
- { families: [smoother], types: [DICGaussSeidel], set: { counterpart: DILUGaussSeidel } }
- { families: [smoother], types: [DILUGaussSeidel], set: { counterpart: DICGaussSeidel } }

- families: [wallDistMethod]
  common: { method: { type: word, required: true }, nRequired: { type: bool, default: false } }
- { families: [wallDistMethod], releases: com, common: { updateInterval: { type: label, default: 1 } } }
- { families: [geometryScheme], common: { type: { type: word, required: true } } }
- { families: [geometryScheme], refine: { geometry: { keys: null } } }
- families: [oversetInterpolation]
  common:
    method: { type: word, required: true }
    searchBox: box
    voxelSize: scalar
    holeLayers: label
    useLayer: label
  # One method takes a vector, and another a list of them.
  keys: { searchBoxDivisions: any }

- families: [decompositionMethod]
  common: { distributed: { type: bool, default: false }, roots: list<fileName> }
- families: [decompositionMethod]
  releases: com org-..9
  common: { method: { type: word, required: true } }
- families: [decompositionMethod]
  releases: com
  common: { numberOfSubdomains: { type: label, required: true } }
- families: [decompositionMethod]
  releases: org-10..
  common:
    decomposer: { type: word, required: conditional, aliases: [method] }
    distributor: word
    libs: list<fileName>
- { families: [decompositionMethod], refine: { numberOfSubdomains: { in: null } } }
