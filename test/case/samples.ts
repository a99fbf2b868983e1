// One value of each option and function object with nested parts. The type tests compile this file.
import type { FunctionObject, Given, Option } from '../../src/entries/case'

type Sample<T> = [release: string, value: Given<T>, ...written: string[]]

const ramp = { type: 'linearRamp', start: 0, duration: 10 } as const
const axes = { origin: [0, 0, 0], e1: [1, 0, 0], e3: [0, 0, 1] } as const
const darcy = { type: 'DarcyForchheimer', d: [5e3, 0, 0], f: [0, 0, 0], coordinateSystem: axes } as const
const disk = {
  cellZone: 'core',
  diskDir: [1, 0, 0],
  Cp: 0.3,
  Ct: 0.5,
  diskArea: 0.1,
  upstreamPoint: [0.1, 0.01, 0.05],
} as const
const neighbour = {
  interpolationMethod: 'cellVolumeWeight',
  nbrRegionName: 'air',
  nbrModel: 'airSide',
  fields: ['h'],
  master: true,
  semiImplicit: false,
} as const
const push = {
  type: 'semiImplicitSource',
  volumeMode: 'specific',
  sources: { U: { explicit: [1, 0, 0] } },
} as const
const sides = { patches: ['walls'], rho: 'rhoInf', rhoInf: 1 } as const
const coefficients = { type: 'forceCoeffs', ...sides, magUInf: 2, lRef: 1, Aref: 0.5 } as const

