// `localBlended` for a stock solver: the factor field, the div term, and the function object that loads the field.
import type { DivScheme, InterpolationScheme } from '../catalogue/types.generated'
import { Fault } from '../diagnostics/error'
import { Source } from '../diagnostics/source'
import { headerFor } from '../edit/files'
import { compileFieldExpression } from '../expressions/eval'
import { readField } from '../fields/field'
import { fieldPieces, type FieldInput } from '../fields/write-field'
import type { Mesh } from '../mesh/mesh'
import type { Vector } from '../values/dictionary'
import { Foam, isFoam } from '../values/foam'
import { schemeText } from '../writers/schemes'
import type { Case } from './case'
import { constraintOf, sampled } from './field'
import { shapeWeights, type Shape } from './shapes'

/**
 * Where each scheme holds: 1 is the first and 0 the second. A string is an `#eval` expression of `pos()`, and
 * `{ field }` a cell field. A shape marks where the second scheme holds.
 */
export type BlendFactor =
  number | string | ((position: Vector) => number) | { readonly field: string } | Shape

/** What to blend. */
export interface BlendOptions {
  /** The fields whose convection term to blend. */
  readonly fields: readonly string[]
  /** A scheme that needs a gradient may leave it out, and gets each field's own. */
  readonly schemes: readonly [first: BlendScheme, second: BlendScheme]
  readonly factor: BlendFactor
  /** Also write the cell field `UBlend`, to look at. Default: false. */
  readonly view?: boolean
}

/** A scheme to blend. */
export type BlendScheme = InterpolationScheme | 'linearUpwind' | 'linearUpwindV' | 'LUST' | Foam

/** What a blend came to, over the faces that are not on `empty` patches. */
export interface BlendSummary {
  readonly min: number
  readonly max: number
  readonly faces: number
  /** The share of faces, from 0 to 1, on which the second scheme has a part. */
  readonly blended: number
  /** The div terms that were set. */
  readonly terms: readonly string[]
}

const LOADER = 'blendingFactors'
/** Interpolation may overshoot 0 or 1 by this much through rounding alone. */
const ROUNDING = 1e-12

function expressionFactors(mesh: Mesh, text: string): Float64Array {
  try {
    const expression = compileFieldExpression(text)
    if (expression.type !== 'scalar' && expression.type !== 'bool')
      throw new Fault('bad-expression', `Expected a scalar factor, but it is a ${expression.type}.`)
    return sampled(mesh.faceCentres(), 'scalar', (position) => expression(...position))
  } catch (error) {
    if (!(error instanceof Fault)) throw error
    const start = error.offset ?? 0
    throw new Fault(error.code, error.message, {
      source: new Source('<factor>', text),
      start,
      end: error.offset === undefined ? text.length : start + 1,
    })
  }
}

function rawFactors(foamCase: Case, mesh: Mesh, factor: BlendFactor): Float64Array {
  if (typeof factor === 'number') return new Float64Array(mesh.faceCount).fill(factor)
  if (typeof factor === 'string') return expressionFactors(mesh, factor)
  if (typeof factor === 'function') return sampled(mesh.faceCentres(), 'scalar', factor)
  if (typeof factor !== 'object' || factor === null || !('field' in factor))
    return shapeWeights(mesh, factor).map((weight) => 1 - weight)
  const { context } = foamCase
  const field = readField(context.stage.find(foamCase.field(factor.field).file)!, {
    ...context.readOptions,
    caseDir: foamCase.dir,
  })
  if (field.type !== 'scalar')
    throw new Fault(
      'bad-value',
      `Expected a scalar field for the factor, but ${factor.field} is a ${field.type} field.`,
    )
  return mesh.interpolate(field)
}

/** The factor on every face, and the faces that count. The two sides of a cyclic face get the same factor. */
function faceFactors(
  foamCase: Case,
  mesh: Mesh,
  factor: BlendFactor,
): { values: Float64Array; live: Uint8Array } {
  const values = rawFactors(foamCase, mesh, factor)
  const live = new Uint8Array(mesh.faceCount).fill(1)
  for (const { type, start, size } of mesh.patches) if (type === 'empty') live.fill(0, start, start + size)
  const wrong = values.findIndex(
    (value, face) => live[face] === 1 && !(value >= -ROUNDING && value <= 1 + ROUNDING),
  )
  if (wrong >= 0) {
    const where = Array.from(mesh.faceCentres().subarray(3 * wrong, 3 * wrong + 3), (x) =>
      Number(x.toPrecision(6)),
    ).join(' ')
    throw new Fault('bad-value', `The factor must lie from 0 to 1, but is ${values[wrong]} at (${where}).`)
  }
  for (const patch of mesh.patches.filter(({ type }) => type === 'cyclic' || type === 'cyclicSlip')) {
    const other = mesh.partnerOf(patch)?.start ?? patch.start
    for (let i = 0; i < patch.size; i++)
      values[other + i] = values[patch.start + i] = (values[other + i] + values[patch.start + i]) / 2
  }
  return { values: values.map((value) => Math.min(1, Math.max(0, value))), live }
}

