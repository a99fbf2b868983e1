// Whole cases, written from an empty folder in typed code alone. `case/types.test.ts` compiles this file strictly.
import { addDefaults, boxMesh, type Case, type FileTypes } from 'foamdict/case'

const AIR = {
  type: 'heRhoThermo',
  energy: 'sensibleEnthalpy',
  molWeight: 28.96,
  transport: { type: 'const', mu: 1.8e-5, Pr: 0.71 },
  thermo: { type: 'hConst', Cp: 1005, Hf: 0 },
  equationOfState: { type: 'perfectGas' },
} as const satisfies FileTypes['thermophysicalProperties']
const [VELOCITY, PASCALS, KINEMATIC, KELVIN] = [
  [0, 1, -1],
  [1, -1, -2],
  [0, 2, -2],
  [0, 0, 0, 1],
]
const [free, noSlip] = [{ type: 'zeroGradient' }, { type: 'noSlip' }] as const
const flat = { type: 'empty', sides: ['zMin', 'zMax'] } as const

function steps(foamCase: Case, application: string, deltaT: number, count: number): void {
  foamCase.control.set({
    application,
    startFrom: 'startTime',
    startTime: 0,
    stopAt: 'endTime',
    endTime: deltaT * count,
    deltaT,
  })
  foamCase.control.set({ writeControl: 'timeStep', writeInterval: count })
}

function waterAndAir(foamCase: Case): void {
  foamCase.view('phaseProperties').set({
    sigma: 0.07,
    phases: {
      water: { transportModel: 'Newtonian', nu: 1e-6, rho: 1000 },
      air: { transportModel: 'Newtonian', nu: 1.5e-5, rho: 1.2 },
    },
  })
  foamCase.turbulence.set({ simulationType: 'laminar' })
}

function newtonian(foamCase: Case, nu: number): void {
  foamCase.view('transportProperties').set({ transportModel: 'Newtonian', nu })
  foamCase.turbulence.set({ simulationType: 'laminar' })
}

/** A closed room with a heater on its floor, in turbulent flow. */
export function heatedRoom(room: Case): void {
  steps(room, 'buoyantSimpleFoam', 1, 40)
  const boundary = {
    cold: { type: 'wall', sides: ['xMax'] },
    walls: { type: 'wall', sides: ['xMin', 'yMin', 'yMax'] },
    flat,
  } as const
  room
    .view('blockMeshDict')
    .set(boxMesh({ min: [0, 0, 0], max: [4, 2.5, 0.1], cells: [16, 10, 1], boundary }))
  room.view('thermophysicalProperties').set(AIR)
  room.view('g').set({ value: [0, -9.81, 0] })
  room.view('topoSetDict').set({
    actions: [
      {
        name: 'stove',
        type: 'cellSet',
        action: 'new',
        source: 'boxToCell',
        box: [
          [0.5, 0, -1],
          [1, 0.5, 1],
        ],
      },
    ],
  })
  room.options.set('heater', {
    type: 'scalarSemiImplicitSource',
    cellSet: 'stove',
    volumeMode: 'absolute',
    injectionRateSuSp: { h: [5, 0] },
  })
  room.setField('U', { dimensions: VELOCITY, internal: [0, 0, 0], boundary: { wall: noSlip } })
  room.setField('T', {
    dimensions: KELVIN,
    internal: 290,
    boundary: { cold: { type: 'fixedValue', value: 290 }, walls: free },
  })
  room.setField('p', {
    dimensions: PASCALS,
    internal: 1e5,
    boundary: { wall: { type: 'calculated', value: 1e5 } },
  })
  room.setField('p_rgh', {
    dimensions: PASCALS,
    internal: 1e5,
    boundary: { wall: { type: 'fixedFluxPressure', value: 1e5 } },
  })
  room.turbulence
    .set({ simulationType: 'RAS', model: 'kEpsilon' })
    .setWallFunctions({ k: 0.01, epsilon: 0.001 })
  addDefaults(room)
}

