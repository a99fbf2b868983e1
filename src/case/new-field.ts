import type { BoundaryCondition } from '../catalogue/types.generated'
import type { Exponents, FieldOf, Given, Quantity } from '../catalogue/value-types'
import { shapeOfValue } from '../catalogue/kinds'
import { isFieldValues } from '../fields/field'
import type { ValueType } from '../values/compound-list'
import { spelledKeyword } from '../values/entries'
import { fieldClass } from '../values/stringify'
import type { CaseContext } from './context'
import { CaseField, constraintOf } from './field'

/** A whole field. */
export interface FieldDefinition<T = Quantity> {
  readonly dimensions: Exponents
  readonly internal: FieldOf<T>
  /** By patch, group or quoted pattern. Patches such as `empty` ones get their own type without being named. */
  readonly boundary: Readonly<Record<string, BoundaryCondition<NoInfer<T>>>>
  /** Default: what `internal` shows; for a bare `Float64Array`, `scalar`. */
  readonly type?: ValueType
}

function typeOf<T>(context: CaseContext, { type, internal }: FieldDefinition<T>): ValueType {
  if (type ?? isFieldValues(internal)) return type ?? (internal as { type: ValueType }).type
  const sample =
    typeof internal === 'function'
      ? (internal as (position: number[]) => unknown)([...context.mesh.cellCentres().subarray(0, 3)])
      : internal
  return shapeOfValue(sample) ?? 'scalar'
}

/** Makes a field's file say exactly this, whether or not it exists. */
export function defineField<T>(
  context: CaseContext,
  name: string,
  file: string,
  definition: FieldDefinition<T>,
): CaseField<T> {
  const className = fieldClass('vol', typeOf(context, definition))
  context.stage.document(file, className)
  return context.change(file, (document) => {
    document.set('FoamFile/class', className)
    const field = new CaseField<T>(context, name, file)
      .setDimensions(definition.dimensions)
      .setInternal(definition.internal)
    const constrained = context.patches.flatMap((patch) => {
      const type = constraintOf(context, patch)
      return type && !Object.hasOwn(definition.boundary, patch.name)
        ? [[patch.name, { unchecked: { type } }] as const]
        : []
    })
    const conditions = [...Object.entries(definition.boundary), ...constrained]
    if (!document.revision.dictionary.has('boundaryField')) document.set('boundaryField', {})
    for (const [patch, condition] of conditions)
      field.setCondition(patch, condition as Given<BoundaryCondition<T>>)
    const own = [...document.revision.dictionary.require('boundaryField').dictionary!].filter(
      ({ at }) => at?.source === document.revision.source,
    )
    for (const entry of own)
      if (!conditions.some(([patch]) => patch === spelledKeyword(entry)))
        field.removeCondition(spelledKeyword(entry))
    return field
  })
}
