// One field of a case, and its boundary conditions.
import type { BoundaryCondition } from '../catalogue/generated/types'
import type { Exponents, FieldOf, Given, Quantity } from '../catalogue/value-types'
import { Fault } from '../diagnostics/error'
import type { FieldKind, FieldValues } from '../fields/field'
import { normalised, type ValuesInput } from '../fields/write-field'
import { conditionIn } from '../mesh/mesh'
import { scatter } from '../mesh/shares'
import { internalOn } from '../mesh/zonal'
import type { ValueType } from '../values/compound-list'
import type { Dictionary, Vector } from '../values/dictionary'
import type { Dimensions } from '../values/dimensions'
import type { Entry } from '../values/entries'
import type { Foam } from '../values/foam'
import { dimensionsSyntax, type Place } from '../writers/encode'
import { encodeTyped, loadLibraryOf } from './collection'
import { constraintOf, type CaseContext, type CasePatch } from './context'
import { FieldCopies } from './field-copies'
import { FieldEdit } from './field-edit'
import { wordOf } from './layout'
import { preview } from './preview'

function familiesOf(kind: FieldKind): string[] {
  return [kind.geometry === 'point' ? 'pointPatchField' : 'patchField']
}

/**
 * A field in a time folder. `T` is the type of its values. In a decomposed case it reads what the ranks have, as a
 * whole, and writes every rank, and the undecomposed copy too if there is one.
 */
export class CaseField<T = Quantity> {
  readonly #context: CaseContext
  readonly name: string
  /** Its path within the case, or within each rank's folder. */
  readonly file: string

  /** @internal */
  constructor(context: CaseContext, name: string, file: string) {
    this.#context = context
    this.name = name
    this.file = file
  }

  get type(): ValueType {
    return this.#read(({ kind }) => kind.type)
  }