/** The mean over each cell's faces. */
function cellMeans(
  { owner, neighbour, cellCount }: Mesh,
  values: Float64Array,
  live: Uint8Array,
): Float64Array {
  const [sums, counts] = [new Float64Array(cellCount), new Float64Array(cellCount)]
  for (const cells of [owner, neighbour]) {
    cells.forEach((cell, face) => {
      sums[cell] += live[face] * values[face]
      counts[cell] += live[face]
    })
  }
  return sums.map((sum, cell) => sum / (counts[cell] || 1))
}

function stageField(foamCase: Case, name: string, field: FieldInput): void {
  const { layout, stage } = foamCase.context
  const format = layout.control?.get('writeFormat') === 'binary' ? 'binary' : 'ascii'
  // A script that restores 0 from 0.orig must not lose the field.
  for (const time of new Set([
    layout.startTime,
    ...(layout.startTime === '0' && layout.isFolder('0.orig') ? ['0.orig'] : []),
  ])) {
    const file = layout.name(`${time}/${name}`)
    stage.replace(file, fieldPieces(field, headerFor(`${stage.dir}/${file}`, stage.dir), { format }))
  }
}

function termsOf(foamCase: Case, field: string): string[] {
  const own = foamCase.schemes
    .terms('divSchemes')
    .filter((term) => /^div\([\w.]+,/.test(term) && term.endsWith(`,${field})`))
  const isMixture = field === 'U' && /inter\w*Foam|VoF/i.test(foamCase.solver ?? foamCase.application ?? '')
  return own.length > 0 ? own : [`div(${isMixture ? 'rhoPhi' : 'phi'},${field})`]
}

function setTerm(foamCase: Case, term: string, field: string, schemes: BlendOptions['schemes']): void {
  const { catalogue } = foamCase.context
  const [first, second] = schemes.map((scheme) => {
    const name = isFoam(scheme) ? scheme.text.trim() : scheme
    const form =
      typeof name === 'string' ? catalogue.get('interpolationScheme', name)?.forms.at(-1) : undefined
    const own = form?.at(-1)?.type === 'gradName' ? { type: name, gradient: `grad(${field})` } : scheme
    return new Foam(schemeText(catalogue, 'interpolationScheme', own))
  })
  const scheme: DivScheme = { type: 'Gauss', interpolation: { type: 'localBlended', first, second } }
  const isBounded = foamCase.schemes.get('divSchemes', term)?.type === 'bounded'
  foamCase.schemes.set('divSchemes', term, isBounded ? { type: 'bounded', scheme } : scheme)
}

function loadFactors(foamCase: Case, names: readonly string[]): void {
  const { functions, context } = foamCase
  const loader = context.region ? `${LOADER}.${context.region}` : LOADER
  const old = functions.get(loader)
  const loaded = old?.type === 'readFields' && Array.isArray(old.fields) ? (old.fields as string[]) : []
  functions.set(loader, { type: 'readFields', fields: [...new Set([...loaded, ...names])] })
}

/**
 * Stages all that a stock solver needs to blend two schemes by a factor that varies in space; `save` the case to
 * write it. Throws a `FoamError`, and stages nothing, if there is no mesh or the factor leaves 0 to 1.
 */
export function blend(foamCase: Case, { fields, schemes, factor, view = false }: BlendOptions): BlendSummary {
  const { context } = foamCase
  return context.change(context.layout.name('system/fvSchemes'), () => {
    if (!Array.isArray(fields) || fields.length === 0 || schemes?.length !== 2)
      throw new Fault('bad-value', 'Expected one or more fields, and two schemes.')
    const mesh = foamCase.mesh()
    const { values, live } = faceFactors(foamCase, mesh, factor)
    const conditions = mesh.patches.map(({ name, type, start, size }) => {
      const own = constraintOf(context, { type }) ?? 'calculated'
      return [
        name,
        own === 'empty' ? { type: own } : { type: own, value: values.subarray(start, start + size) },
      ] as const
    })
    const shared = { dimensions: [], boundary: Object.fromEntries(conditions) }
    const terms = fields.flatMap((field) => {
      // The energy that a solver transports has no file of its own.
      if (!/^[he]$/.test(field)) foamCase.field(field)
      stageField(foamCase, `${field}BlendingFactor`, {
        ...shared,
        geometry: 'surface',
        internal: values.subarray(0, mesh.internalFaceCount),
      })
      if (view) stageField(foamCase, `${field}Blend`, { ...shared, internal: cellMeans(mesh, values, live) })
      return termsOf(foamCase, field).map((term) => (setTerm(foamCase, term, field, schemes), term))
    })
    loadFactors(
      foamCase,
      fields.map((field) => `${field}BlendingFactor`),
    )
    const counted = values.filter((_, face) => live[face] === 1)
    const [min, max] = [Math.min, Math.max].map((pick) => counted.reduce((a, b) => pick(a, b)))
    return {
      min,
      max,
      faces: counted.length,
      blended: counted.filter((value) => value < 1).length / counted.length,
      terms,
    }
  })
}