/** A column of water that falls. */
export function damBreak(tank: Case): void {
  steps(tank, 'interFoam', 0.002, 100)
  const boundary = {
    sky: { type: 'patch', sides: ['yMax'] },
    walls: { type: 'wall', sides: ['xMin', 'xMax', 'yMin'] },
    flat,
  } as const
  tank
    .view('blockMeshDict')
    .set(boxMesh({ min: [0, 0, 0], max: [0.6, 0.4, 0.01], cells: [24, 16, 1], boundary }))
  waterAndAir(tank)
  tank.view('g').set({ value: [0, -9.81, 0] })
  tank.view('setFieldsDict').set({
    defaultValues: { 'alpha.water': 0 },
    regions: [
      {
        source: 'boxToCell',
        box: [
          [0, 0, -1],
          [0.15, 0.3, 1],
        ],
        values: { 'alpha.water': 1 },
      },
    ],
  })
  tank.setField('U', {
    dimensions: VELOCITY,
    internal: [0, 0, 0],
    boundary: { walls: noSlip, sky: { type: 'pressureInletOutletVelocity', value: [0, 0, 0] } },
  })
  tank.setField('p_rgh', {
    dimensions: PASCALS,
    internal: 0,
    boundary: { walls: { type: 'fixedFluxPressure' }, sky: { type: 'totalPressure', p0: 0 } },
  })
  tank.setField('alpha.water', {
    dimensions: [],
    internal: 0,
    boundary: { walls: free, sky: { type: 'inletOutlet', inletValue: 0 } },
  })
  addDefaults(tank)
}

/** Air over a hot plate of steel, each with a mesh of its own. */
export function conjugate(both: Case): void {
  steps(both, 'chtMultiRegionFoam', 0.01, 30)
  both.view('regionProperties').set({ fluid: ['gas'], solid: ['steel'] })
  both.view('g').set({ value: [0, -9.81, 0] })
  const [gas, steel] = [both.region('gas'), both.region('steel')]
  const joint = (sampleRegion: string, side: 'yMin' | 'yMax') =>
    ({
      type: 'mappedWall',
      sides: [side],
      sampleMode: 'nearestPatchFace',
      sampleRegion,
      samplePatch: 'joint',
    }) as const
  const coupled = (kappaMethod: 'fluidThermo' | 'solidThermo', value: number) =>
    ({ type: 'compressible::turbulentTemperatureCoupledBaffleMixed', Tnbr: 'T', kappaMethod, value }) as const
  const [calculated, byFlux] = [
    { type: 'calculated', value: 1e5 },
    { type: 'fixedFluxPressure', value: 1e5 },
  ] as const

  const ends = {
    feed: { type: 'patch', sides: ['xMin'] },
    drain: { type: 'patch', sides: ['xMax'] },
  } as const
  const above = {
    ...ends,
    lid: { type: 'wall', sides: ['yMax'] },
    joint: joint('steel', 'yMin'),
    flat,
  } as const
  gas
    .view('blockMeshDict')
    .set(boxMesh({ min: [0, 0, 0], max: [0.1, 0.02, 0.01], cells: [10, 8, 1], boundary: above }))
  gas.view('thermophysicalProperties').set(AIR)
  gas.turbulence.set({ simulationType: 'laminar' })
  gas.setField('U', {
    dimensions: VELOCITY,
    internal: [0.2, 0, 0],
    boundary: { feed: { type: 'fixedValue', value: [0.2, 0, 0] }, drain: free, wall: noSlip, joint: noSlip },
  })
  gas.setField('T', {
    dimensions: KELVIN,
    internal: 300,
    boundary: {
      feed: { type: 'fixedValue', value: 300 },
      drain: free,
      lid: free,
      joint: coupled('fluidThermo', 300),
    },
  })
  gas.setField('p', { dimensions: PASCALS, internal: 1e5, boundary: { '".*"': calculated } })
  gas.setField('p_rgh', {
    dimensions: PASCALS,
    internal: 1e5,
    boundary: { '".*"': byFlux, drain: { type: 'fixedValue', value: 1e5 } },
  })

  const below = {
    rest: { type: 'wall', sides: ['xMin', 'xMax', 'yMin'] },
    joint: joint('gas', 'yMax'),
    flat,
  } as const
  steel
    .view('blockMeshDict')
    .set(boxMesh({ min: [0, -0.01, 0], max: [0.1, 0, 0.01], cells: [10, 3, 1], boundary: below }))
  steel.view('thermophysicalProperties').set({
    type: 'heSolidThermo',
    energy: 'sensibleEnthalpy',
    molWeight: 56,
    transport: { type: 'constIso', kappa: 45 },
    thermo: { type: 'hConst', Cp: 470, Hf: 0 },
    equationOfState: { type: 'rhoConst', rho: 7850 },
  })
  steel.setField('T', {
    dimensions: KELVIN,
    internal: 400,
    boundary: { rest: free, joint: coupled('solidThermo', 400) },
  })
  steel.setField('p', { dimensions: PASCALS, internal: 1e5, boundary: { '".*"': calculated } })
  addDefaults(both)
}