export const OPTIONS: Sample<Option>[] = [
  [
    'com-1912',
    push,
    'type vectorSemiImplicitSource;',
    'injectionRateSuSp { U ((1 0 0) 0); }',
    'selectionMode all;',
  ],
  ['org-10', push, 'type semiImplicitSource;', 'sources { U { explicit (1 0 0); implicit 0; } }'],
  ['org-14', push, 'cellZone all;'],
  [
    'com-2506',
    {
      type: 'semiImplicitSource',
      volumeMode: 'absolute',
      points: [[1, 0, 0]],
      sources: { h: { explicit: { type: 'scale', scale: ramp, value: 500 } } },
    },
    'type scalarSemiImplicitSource;',
    'selectionMode points;',
    'scale { type linearRamp;',
  ],
  [
    'com-2506',
    { type: 'coded', field: 'h', codeAddSup: 'eqn.source() -= 1;' },
    'type scalarCodedSource;',
    'fields (h);',
    'codeAddSup #{eqn.source() -= 1;#};',
  ],
  ['org-10', { type: 'coded', field: 'h', codeAddSup: 'eqn.source() -= 1;' }, 'type coded;', 'field h;'],
  [
    'com-1912',
    { type: 'fixedValue', cellZone: 'core', fieldValues: { k: 1 } },
    'type scalarFixedValueConstraint;',
    'selectionMode cellZone;',
  ],
  [
    'org-10',
    {
      type: 'fixedValue',
      cellSet: 'hot',
      fieldValues: {
        k: {
          type: 'table',
          values: [
            [0, 1],
            [1, 2],
          ],
        },
      },
    },
    'type fixedValueConstraint;',
    'k table ((0 1) (1 2));',
  ],
  [
    'org-14',
    { type: 'fixedTemperatureConstraint', mode: 'uniform', temperature: { type: 'constant', value: 350 } },
    'temperature constant 350;',
  ],
  ['com-2506', { type: 'limitTemperature', min: 200, max: 500 }, 'max 500;'],
  ['com-1912', { type: 'limitVelocity', max: 3 }, 'max 3;'],
  ['com-2506', { type: 'limitTurbulenceViscosity', c: 1e4 }, 'c 10000;'],
  [
    'com-1912',
    { type: 'explicitPorositySource', cellZone: 'core', porosity: darcy },
    'explicitPorositySourceCoeffs {',
    'type DarcyForchheimer;',
    'd (5000 0 0);',
  ],
  [
    'org-10',
    { type: 'porosityForce', cellZone: 'core', porosity: darcy },
    'type explicitPorositySource;',
    'type DarcyForchheimer;',
  ],
  [
    'org-10',
    {
      type: 'explicitPorositySource',
      cellZone: 'core',
      porosity: {
        type: 'solidification',
        D: {
          type: 'table',
          values: [
            [330, 1e4],
            [335, 0],
          ],
        },
        coordinateSystem: axes,
      },
    },
    'type solidification;',
    'solidificationCoeffs {',
    'coordinateRotation {',
  ],
  [
    'com-2506',
    {
      type: 'interRegionExplicitPorositySource',
      interpolationMethod: 'cellVolumeWeight',
      nbrRegion: 'porous',
      porosity: darcy,
    },
    'nbrRegion porous;',
  ],
  ['com-1912', { type: 'meanVelocityForce', Ubar: [1, 0, 0] }, 'fields (U);'],
  ['org-10', { type: 'patchMeanVelocityForce', Ubar: [1, 0, 0], patch: 'inlet' }, 'patch inlet;'],
  ['com-1912', { type: 'actuationDiskSource', ...disk }, 'fields (U);', 'upstreamPoint (0.1 0.01 0.05);'],
  [
    'org-10',
    { type: 'radialActuationDisk', ...disk, coeffs: [0.1, 0.5, 0.01] },
    'type radialActuationDiskSource;',
  ],
  [
    'com-2506',
    {
      type: 'rotorDisk',
      cellZone: 'core',
      nBlades: 3,
      tipEffect: 0.96,
      rpm: 1000,
      rhoRef: 1,
      geometryMode: 'auto',
      inletFlowType: 'local',
      refDirection: [-1, 0, 0],
      pointAbove: [0, 0, 1],
      trimModel: 'fixedTrim',
      fixedTrimCoeffs: { theta0: 5, theta1c: 0, theta1s: 0 },
      flapCoeffs: { beta0: 0, beta1c: 0, beta2s: 0 },
      blade: {
        data: [
          ['naca', [0.1, -6, 0.02]],
          ['naca', [0.25, -6, 0.02]],
        ],
      },
      profiles: {
        naca: {
          type: 'lookup',
          data: [
            [-90, 0.2, 1.4],
            [90, 0.2, 1.4],
          ],
        },
      },
    },
    'profiles { naca { type lookup;',
  ],
  [
    'com-2506',
    {
      type: 'fanMomentumSource',
      cellZone: 'core',
      faceZone: 'fan',
      flowDir: [1, 0, 0],
      thickness: 0.1,
      fanCurve: {
        type: 'table',
        values: [
          [0, 10],
          [1, 0],
        ],
      },
    },
    'fanCurve table ((0 10) (1 0));',
  ],
  [
    'org-14',
    {
      type: 'isotropicDamping',
      value: [0, 0, 0],
      lambda: { dimensions: [0, 0, -1], value: 0.5 },
      origin: [4, 0, 0],
      direction: [1, 0, 0],
      scale: ramp,
    },
    'lambda [0 0 -1 0 0 0 0] 0.5;',
    'libs ("libwaves.so");',
  ],
  [
    'org-14',
    { type: 'verticalDamping', lambda: 0.5, origin: [4, 0, 0], direction: [1, 0, 0], scale: ramp },
    'duration 10;',
  ],
  [
    'org-10',
    { type: 'acceleration', velocity: { type: 'scale', scale: ramp, value: [-2, 0, 0] } },
    'type accelerationSource;',
    'value (-2 0 0);',
  ],
  [
    'com-1912',
    { type: 'tabulatedAccelerationSource', timeDataFileName: 'constant/motion.dat' },
    'timeDataFileName "constant/motion.dat";',
  ],
  ['com-1912', { type: 'buoyancyForce' }, 'fields (U);'],
  ['com-2506', { type: 'buoyancyEnergy', fields: ['h'] }, 'fields (h);'],
  [
    'com-1912',
    {
      type: 'effectivenessHeatExchangerSource',
      cellZone: 'core',
      faceZone: 'front',
      secondaryMassFlowRate: 1,
      secondaryInletT: 336,
      file: 'effectiveness',
      outOfBounds: 'clamp',
    },
    'secondaryInletT 336;',
  ],
  ['com-1912', { type: 'constantHeatTransfer', ...neighbour }, 'nbrModel airSide;'],
  [
    'com-2506',
    { type: 'tabulatedHeatTransfer', ...neighbour, file: 'htc', outOfBounds: 'clamp' },
    'nbrRegion air;',
  ],
  [
    'com-2506',
    { type: 'variableHeatTransfer', ...neighbour, a: 0.02, b: 0.8, c: 0.4, ds: 0.01, Pr: 0.7 },
    'ds 0.01;',
  ],
  [
    'org-10',
    {
      type: 'solidificationMelting',
      cellZone: 'core',
      Tsol: 273,
      L: 334e3,
      thermoMode: 'thermo',
      beta: 5e-5,
      rhoRef: 1000,
    },
    'type solidificationMeltingSource;',
  ],
  [
    'com-2506',
    { type: 'phaseLimitStabilisation', field: 'k.air', rate: 'rLambda.air', residualAlpha: 1e-3 },
    'type scalarPhaseLimitStabilization;',
  ],
  ['org-10', { type: 'solidEquilibriumEnergySource', solidPhase: 'solid' }, 'solidPhase solid;'],
  ['org-10', { type: 'volumeBlockage', volumePhase: 'solid' }, 'type volumeFractionSource;'],
  ['com-2506', { type: 'radiation' }, 'type radiation;'],
]

