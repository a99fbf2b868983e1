// What a sample may ask to be done to its case first. The run that it is compared with has the same done.
import fs from 'node:fs'
import { dirname } from 'node:path'
import { foam } from '../../src/entries/index'
import { isIn, setCarried, setEntries } from '../support/flows'
import { header } from '../support/foamdict'

const PLATE = `solid plate
facet normal 1 0 0
outer loop
vertex 1.1 0.1 0.05
vertex 1.1 0.9 0.05
vertex 1.1 0.5 0.55
endloop
endfacet
endsolid plate
`

function writeFile(foamCase, name, text) {
  fs.mkdirSync(dirname(`${foamCase.dir}/${name}`), { recursive: true })
  fs.writeFileSync(`${foamCase.dir}/${name}`, text)
}

function retype(foamCase, patch, entries) {
  const boundary = foamCase.document('constant/polyMesh/boundary')
  for (const [keyword, value] of Object.entries(entries)) boundary.set([patch, keyword], value)
  foamCase.save()
}

const constrained = (type) => (foamCase) => {
  retype(foamCase, 'lid', { type, inGroups: [type] })
  for (const name of foamCase.fields) foamCase.field(name).setCondition('lid', { type })
}

const modelled = (model) => (foamCase) =>
  foamCase.turbulence.set(model).setWallFunctions({ nuTilda: 1e-3, omega: 2 })

const uniformField = (name, dimensions, value) => (foamCase) => setCarried(foamCase, name, dimensions, value)

/** The fields of the turbulence models that foamdict does not make for itself. */
const MODEL_FIELDS = {
  omega: [[0, 0, -1], 2],
  nuTilda: [[0, 2, -1], 1e-3],
  R: [
    [0, 2, -2],
    [0.006, 0, 0, 0.006, 0, 0.006],
  ],
  sigma: [
    [0, 2, -2],
    [0.006, 0, 0, 0.006, 0, 0.006],
  ],
  v2: [[0, 2, -2], 0.006],
  phit: [[], 0.6],
  kt: [[0, 2, -2], 0.01],
  kl: [[0, 2, -2], 0.001],
  gammaInt: [[], 0.7],
  ReThetat: [[], 150],
  flm: [[0, 4, -4], 1e-4],
  fmm: [[0, 4, -4], 1e-2],
  lambda: [[], 0.5],
}

/** A radiation model, with the field that it solves for. */
const radiation = (radiationModel, field) => (foamCase) => {
  const isCom = isIn('com', foamCase.release)
  const absorption = isCom ? 'constantAbsorptionEmission' : 'constant'
  const properties = {
    radiationModel,
    fvDOMCoeffs: { nPhi: 1, nTheta: 2, maxIter: 2 },
    absorptionEmissionModel: absorption,
    [`${absorption}Coeffs`]: {
      absorptivity: foam`[0 -1 0 0 0] 0.5`,
      emissivity: foam`[0 -1 0 0 0] 0.5`,
      E: foam`[1 -1 -3 0 0] 0`,
    },
    scatterModel: 'none',
    sootModel: 'none',
  }
  setEntries(foamCase.document('constant/radiationProperties'), properties)
  if (isCom)
    foamCase
      .document('constant/boundaryRadiationProperties')
      .set(['".*"'], { type: 'lookup', emissivity: 0.9, absorptivity: 0.9 })
  setCarried(foamCase, field, [1, 0, -3], 100)
  foamCase.schemes.set('divSchemes', 'div(Ji,Ii_h)', foam`Gauss upwind`)
}

