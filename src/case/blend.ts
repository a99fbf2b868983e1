// `localBlended` for a stock solver: the factor field, the div term, and the function objects that load the field.
import type { DivScheme, InterpolationScheme } from '../catalogue/generated/types'
import { Fault } from '../diagnostics/error'
import { fieldPieces, type FieldInput } from '../fields/write-field'
import { isProcessorPatch } from '../mesh/addressing'
import { Foam, isFoam } from '../values/foam'
import { schemeText } from '../writers/schemes'
import {
  faceFactors,
  isDecompositionOf,
  rankFactors,
  splitFactors,
  type BlendFactor,
  type FaceFactors,
} from './blend-factor'
import { cellFieldOf, faceFieldOf, factorSites, loadFactors } from './blend-loading'
import type { Case } from './case'
import { constraintOf, type CaseContext } from './context'
import { FieldCopies } from './field-copies'
import { fillProcessorPatches } from './new-field'
import type { Sites } from './shapes'

/** What to blend. */
export interface BlendOptions {
  /** The fields whose convection term to blend. */
  readonly fields: readonly string[]
  /** A scheme that needs a gradient may leave it out, and gets each field's own. */
  readonly schemes: readonly [first: BlendScheme, second: BlendScheme]
  readonly factor: BlendFactor
  /** Also write the cell field `UBlend`, to look at. For openfoam.org it is always written. Default: false. */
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

/** The mean over each cell's faces. */
function cellMeans({ mesh: { owner, neighbour, cellCount }, values, live }: FaceFactors): Float64Array {
  const [sums, counts] = [new Float64Array(cellCount), new Float64Array(cellCount)]
  for (const cells of [owner, neighbour]) {
    cells.forEach((cell, face) => {
      sums[cell] += live[face] * values[face]
      counts[cell] += live[face]
    })
  }
  return sums.map((sum, cell) => sum / (counts[cell] || 1))
}

/** The factor on the undecomposed mesh and on each rank's, as far as the case has them at the start time. */
interface Factors {
  readonly whole?: FaceFactors
  readonly ranks?: readonly FaceFactors[]
  /** Those that have every face between them. */
  readonly all: readonly FaceFactors[]
}

function factorsOf(foamCase: Case, factor: BlendFactor, sites: Sites): Factors {
  const { decomposed, layout } = foamCase.context
  const isSource = decomposed && layout.boundaryFile && isDecompositionOf(decomposed, foamCase.mesh())
  if (decomposed && !isSource) {
    const ranks = rankFactors(foamCase, decomposed, factor, sites)
    return { ranks, all: ranks }
  }
  const whole = faceFactors(foamCase, foamCase.mesh(), factor, sites)
  return { whole, ranks: decomposed && splitFactors(decomposed, whole), all: [whole] }
}

/** A field with the factor on its patches, and inside on the faces, or else in the cells. */
function factorField(context: CaseContext, factors: FaceFactors, geometry: 'surface' | 'vol'): FieldInput {
  const { mesh, values } = factors
  const conditions = mesh.patches.map(({ name, type, start, size }) => {
    const own = constraintOf(context, { type }) ?? 'calculated'
    if (own === 'empty') return [name, { type: own }] as const
    // A stitched patch gets its faces only in the solver, so no list would fit.
    const isStitched = context.catalogue.get('patch', type)?.roles?.includes('stitched')
    return [
      name,
      { type: own, value: isStitched ? values[0] : values.subarray(start, start + size) },
    ] as const
  })
  const internal =
    geometry === 'vol' ? (factors.cells ?? cellMeans(factors)) : values.subarray(0, mesh.internalFaceCount)
  return { geometry, dimensions: [], internal, boundary: Object.fromEntries(conditions) }
}

function stageField(
  context: CaseContext,
  name: string,
  { whole, ranks }: Factors,
  geometry: 'surface' | 'vol',
): void {
  const { layout, stage } = context
  const { startTime } = layout
  const format = layout.control?.get('writeFormat') === 'binary' ? 'binary' : 'ascii'
  const write = (file: string, factors: FaceFactors): void =>
    stage.replace(
      file,
      fieldPieces(factorField(context, factors, geometry), stage.headerFor(file), { format }),
    )
  const copies = new FieldCopies(context, layout.name(`${startTime}/${name}`), true)
  if (whole && copies.serial) write(copies.serial.file, whole)
  // A script that restores 0 from 0.orig must not lose the field.
  if (whole && startTime === '0' && layout.originals) write(layout.name(`${layout.originals}/${name}`), whole)
  for (const { file, rank } of ranks ? copies.ranks : []) write(file, ranks![rank!.index])
  if (ranks?.[0].cells) fillProcessorPatches(copies)
}

/** Over the faces that count. One between two ranks counts on the lower of them. */
function summaryOf({ all }: Factors): Omit<BlendSummary, 'terms'> {
  let [min, max, faces, blended] = [Infinity, -Infinity, 0, 0]
  for (const [rank, { mesh, values, live }] of all.entries()) {
    const counts = Uint8Array.from(live)
    for (const { start, size, dictionary } of mesh.patches.filter(isProcessorPatch))
      if (dictionary.getInteger('neighbProcNo') < rank) counts.fill(0, start, start + size)
    for (const value of values.filter((_, face) => counts[face] === 1)) {
      ;[min, max] = [Math.min(min, value), Math.max(max, value)]
      faces++
      blended += Number(value < 1)
    }
  }
  return { min, max, faces, blended: blended / faces }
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

/**
 * Stages all that a stock solver needs to blend two schemes by a factor that varies in space; `save` the case to
 * write it. Throws a `FoamError`, and stages nothing, if there is no mesh, the factor leaves 0 to 1, or the
 * release cannot load one.
 */
export function blend(foamCase: Case, { fields, schemes, factor, view = false }: BlendOptions): BlendSummary {
  const { context } = foamCase
  return context.change(context.layout.name('system/fvSchemes'), () => {
    if (!Array.isArray(fields) || fields.length === 0 || schemes?.length !== 2)
      throw new Fault('bad-value', 'Expected one or more fields, and two schemes.')
    const sites = factorSites(context.catalogue)
    const factors = factorsOf(foamCase, factor, sites)
    const terms = fields.flatMap((field) => {
      // The energy that a solver transports has no file of its own.
      if (!/^[he]$/.test(field)) foamCase.field(field)
      if (sites === 'faces') stageField(context, faceFieldOf(field), factors, 'surface')
      if (view || sites === 'cells') stageField(context, cellFieldOf(field), factors, 'vol')
      return termsOf(foamCase, field).map((term) => (setTerm(foamCase, term, field, schemes), term))
    })
    loadFactors(foamCase, fields)
    return { ...summaryOf(factors), terms }
  })
}