/** A stream round the surface `constant/triSurface/body.stl`, with layers on it. */
export function roundBody(tunnel: Case): void {
  steps(tunnel, 'simpleFoam', 1, 10)
  const boundary = {
    inlet: { type: 'patch', sides: ['xMin'] },
    outlet: { type: 'patch', sides: ['xMax'] },
    around: { type: 'patch', sides: ['yMin', 'yMax', 'zMin', 'zMax'] },
  } as const
  tunnel
    .view('blockMeshDict')
    .set(boxMesh({ min: [-2, -1.5, -1.5], max: [3, 1.5, 1.5], cells: [10, 6, 6], boundary }))
  tunnel
    .view('surfaceFeatureExtractDict')
    .set({ 'body.stl': { extractionMethod: 'extractFromSurface', includedAngle: 150 } })
  tunnel.view('snappyHexMeshDict').set({
    addLayers: true,
    geometry: {
      'body.stl': { type: 'triSurfaceMesh', name: 'body' },
      wake: { type: 'searchableBox', min: [0, -0.5, -0.5], max: [2, 0.5, 0.5] },
    },
    castellatedMeshControls: {
      features: [{ file: 'body.eMesh', level: 2 }],
      refinementSurfaces: { body: { level: [2, 2], patchInfo: { type: 'wall' } } },
      refinementRegions: { wake: { mode: 'inside', levels: [[1, 1]] } },
      locationInMesh: [-1.7, 1.1, 1.2],
    },
    addLayersControls: {
      layers: { body: { nSurfaceLayers: 1 } },
      expansionRatio: 1,
      finalLayerThickness: 0.3,
    },
  })
  newtonian(tunnel, 0.05)
  const slip = { type: 'slip' } as const
  tunnel.setField('U', {
    dimensions: VELOCITY,
    internal: [1, 0, 0],
    boundary: { inlet: { type: 'fixedValue', value: [1, 0, 0] }, outlet: free, around: slip, body: noSlip },
  })
  tunnel.setField('p', {
    dimensions: KINEMATIC,
    internal: 0,
    boundary: { inlet: free, outlet: { type: 'fixedValue', value: 0 }, around: slip, body: free },
  })
  addDefaults(tunnel)
}

/** A paddle that pumps fluid out through a vent. */
export function movingMesh(pump: Case): void {
  steps(pump, 'pimpleFoam', 0.01, 20)
  const boundary = {
    paddle: { type: 'wall', sides: ['yMin'] },
    vent: { type: 'patch', sides: ['yMax'] },
    walls: { type: 'wall', sides: ['xMin', 'xMax'] },
    flat,
  } as const
  pump
    .view('blockMeshDict')
    .set(boxMesh({ min: [0, 0, 0], max: [0.4, 1, 0.05], cells: [6, 10, 1], boundary }))
  newtonian(pump, 0.001)
  pump.view('dynamicMeshDict').set({ motionSolver: 'displacementLaplacian', diffusivity: 'uniform' })
  const still = { type: 'fixedValue', value: [0, 0, 0] } as const
  pump.setField('pointDisplacement', {
    dimensions: [0, 1],
    internal: [0, 0, 0],
    boundary: {
      paddle: { type: 'oscillatingDisplacement', amplitude: [0, 0.05, 0], omega: 5, value: [0, 0, 0] },
      vent: still,
      walls: { type: 'slip' },
    },
  })
  pump.setField('U', {
    dimensions: VELOCITY,
    internal: [0, 0, 0],
    boundary: { paddle: { type: 'movingWallVelocity', value: [0, 0, 0] }, vent: free, walls: noSlip },
  })
  pump.setField('p', {
    dimensions: KINEMATIC,
    internal: 0,
    boundary: { wall: free, vent: { type: 'fixedValue', value: 0 } },
  })
  addDefaults(pump)
}