const PREPARATIONS = {
  P1: radiation('P1', 'G'),
  fvDOM: radiation('fvDOM', 'IDefault'),
  /** The solvers of openfoam.com radiate without being told. */
  radiating: (foamCase) =>
    isIn('org', foamCase.release) && foamCase.options.set('rays', { type: 'radiation' }),
  waves(foamCase) {
    const own = isIn('org', foamCase.release)
      ? 'origin (0 0.5 0); direction (1 0 0); UMean (1.2 0 0); waves (Airy { length 3; amplitude 0.1; phase 0; angle 0; });'
      : 'inlet { alpha alpha.water; waveModel StokesI; nPaddle 1; waveHeight 0.05; waveAngle 0; rampTime 0.01; activeAbsorption yes; wavePeriod 3; }'
    writeFile(foamCase, 'constant/waveProperties', header('waveProperties') + own)
  },
  waveInlet: (foamCase) => foamCase.field('U').setCondition('inlet', { type: 'waveVelocity', p: 'p_rgh' }),
  symmetry: constrained('symmetry'),
  symmetryPlane: constrained('symmetryPlane'),
  cyclicSlip(foamCase) {
    for (const patch of ['front', 'back']) retype(foamCase, patch, { type: 'cyclicSlip' })
    for (const name of foamCase.fields)
      for (const patch of ['front', 'back']) foamCase.field(name).setCondition(patch, { type: 'cyclicSlip' })
  },
  /** Without cyclic patches, which wide stencils cannot cross. */
  open(foamCase) {
    for (const patch of ['front', 'back']) retype(foamCase, patch, { type: 'patch', inGroups: [] })
    for (const name of foamCase.fields)
      for (const patch of ['front', 'back'])
        foamCase.field(name).setCondition(patch, { type: 'zeroGradient' })
  },
  plainWalls(foamCase) {
    for (const name of ['k', 'epsilon'])
      for (const patch of ['floor', 'lid']) foamCase.field(name).setCondition(patch, { type: 'zeroGradient' })
  },
  mapped: (foamCase) =>
    retype(
      foamCase,
      'inlet',
      isIn('org-11..', foamCase.release)
        ? {
            type: 'mapped',
            neighbourRegion: 'region0',
            neighbourPatch: 'outlet',
            transformType: 'translational',
            separation: [-3, 0, 0],
          }
        : {
            type: 'mappedPatch',
            sampleMode: 'nearestPatchFace',
            sampleRegion: 'region0',
            samplePatch: 'outlet',
            offset: [3, 0, 0],
          },
    ),
  /** Flow that comes back through the outlet, for the conditions that act only then. */
  reversed(foamCase) {
    foamCase.field('U').setInternal(([x, y]) => [-1 - 0.3 * Math.sin(2 * x + 4 * y), 0.05, 0])
    foamCase.field('U').setCondition('inlet', { type: 'fixedValue', value: [-1, 0, 0] })
  },
  pressureJump(foamCase) {
    for (const patch of ['front', 'back'])
      foamCase.field('p').setCondition(patch, { type: 'fixedJump', jump: 0.1, value: 0 })
  },
  /** A pressure drives the flow. */
  driven(foamCase) {
    foamCase.field('p').setCondition('inlet', { type: 'fixedValue', value: 0.1 })
    foamCase.field('U').setCondition('inlet', { type: 'zeroGradient' })
  },
  kOmegaSST: modelled({ simulationType: 'RAS', model: 'kOmegaSST' }),
  DES: modelled({ simulationType: 'LES', model: 'SpalartAllmarasDES', delta: 'cubeRootVol' }),
  laminar: (foamCase) => foamCase.turbulence.set({ simulationType: 'laminar' }),
  modelFields(foamCase) {
    for (const [name, [dimensions, value]] of Object.entries(MODEL_FIELDS))
      setCarried(foamCase, name, dimensions, value)
  },
  relaxingField: uniformField('f', [0, 0, -1], 0.1),
  blendingField: uniformField('f', [], 0.5),
  v2f(foamCase) {
    PREPARATIONS.modelFields(foamCase)
    PREPARATIONS.relaxingField(foamCase)
    foamCase.turbulence.set({ simulationType: 'RAS', model: 'v2f' })
  },
  stresses(foamCase) {
    PREPARATIONS.modelFields(foamCase)
    foamCase.turbulence.set({ simulationType: 'RAS', model: 'LRR' })
  },
  relaxed: (foamCase) =>
    foamCase.solution.setRelaxation({ fields: { '"snGrad.*"': 0.5 }, equations: { '".*"': 0.5 } }),
  loadedReference: (foamCase) => foamCase.functions.set('loader', { type: 'readFields', fields: ['URef'] }),
  /** What a source brings in, of each field. */
  sourced(foamCase) {
    for (const name of foamCase.fields.filter((own) => ['U', 'T', 'k', 'epsilon'].includes(own)))
      foamCase.document(`0/${name}`).set('sources', { mine: { type: 'internal' } })
  },
  full: (foamCase) =>
    foamCase.field('alpha.water').setInternal(0.8).setCondition('inlet', { type: 'fixedValue', value: 0.8 }),
  dye: uniformField('s', [], 0.5),
  dyeInWater: uniformField('s.water', [], 0.5),
  plate: (foamCase) =>
    ['triSurface', 'geometry'].forEach((folder) =>
      writeFile(foamCase, `constant/${folder}/plate.stl`, PLATE),
    ),
  adjustedStep: (foamCase) =>
    foamCase.control.set({
      adjustTimeStep: true,
      maxDeltaT: 0.01,
      writeControl: 'adjustableRunTime',
      writeInterval: 0.01,
    }),
  timedWrites: (foamCase) => foamCase.control.set({ writeControl: 'runTime', writeInterval: 0.01 }),
  steady: (foamCase) => foamCase.schemes.set('ddtSchemes', 'default', 'steadyState'),
  upwind: (foamCase) => foamCase.schemes.set('divSchemes', 'div(phi,U)', foam`Gauss upwind`),
  blended: (foamCase) =>
    foamCase.schemes.set('divSchemes', 'div(phi,U)', foam`Gauss CoBlended 0.01 linear 0.05 upwind`),
}

/** Does what a sample asks for: the steps under `prepare`, and the `fields`, `constants` and `files` that it lists. */
export function prepare(foamCase, { prepare: steps = [], fields = {}, files = {}, constants = {} }) {
  for (const [name, text] of Object.entries(files)) writeFile(foamCase, name, text)
  for (const [name, [dimensions, value]] of Object.entries(fields))
    setCarried(foamCase, name, dimensions, value)
  for (const [name, value] of Object.entries(constants))
    writeFile(
      foamCase,
      `constant/${name}`,
      `FoamFile { version 2.0; format ascii; class volScalarField; object ${name}; } dimensions [0 0 0 0 0]; internalField uniform ${value}; boundaryField { cyclic { type cyclic; } ".*" { type zeroGradient; } }`,
    )
  for (const step of steps) PREPARATIONS[step](foamCase)
}
