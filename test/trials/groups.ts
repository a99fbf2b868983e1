// For each group of families: where a typed value is put in a case, and what shows that it has acted.
import { minimal, minimalScheme } from './samples'

/** The field and the patch that a condition is tried on, unless its sample says otherwise. */
const placeFor = ({ valueTypes = ['vector'] }) =>
  valueTypes.includes('vector') ? { field: 'U', patch: 'inlet' } : { field: 'p', patch: 'outlet' }

const TYPICAL = {
  U: [1.1, 0.05, 0],
  p: 0.1,
  T: 310,
  k: 0.02,
  epsilon: 0.003,
  omega: 3,
  nut: 1e-4,
  alphat: 1e-4,
  'alpha.water': 0.4,
  v2: 0.005,
  f: 0.1,
}
const typicalOf = (field, flow) =>
  field.startsWith('p') && flow === 'buoyant' ? 1e5 + 1 : (TYPICAL[field] ?? 1)

/** The solution is not what it is without the thing that is tried. */
const changesFields = (run, base) =>
  Object.keys(base.fields).some((name) => name in run.fields && run.fields[name] !== base.fields[name])

/** The section and the term that each family of schemes is tried in, and what must stand around one there. */
const TERMS = {
  ddtScheme: ['ddtSchemes', 'default'],
  gradScheme: ['gradSchemes', 'default'],
  convectionScheme: ['divSchemes', 'div(phi,U)'],
  interpolationScheme: ['divSchemes', 'div(phi,U)', (interpolation) => ({ type: 'Gauss', interpolation })],
  laplacianScheme: ['laplacianSchemes', 'default'],
  snGradScheme: [
    'laplacianSchemes',
    'default',
    (snGrad) => ({ type: 'Gauss', interpolation: 'linear', snGrad }),
  ],
}

const DIFFUSIVITY = [
  'laplacianSchemes',
  'default',
  (interpolation) => ({ type: 'Gauss', interpolation, snGrad: { type: 'limited', limitCoeff: 0.37 } }),
]

/** What must stand around the parts of other types. */
const HOLDERS = {
  porosityModel: (porosity) => ({ type: 'explicitPorositySource', cellZone: 'core', porosity }),
  sampledSet: (one) => ({
    type: 'sets',
    fields: ['p'],
    setFormat: 'raw',
    interpolationScheme: 'cell',
    sets: { one },
  }),
  sampledSurface: (one) => ({
    type: 'surfaces',
    fields: ['U'],
    surfaceFormat: 'raw',
    interpolationScheme: 'cell',
    surfaces: { one },
  }),
  RASModel: (model) => ({ simulationType: 'RAS', ...model }),
  LESModel: (model) => ({ simulationType: 'LES', ...model }),
  laminarModel: (model) => ({ simulationType: 'laminar', ...model }),
  LESdelta: (delta) => ({ simulationType: 'LES', model: 'Smagorinsky', delta }),
  LESfilter: (filter) => ({ simulationType: 'LES', model: 'dynamicKEqn', delta: 'cubeRootVol', filter }),
  generalisedNewtonianModel: (viscosityModel) => ({
    simulationType: 'laminar',
    model: 'generalisedNewtonian',
    viscosityModel,
  }),
}
const held = (family, value) => HOLDERS[family]?.(value) ?? value

const least = (catalogue, type, { give }) => minimal(catalogue, type, give, 0.02)

export const GROUPS = {
  conditions: {
    families: ['patchField'],
    value(catalogue, type, { give, field = placeFor(type).field, flow }) {
      return minimal(catalogue, type, give, typicalOf(field, flow))
    },
    put(foamCase, value, type, sample) {
      const { field, patch } = { ...placeFor(type), ...sample }
      for (const own of [patch].flat()) foamCase.field(field).setCondition(own, value)
    },
    hasActed: changesFields,
  },
  options: {
    families: ['fvOption', 'fvModel', 'fvConstraint', 'porosityModel'],
    value: least,
    put: (foamCase, value, { family }) => foamCase.options.set('mine', held(family, value)),
    hasActed: changesFields,
  },
  functions: {
    families: ['functionObject', 'sampledSet', 'sampledSurface'],
    value: least,
    put(foamCase, value, { family }, { after }) {
      if (after) foamCase.functions.set('first', after)
      foamCase.functions.set('mine', held(family, value))
    },
    hasActed: (run, base) => String(run.outputs) !== String(base.outputs) || changesFields(run, base),
  },
  schemes: {
    families: Object.keys(TERMS),
    value: (_, type, { give }) => minimalScheme(type, give),
    put(foamCase, value, { family, valueTypes = ['vector'] }, sample) {
      const [section, usual, wrap = (own) => own] = sample.diffuses ? DIFFUSIVITY : TERMS[family]
      const isScalar = family === 'interpolationScheme' && !valueTypes.includes('vector')
      foamCase.schemes.set(section, sample.term ?? (isScalar ? 'div(phi,k)' : usual), wrap(value))
    },
    hasActed: changesFields,
  },
  Function1: {
    families: ['Function1', 'PatchFunction1'],
    value: least,
    put(foamCase, value, { family }) {
      const condition =
        family === 'Function1'
          ? { type: 'uniformTotalPressure', p0: value }
          : { type: 'uniformFixedValue', uniformValue: value }
      foamCase.field('p').setCondition('outlet', condition)
    },
    hasActed: changesFields,
  },
  turbulence: {
    families: ['RASModel', 'LESModel', 'laminarModel', 'LESdelta', 'LESfilter', 'generalisedNewtonianModel'],
    value: least,
    put: (foamCase, value, { family }) => foamCase.turbulence.set(held(family, value)),
    prepare: ['modelFields'],
    hasActed: changesFields,
  },
}