export const FUNCTIONS: Sample<FunctionObject>[] = [
  [
    'com-1912',
    { type: 'forces', ...sides, CofR: [0, 0, 0], writeControl: 'timeStep', writeInterval: 5, timeStart: 2 },
    'libs ("libforces.so");',
    'timeStart 2;',
  ],
  [
    'com-2506',
    { ...coefficients, CofR: [0, 0, 0], dragDir: [1, 0, 0], liftDir: [0, 0, 1] },
    'dragDir (1 0 0);',
  ],
  ['com-2506', { ...coefficients, ...axes }, 'e3 (0 0 1);'],
  [
    'com-2506',
    {
      ...coefficients,
      coordinateSystem: { origin: [0, 0, 0], rotation: { type: 'axes', e1: [1, 0, 0], e3: [0, 0, 1] } },
    },
    'rotation { type axes;',
  ],
  [
    'org-14',
    { ...coefficients, coordinateSystem: axes },
    'CofR (0 0 0);',
    'liftDir (0 0 1);',
    'pitchAxis (0 1 0);',
  ],
  [
    'com-1912',
    { type: 'fieldAverage', fields: { U: { prime2Mean: true } } },
    'U { mean true; prime2Mean true; base time; }',
  ],
  ['org-14', { type: 'fieldAverage', fields: ['U', 'p'] }, 'fields (U p);'],
  [
    'com-2506',
    { type: 'fieldMinMax', fields: ['U'], mode: 'component' },
    'libs ("libfieldFunctionObjects.so");',
  ],
  [
    'com-2506',
    {
      type: 'surfaceFieldValue',
      regionType: 'sampledSurface',
      name: 'cut',
      sampledSurfaceDict: { type: 'plane', point: [1, 0, 0], normal: [1, 0, 0] },
      operation: 'areaAverage',
      fields: ['p'],
    },
    'sampledSurfaceDict { type plane;',
    'writeFields false;',
  ],
  [
    'org-14',
    { type: 'volFieldValue', cellZone: 'core', operation: 'volAverage', fields: ['p'] },
    'cellZone core;',
  ],
  [
    'com-2506',
    {
      type: 'multiFieldValue',
      operation: 'subtract',
      functions: {
        a: {
          type: 'surfaceFieldValue',
          regionType: 'patch',
          name: 'inlet',
          operation: 'areaAverage',
          fields: ['p'],
        },
      },
    },
    'functions { a { type surfaceFieldValue;',
  ],
  [
    'com-2506',
    { type: 'multiRegion', regions: ['air', 'wall'], function: { type: 'fieldMinMax', fields: ['T'] } },
    'function { type fieldMinMax;',
  ],
  [
    'com-2506',
    { type: 'exprField', field: 'p0', expression: 'p + 0.5*magSqr(U)', dimensions: [0, 2, -2] },
    'dimensions [0 2 -2 0 0 0 0];',
    'p + 0.5*magSqr(U)',
  ],
  [
    'com-1912',
    {
      type: 'runTimeControl',
      conditions: { done: { type: 'equationInitialResidual', fields: ['p'], value: 1e-4, mode: 'minimum' } },
    },
    'conditions { done { type equationInitialResidual;',
  ],
  [
    'com-2506',
    {
      type: 'scalarTransport',
      field: 's',
      D: 1e-3,
      fvOptions: {
        dye: { type: 'semiImplicitSource', volumeMode: 'absolute', sources: { s: { explicit: 1 } } },
      },
    },
    'dye { type scalarSemiImplicitSource;',
  ],
  ['org-14', { type: 'probes', fields: ['p'], probeLocations: [[1, 0, 0]] }, 'libs ("libsampling.so");'],
  [
    'org-14',
    {
      type: 'surfaces',
      surfaceFormat: 'vtk',
      interpolationScheme: 'cell',
      fields: ['p'],
      surfaces: { skin: { type: 'patch', patches: ['wall.*'] } },
    },
    'patches ("wall.*");',
  ],
  [
    'com-2506',
    {
      type: 'streamlines',
      fields: ['U'],
      lifeTime: 100,
      setFormat: 'vtk',
      direction: 'forward',
      seedSampleSet: { type: 'cloud', axis: 'xyz', points: [[1, 0, 0]] },
    },
    'type streamLine;',
    'points ((1 0 0));',
  ],
  ['org-14', { type: 'solverInfo', fields: ['p'] }, 'type residuals;'],
  ['com-2506', { type: 'yPlus', writeControl: 'writeTime' }, 'writeControl writeTime;'],
  ['org-14', { type: 'wallHeatFlux', patches: ['walls'] }, 'patches (walls);'],
  [
    'com-2506',
    {
      type: 'heatTransferCoeff',
      field: 'T',
      patches: ['walls'],
      htcModel: 'fixedReferenceTemperature',
      TRef: 300,
    },
    'TRef 300;',
  ],
  [
    'com-2506',
    { type: 'heatTransferCoeff', field: 'T', patches: ['walls'], htcModel: 'localReferenceTemperature' },
    'htcModel localReferenceTemperature;',
  ],
  [
    'com-2506',
    {
      type: 'heatTransferCoeff',
      field: 'T',
      patches: ['walls'],
      htcModel: 'ReynoldsAnalogy',
      UInf: [2, 0, 0],
      Cp: 'CpInf',
      CpInf: 1000,
    },
    'CpInf 1000;',
  ],
  [
    'org-14',
    { type: 'wallHeatTransferCoeff', model: 'kappaEff', rho: 1.2, Cp: 1005, Pr: 0.7, Prt: 0.85 },
    'model kappaEff;',
  ],
  ['org-14', { type: 'cylindrical', field: 'U', origin: [0, 0, 0], axis: [1, 0, 0] }, 'axis (1 0 0);'],
  [
    'org-14',
    {
      type: 'setWriteInterval',
      writeInterval: {
        type: 'table',
        values: [
          [0, 1],
          [5, 0.1],
        ],
      },
    },
    'writeInterval table ((0 1) (5 0.1));',
  ],
  ['com-2506', { type: 'comfort', clothing: 0.5, metabolicRate: 1.2 }, 'clothing 0.5;'],
  ['com-2506', { type: 'log', field: 'p', clip: 1e-3, checkDimensions: false }, 'clip 0.001;'],
  ['com-2506', { type: 'multiply', fields: ['p', 'k'], result: 'pk' }, 'result pk;'],
  ['org-14', { type: 'totalEnthalpy' }, 'type totalEnthalpy;'],
  ['com-2506', { type: 'momentumError' }, 'type momentumError;'],
  [
    'org-14',
    {
      type: 'patchCutLayerAverage',
      patch: 'walls',
      direction: [1, 0, 0],
      nPoints: 20,
      axis: 'x',
      setFormat: 'raw',
      fields: ['p'],
    },
    'nPoints 20;',
  ],
  ['org-14', { type: 'rigidBodyState' }, 'libs ("librigidBodyState.so");'],
]
