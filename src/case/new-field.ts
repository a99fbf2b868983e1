import type { BoundaryCondition } from '../catalogue/generated/types'
import type { Exponents, FieldOf, Given, Quantity } from '../catalogue/value-types'
import { shapeOfValue } from '../catalogue/kinds'
import { isFieldValues, type FieldValues } from '../fields/field'
import { valuesTokens } from '../fields/write-field'
import { isProcessorPatch, type Piece } from '../mesh/addressing'
import { otherSide, stitchedCells } from '../mesh/beyond'
import { scatter } from '../mesh/shares'
import { internalOn } from '../mesh/zonal'
import type { ValueType } from '../values/compound-list'
import { spelledKeyword } from '../values/entries'
import { Foam } from '../values/foam'
import type { Input } from '../values/input'
import { segmentOf } from '../values/path'
import { valueText } from '../values/print'
import { fieldClass } from '../values/stringify'
import { dimensionsSyntax } from '../writers/encode'
import { constraintOf, type CaseContext } from './context'
import { CaseField } from './field'
import { FieldCopies } from './field-copies'
import { patchList } from './patches'
import { PendingLists } from './pending-lists'

/** A whole field. */
export interface FieldDefinition<T = Quantity> {
  readonly dimensions: Exponents
  readonly internal: FieldOf<T>
  /** By patch, group or quoted pattern. Patches such as `empty` ones get their own type without being named. */
  readonly boundary: Readonly<Record<string, BoundaryCondition<NoInfer<T>>>>
  /** Default: what `internal` shows; for a bare `Float64Array`, `scalar`. */
  readonly type?: ValueType
  /** Whether the values lie in the cells or on the points. Default: on the points for a name such as `pointDisplacement`. */
  readonly geometry?: 'vol' | 'point'
}

function typeOf<T>({ context, mesh }: FieldCopies, { type, internal }: FieldDefinition<T>): ValueType {
  if (type ?? isFieldValues(internal)) return type ?? (internal as { type: ValueType }).type
  if (typeof internal !== 'function') return shapeOfValue(internal) ?? 'scalar'
  const centres = (mesh?.ranks.find((rank) => rank.mesh.cellCount > 0) ?? context).mesh.cellCentres()
  return shapeOfValue((internal as (position: number[]) => unknown)([...centres.subarray(0, 3)])) ?? 'scalar'
}

/** Gives each processor patch the values of the cells beyond it, as decomposePar does. */
export function fillProcessorPatches({ context, mesh, ranks, kind }: FieldCopies): void {
  const inside = ranks.map(({ file, rank }) => internalOn(context.stage.peek(file)!, kind, () => rank!.mesh))
  const lists = new PendingLists()
  const uniform = (values: FieldValues, cell: number = 0): Foam =>
    new Foam(valueText(valuesTokens({ ...scatter(values, { targets: [cell] }), uniform: true })))
  const beyond = (near: Piece): Input => {
    // A cyclic patch may turn what has a direction, so there the near side stands in.
    const isKept = kind.type === 'scalar' || !near.patch.dictionary.has('referPatch')
    const side = (isKept && otherSide(mesh!, near)) || near
    const { rank, patch } = side
    const values = inside[rank.index]
    if (values.uniform) return uniform(values)
    if (!context.catalogue.get('patch', patch.type)?.roles?.includes('stitched'))
      return lists.mark(
        scatter(values, { targets: rank.mesh.owner.subarray(patch.start, patch.start + patch.size) }),
      )
    const targets = stitchedCells(side)
    return targets.length > 1 ? lists.mark(scatter(values, { targets })) : uniform(values, targets[0])
  }
  for (const { file, rank } of ranks) {
    for (const patch of rank!.patches.filter(isProcessorPatch))
      context.put(context.stage.document(file), ['boundaryField', patch.name], {
        type: patch.type,
        value: beyond({ rank: rank!, patch }),
      })
    lists.fill(context.stage.document(file), [], (source) => source as FieldValues)
  }
}

/** Removes the conditions that a definition does not give. On a rank, a patch may have what a group or pattern gives it. */
function removeOthers<T>(copies: FieldCopies, field: CaseField<T>, keywords: readonly string[]): void {
  const { revision } = copies.context.stage.document(copies.lead.file)
  const onRank = patchList(copies.lead.rank?.patches ?? [])
  const spelled = new Set(keywords)
  const named = new Set(keywords.flatMap((keyword) => onRank.namedBy(keyword)))
  const isGiven = (name: string): boolean => {
    const patch = onRank.get(name)
    return patch ? isProcessorPatch(patch) || named.has(patch) : spelled.has(name)
  }
  for (const entry of [...revision.dictionary.require('boundaryField').dictionary!])
    if (entry.at?.source === revision.source && !isGiven(spelledKeyword(entry)))
      field.removeCondition(spelledKeyword(entry))
}

/** Makes a field's files say exactly this, whether or not they exist. */
export function defineField<T>(
  context: CaseContext,
  name: string,
  file: string,
  definition: FieldDefinition<T>,
): CaseField<T> {
  const copies = new FieldCopies(context, file, true)
  const className = fieldClass(
    definition.geometry ?? (/^point(?:Displacement|MotionU)/.test(name) ? 'point' : 'vol'),
    typeOf(copies, definition),
  )
  const documents = copies.all.map((copy) => context.stage.document(copy.file, className))
  return context.change(copies.lead.file, () => {
    for (const document of documents) {
      document.set('FoamFile/class', className)
      context.put(document, ['dimensions'], dimensionsSyntax(definition.dimensions))
    }
    const field = new CaseField<T>(context, name, file).setInternal(definition.internal)
    for (const document of documents)
      if (!document.meaning.has('boundaryField')) document.set('boundaryField', {})
    const constrained = copies.patches.all.flatMap((patch) => {
      const type = constraintOf(context, patch)
      return type && !Object.hasOwn(definition.boundary, patch.name)
        ? [[patch.name, { unchecked: { type } }] as const]
        : []
    })
    const conditions = [...Object.entries(definition.boundary), ...constrained]
    const tidy = (): void =>
      removeOthers(
        copies,
        field,
        conditions.map(([keyword]) => keyword),
      )
    if (!copies.hasSetUp) {
      // In a result, a pattern or a group is written to each of its patches, so what takes precedence comes later.
      const precedence = (keyword: string): number =>
        segmentOf(keyword).quoted ? 0 : copies.patches.get(keyword) ? 2 : 1
      conditions.sort(([a], [b]) => precedence(a) - precedence(b))
      tidy()
    }
    field.setConditions(conditions as [string, Given<BoundaryCondition<T>>][])
    if (copies.hasSetUp) tidy()
    fillProcessorPatches(copies)
    return field
  })
}