/** A flume with a wave maker at one end and an absorber at the other. */
export function waves(flume: Case): void {
  steps(flume, 'interFoam', 0.01, 100)
  const boundary = {
    maker: { type: 'patch', sides: ['xMin'] },
    beach: { type: 'patch', sides: ['xMax'] },
    bed: { type: 'wall', sides: ['zMin'] },
    sky: { type: 'patch', sides: ['zMax'] },
    flat: { type: 'empty', sides: ['yMin', 'yMax'] },
  } as const
  flume
    .view('blockMeshDict')
    .set(boxMesh({ min: [0, 0, 0], max: [6, 0.1, 0.8], cells: [40, 1, 20], boundary }))
  waterAndAir(flume)
  flume.view('g').set({ value: [0, 0, -9.81] })
  flume.view('setFieldsDict').set({
    regions: [
      {
        source: 'boxToCell',
        box: [
          [0, 0, 0],
          [6, 1, 0.4],
        ],
        values: { 'alpha.water': 1 },
      },
    ],
  })
  const shared = { alpha: 'alpha.water', nPaddle: 1 }
  flume.view('waveProperties').set({
    maker: {
      waveModel: 'StokesI',
      ...shared,
      waveHeight: 0.1,
      waveAngle: 0,
      wavePeriod: 3,
      rampTime: 0.5,
      activeAbsorption: true,
    },
    beach: { waveModel: 'shallowWaterAbsorption', ...shared },
  })
  const moved = { type: 'waveVelocity', value: [0, 0, 0] } as const
  flume.setField('U', {
    dimensions: VELOCITY,
    internal: [0, 0, 0],
    boundary: {
      maker: moved,
      beach: moved,
      bed: noSlip,
      sky: { type: 'pressureInletOutletVelocity', value: [0, 0, 0] },
    },
  })
  flume.setField('p_rgh', {
    dimensions: PASCALS,
    internal: 0,
    boundary: { '"maker|beach|bed"': { type: 'fixedFluxPressure' }, sky: { type: 'totalPressure', p0: 0 } },
  })
  flume.setField('alpha.water', {
    dimensions: [],
    internal: 0,
    boundary: {
      maker: { type: 'waveAlpha', value: 0 },
      beach: free,
      bed: free,
      sky: { type: 'inletOutlet', inletValue: 0 },
    },
  })
  addDefaults(flume)
}

/** Sand that a steady wind carries in, and that settles. */
export function cloud(duct: Case): void {
  steps(duct, 'icoUncoupledKinematicParcelFoam', 0.01, 30)
  const boundary = {
    inlet: { type: 'patch', sides: ['xMin'] },
    walls: { type: 'wall', sides: ['xMax', 'yMin', 'yMax', 'zMin', 'zMax'] },
  } as const
  duct.view('blockMeshDict').set(boxMesh({ min: [0, 0, 0], max: [1, 0.5, 0.5], cells: [8, 4, 4], boundary }))
  newtonian(duct, 1.5e-5)
  duct.view('transportProperties').set({ rhoInf: 1.2 })
  duct.view('g').set({ value: [0, -9.81, 0] })
  duct.setField('U', { dimensions: VELOCITY, internal: [1, 0, 0], boundary: { inlet: free, walls: free } })
  duct.view('cloudProperties', 'kinematicCloud').set({
    solution: {
      coupled: false,
      transient: true,
      interpolationSchemes: { rho: 'cell', U: 'cell', mu: 'cell' },
      integrationSchemes: { U: 'Euler' },
    },
    constantProperties: { rho0: 2600, youngsModulus: 1e8, poissonsRatio: 0.3 },
    subModels: {
      particleForces: { sphereDrag: null, gravity: null },
      injectionModels: {
        sand: {
          type: 'patchInjection',
          patch: 'inlet',
          SOI: 0,
          duration: 0.1,
          parcelsPerSecond: 200,
          parcelBasisType: 'fixed',
          nParticle: 1,
          massTotal: 0,
          U0: [1, 0, 0],
          flowRateProfile: 1,
          sizeDistribution: { type: 'fixedValue', fixedValueDistribution: { value: 1e-4 } },
        },
      },
      patchInteractionModel: 'standardWallInteraction',
      standardWallInteractionCoeffs: { type: 'stick' },
      collisionModel: 'none',
    },
  })
  addDefaults(duct)
}
