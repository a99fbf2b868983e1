// The fields that a solver starts from, for rules that reason about several at once.
import type { Side } from '../case/block-geometry'
import type { CasePatch } from '../case/context'
import type { CatalogueType } from '../catalogue/model'
import { dot, magnitude } from '../mesh/bounds'
import { conditionEntry } from '../mesh/mesh'
import type { Vector } from '../values/dictionary'
import type { Entry } from '../values/entries'
import type { Checker } from './checker'
import { blocksOf } from './domain'
import type { Needs } from './needs'
import { numberIn, vectorIn } from './shared/values'
import type { Field } from './subjects/fields'

/** A field's condition on one patch. */
export interface OnPatch {
  readonly patch: CasePatch
  readonly entry: Entry
  /** Missing if it is not known. */
  readonly type?: CatalogueType
  /** The entry of the value that it holds the field at, if it does and that is given as it is. */
  readonly fixed?: Entry
}

/** A patch with one velocity that is not zero. */
export interface Stream extends OnPatch {
  readonly velocity: Vector
  /** Missing if the shape of the patch is not known. */
  readonly sides?: readonly Side[]
  /** In m³/s; missing likewise. */
  readonly inflow?: number
}

/** The fields of one region, as they are now. */
export class Flow {
  readonly #conditions = new Map<string, OnPatch[]>()

  constructor(
    readonly checker: Checker,
    readonly needs: Needs,
    readonly fields: ReadonlyMap<string, Field>,
  ) {}

  /** The entry of a field's `internalField`. */
  internal(name: string): Entry | undefined {
    return this.fields.get(name)?.file.dictionary.find('internalField')
  }

  /** A field's conditions on the patches that are known so far, but for empty ones. */
  conditions(name: string): OnPatch[] {
    if (!this.#conditions.has(name)) this.#conditions.set(name, this.#read(name))
    return this.#conditions.get(name)!
  }

  /** The patches, other than walls, that have one velocity which is not zero. */
  get streams(): Stream[] {
    return this.conditions('U').flatMap((own) => {
      const velocity = vectorIn(own.fixed)
      if (!velocity || magnitude(velocity) === 0 || this.isWall(own.patch)) return []
      const sides = blocksOf(this.checker)?.sidesOf(own.patch.name)
      return {
        ...own,
        velocity,
        sides,
        inflow: sides?.reduce((sum, { area }) => sum - dot(area, velocity), 0),
      }
    })
  }

  /** The fastest velocity that the case states, in its cells or on a patch. */
  get velocity(): Vector | undefined {
    const stated = [this.internal('U'), ...this.conditions('U').map(({ fixed }) => fixed)].flatMap((entry) =>
      vectorIn(entry) ? [vectorIn(entry)!] : [],
    )
    const [fastest] = stated.sort((a, b) => magnitude(b) - magnitude(a))
    return fastest && magnitude(fastest) > 0 ? fastest : undefined
  }

  /** The entries that give a scalar field one value: its own, and those that patches hold it at. */
  levels(name: string): { entry: Entry; value: number; where: string }[] {
    const places = [
      { entry: this.internal(name), where: 'in the cells' },
      ...this.conditions(name).map(({ fixed, patch }) => ({ entry: fixed, where: `on ${patch.name}` })),
    ]
    return places.flatMap(({ entry, where }) =>
      numberIn(entry) === undefined ? [] : { entry: entry!, value: numberIn(entry)!, where },
    )
  }

  isWall({ type }: CasePatch): boolean {
    return this.checker.catalogue.get('patch', type)?.lineage.includes('wall') ?? false
  }

  #read(name: string): OnPatch[] {
    const field = this.fields.get(name)
    const entries = field?.file.dictionary.find('boundaryField')?.dictionary
    const patches = entries
      ? field!.mesh.known.filter(({ type, size }) => type !== 'empty' && size !== 0)
      : []
    return patches.flatMap((patch) => {
      const entry = conditionEntry(entries!, patch)
      if (!entry?.dictionary) return []
      const type = this.checker.typeOf(['patchField'], entry, field!.valueType)
      return { patch, entry, type, fixed: type?.fixes ? entry.dictionary.exact(type.fixes) : undefined }
    })
  }
}