  get dimensions(): Dimensions {
    return this.#read(({ ranks, lead }) =>
      this.#context.stage.read((ranks[0] ?? lead).file)!.getDimensions('dimensions'),
    )
  }

  /** The values inside the mesh. Zonal ones are worked out on it. */
  internal(): FieldValues {
    return this.#read(
      ({ decomposed, kind }) =>
        decomposed?.internal() ??
        internalOn(this.#context.stage.read(this.file)!, kind, () => this.#context.mesh),
    )
  }

  /** The condition that a solver takes for a patch: by its name, else by a group, else by a pattern. */
  condition(patch: string): BoundaryCondition<T> | undefined {
    return this.#read((copies) => {
      const { file, entry } = this.#entryFor(copies, patch, 'condition')
      if (entry?.dictionary)
        return this.#context.decoder(file).typed(familiesOf(copies.kind), entry, copies.kind.type)
      return copies.patches.get(patch)?.type === 'empty' ? { type: 'empty' } : undefined
    }) as BoundaryCondition<T> | undefined
  }

  /** The type of the condition of each patch. It reads no list, and only one rank for each. @internal */
  conditionTypes(): Map<string, string | undefined> {
    return this.#read((copies) => {
      const typeOn = (patch: string): string | undefined =>
        wordOf(this.#entryFor(copies, patch, 'sample').entry?.dictionary?.exact('type'))
      return new Map(
        copies.patches.all.map(({ name, type }) => [
          name,
          typeOn(name) ?? (type === 'empty' ? type : undefined),
        ]),
      )
    })
  }

  /** Sets the condition of a patch, a group or a quoted pattern. On a patch, a value may be a function of position. */
  setCondition(patch: string, condition: Given<BoundaryCondition<T>>): this {
    return this.setConditions([[patch, condition]])
  }

  /** As `setCondition` for each pair, in one change. @internal */
  setConditions(
    conditions: readonly (readonly [patch: string, condition: Given<BoundaryCondition<T>>])[],
  ): this {
    if (conditions.length === 0) return this
    const context = this.#context
    return this.#change(({ copies }) => {
      const sound = new Set<string>()
      let kind: FieldKind | undefined
      for (const [patch, given] of conditions) {
        const edit = new FieldEdit(copies)
        edit.insistOnPatch(patch)
        kind ??= copies.kind
        const families = familiesOf(kind)
        const known = copies.patches.get(patch)
        const started = this.#started(families[0], given)
        const condition = known ? this.#fitted(known, families[0], started) : started
        // The faces of a stitched patch are not in the mesh, so no list can be made for them.
        const hasFaces = known && !context.catalogue.get('patch', known.type)?.roles?.includes('stitched')
        const place = {
          valueType: kind.type,
          nonuniform: hasFaces ? this.#marking(edit) : undefined,
          isOwnerSide: () => context.layout.isOwnerSide(patch),
        }
        const home = { file: copies.lead.file, path: ['boundaryField'], families }
        const { value, put } = encodeTyped(
          context,
          home,
          patch,
          condition,
          place,
          known && !constraintOf(context, known) ? sound : undefined,
        )
        edit.set(['boundaryField', patch], value, put)
        loadLibraryOf(context, families, value)
      }
    })
  }

  /** Removes the entry of a patch, group or pattern. Returns whether there was one. */
  removeCondition(patch: string): boolean {
    return this.#edit((edit) => edit.remove(['boundaryField', patch]))
  }

  /** Sets the values inside the mesh: one for all, a function of position, or one for each cell. */
  setInternal(values: FieldOf<T> | Foam): this {
    const context = this.#context
    return this.#change((edit) => {
      const place = { valueType: edit.copies.kind.type, nonuniform: this.#marking(edit) }
      const value = context.encoder.value({ type: 'field<Type>' }, values, 'internalField', place)
      const document = context.stage.document(edit.copies.lead.file)
      context.insist(document, (validator) =>
        validator.value({ type: 'field<Type>' }, preview(document, 'internalField', value), place),
      )
      edit.set(['internalField'], value, (...args) => context.put(...args))
    })
  }

  setDimensions(exponents: Exponents): this {
    return this.#change((edit) =>
      edit.set(['dimensions'], dimensionsSyntax(exponents), (...args) => this.#context.put(...args)),
    )
  }

  #read<Result>(read: (copies: FieldCopies) => Result): Result {
    return this.#context.stage.looking(() => read(new FieldCopies(this.#context, this.file)))
  }

  #entryFor(
    copies: FieldCopies,
    name: string,
    reach: 'sample' | 'condition',
  ): { file: Dictionary; entry?: Entry } {
    const known = copies.patches.get(name)
    const onRanks = known && copies.decomposed?.[reach](name)
    if (onRanks) return onRanks
    const file = this.#context.stage.read(copies.lead.file)!
    return { file, entry: conditionIn(file, known ?? { name, type: 'patch', groups: [] }) }
  }

  /** Where a release wants a value to start from, and others do without, it gets that of the first cell. */
  #started(family: string, condition: Given<BoundaryCondition<T>>): Given<BoundaryCondition<T>> {
    const { type: name, value } = (condition ?? {}) as { type?: unknown; value?: unknown }
    const type =
      value === undefined && typeof name === 'string' ? this.#context.catalogue.get(family, name) : undefined
    if (type?.keys.value?.required !== true || !type.roles?.includes('findsOwnValue')) return condition
    return {
      ...condition,
      value: { ...scatter(this.internal(), { targets: [0] }), uniform: true },
    } as typeof condition
  }

  /** On a patch of a constraint type, a condition is that type, or derives from it and says so. */
  #fitted(patch: CasePatch, family: string, condition: Given<BoundaryCondition<T>>): unknown {
    const constraint = constraintOf(this.#context, patch)
    const type =
      'type' in condition && condition.type ? this.#context.catalogue.get(family, condition.type) : undefined
    if (!constraint || !type || type.name === constraint || 'patchType' in condition) return condition
    if (type.lineage.includes(constraint)) return { patchType: constraint, ...condition }
    throw new Fault(
      'constraint-mismatch',
      `${patch.name} is a patch of type ${constraint}, so its condition must be ${constraint} too.`,
    )
  }

  #marking({ lists }: FieldEdit): Place['nonuniform'] {
    return (given, type) =>
      lists.mark(
        typeof given === 'function'
          ? { type, at: given as (position: Vector) => unknown }
          : normalised(given as ValuesInput, type, this.name),
      )
  }

  #edit<Result>(change: (edit: FieldEdit) => Result): Result {
    const context = this.#context
    return context.stage.atomically(() => {
      const copies = new FieldCopies(context, this.file)
      return context.change(copies.lead.file, () => change(new FieldEdit(copies)))
    })
  }

  #change(change: (edit: FieldEdit) => void): this {
    this.#edit(change)
    return this
  }
}
