// The blending factor on every face, of the whole mesh and of each rank's.
import { Fault } from '../diagnostics/error'
import { Source } from '../diagnostics/source'
import { compileFieldExpression } from '../expressions/eval'
import { readField } from '../mesh/read-field'
import type { DecomposedMesh } from '../mesh/addressing'
import type { Mesh } from '../mesh/mesh'
import type { Vector } from '../values/dictionary'
import type { Case } from './case'
import { FieldCopies } from './field-copies'
import { sampled } from './pending-lists'
import { centresOf, isPointwise, shapeWeights, type Shape, type Sites } from './shapes'

/**
 * Where each scheme holds: 1 is the first and 0 the second. A string is an `#eval` expression of `pos()`, and
 * `{ field }` a cell field. A shape marks where the second scheme holds.
 */
export type BlendFactor =
  number | string | ((position: Vector) => number) | { readonly field: string } | Shape

/** The factor on one mesh. */
export interface FaceFactors {
  readonly mesh: Mesh
  readonly values: Float64Array
  /** 1 for each face that is not on an `empty` patch. */
  readonly live: Uint8Array
  /** The factor in the cells, where the solver is to interpolate it from those. */
  readonly cells?: Float64Array
}

/** Interpolation may overshoot 0 or 1 by this much through rounding alone. */
const ROUNDING = 1e-12

function expressionFactors(centres: Float64Array, text: string): Float64Array {
  try {
    const expression = compileFieldExpression(text)
    if (expression.type !== 'scalar' && expression.type !== 'bool')
      throw new Fault('bad-expression', `Expected a scalar factor, but it is a ${expression.type}.`)
    return sampled(centres, 'scalar', (position) => expression(...position))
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

function rawFactors(foamCase: Case, mesh: Mesh, factor: BlendFactor, sites: Sites): Float64Array {
  const count = sites === 'faces' ? mesh.faceCount : mesh.cellCount
  if (typeof factor === 'number') return new Float64Array(count).fill(factor)
  if (typeof factor === 'string') return expressionFactors(centresOf(mesh, sites), factor)
  if (typeof factor === 'function') return sampled(centresOf(mesh, sites), 'scalar', factor)
  if (typeof factor !== 'object' || factor === null || !('field' in factor))
    return shapeWeights(mesh, factor, sites).map((weight) => 1 - weight)
  const { context } = foamCase
  const { file } = foamCase.field(factor.field)
  const field =
    new FieldCopies(context, file).decomposed?.whole() ??
    readField(context.stage.find(file)!, { ...context.readOptions, caseDir: foamCase.dir })
  if (field.type !== 'scalar')
    throw new Fault(
      'bad-value',
      `Expected a scalar field for the factor, but ${factor.field} is a ${field.type} field.`,
    )
  const { uniform, values } = field.internal
  if (sites === 'faces') return mesh.interpolate(field)
  return uniform ? new Float64Array(count).fill(values[0]) : Float64Array.from(values)
}

function liveFaces(mesh: Mesh): Uint8Array {
  const live = new Uint8Array(mesh.faceCount).fill(1)
  for (const { type, start, size } of mesh.patches) if (type === 'empty') live.fill(0, start, start + size)
  return live
}

/** Throws a `Fault` if the factor leaves 0 to 1 at a site that counts. */
function judged(values: Float64Array, mesh: Mesh, sites: Sites, live?: Uint8Array): Float64Array {
  const wrong = values.findIndex(
    (value, i) => live?.[i] !== 0 && !(value >= -ROUNDING && value <= 1 + ROUNDING),
  )
  if (wrong < 0) return values.map((value) => Math.min(1, Math.max(0, value)))
  const centre = centresOf(mesh, sites).subarray(3 * wrong, 3 * wrong + 3)
  const where = Array.from(centre, (x) => Number(x.toPrecision(6))).join(' ')
  throw new Fault('bad-value', `The factor must lie from 0 to 1, but is ${values[wrong]} at (${where}).`)
}

/** The factor on a mesh, as given at some sites. The two sides of a cyclic face get the same. */
export function faceFactors(foamCase: Case, mesh: Mesh, factor: BlendFactor, sites: Sites): FaceFactors {
  const live = liveFaces(mesh)
  const values = judged(
    rawFactors(foamCase, mesh, factor, sites),
    mesh,
    sites,
    sites === 'faces' ? live : undefined,
  )
  if (sites === 'cells') return { mesh, values: mesh.interpolate(values), live, cells: values }
  for (const patch of mesh.patches.filter(({ type }) => type === 'cyclic' || type === 'cyclicSlip')) {
    const other = mesh.partnerOf(patch)?.start ?? patch.start
    for (let i = 0; i < patch.size; i++)
      values[other + i] = values[patch.start + i] = (values[other + i] + values[patch.start + i]) / 2
  }
  return { mesh, values, live }
}

/** Whether the ranks were made from a mesh, and are still its parts. */
export function isDecompositionOf(decomposed: DecomposedMesh, whole: Mesh): boolean {
  const sizes = (patches: readonly { name: string; size: number }[]): string =>
    patches.map(({ name, size }) => `${name} ${size}`).join()
  const cellCount = (): number => decomposed.ranks.reduce((sum, { mesh }) => sum + mesh.cellCount, 0)
  return (
    decomposed.isAddressed &&
    sizes(decomposed.patches) === sizes(whole.patches) &&
    cellCount() === whole.cellCount
  )
}

/** Each rank's part of the factor on the whole mesh. */
export function splitFactors({ ranks }: DecomposedMesh, { values, cells }: FaceFactors): FaceFactors[] {
  return ranks.map((rank) => ({
    mesh: rank.mesh,
    values: Float64Array.from(rank.addressing('face'), (face) => values[Math.abs(face) - 1]),
    live: liveFaces(rank.mesh),
    cells: cells && Float64Array.from(rank.addressing('cell'), (cell) => cells[cell]),
  }))
}

/** The factor on ranks that have no whole mesh. Throws a `Fault` if one rank's part depends on another's. */
export function rankFactors(
  foamCase: Case,
  { ranks }: DecomposedMesh,
  factor: BlendFactor,
  sites: Sites,
): FaceFactors[] {
  const isLocal =
    typeof factor !== 'object' || (factor !== null && !('field' in factor) && isPointwise(factor))
  const splitsCyclic = ranks.some(({ patches }) => patches.some(({ type }) => type === 'processorCyclic'))
  if (isLocal && (!splitsCyclic || typeof factor === 'number'))
    return ranks.map(({ mesh }) => faceFactors(foamCase, mesh, factor, sites))
  throw new Fault(
    'missing-mesh',
    'This factor needs the whole mesh, and the ranks are not parts of the one in the case. Reconstruct the mesh first.',
  )
}
