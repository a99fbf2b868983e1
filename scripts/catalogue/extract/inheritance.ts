// States each key once, at the class that reads it, so that a change to a base class is one changed row.
import type { Class, ClassType } from '../cpp/model'
import type { Source } from '../cpp/source'
import { append, best } from '../cpp/text'
import { pruned, sortedKeys, type Entry, type Keys } from '../data/facts'

/** A selectable type with all its keys. */
export interface Concrete {
  readonly entry: Entry
  readonly type: ClassType
  readonly owners: ReadonlyMap<string, Class>
}

const same = (a: unknown, b: unknown): boolean => JSON.stringify(a) === JSON.stringify(b)

/** Gives the types of a family `extends`, and adds the abstract bases that this needs. */
export class Inheritance {
  readonly entries = new Map<string, Entry>()
  readonly #resolved = new Map<string, Keys>()
  readonly #names = new Map<Class, string>()
  readonly #concrete = new Map<string, Concrete>()

  constructor(
    readonly source: Source,
    readonly types: readonly Concrete[],
    /** The classes whose tables hold the family. */
    readonly roots: readonly Class[],
  ) {
    const isRenamed = ({ entry, type }: Concrete): number => Number(entry.name !== source.declaredName(type))
    for (const concrete of types.toSorted((a, b) => isRenamed(a) - isRenamed(b))) {
      this.#concrete.set(concrete.entry.name, concrete)
      this.entries.set(concrete.entry.name, concrete.entry)
      if (!this.#names.has(concrete.type.class)) this.#names.set(concrete.type.class, concrete.entry.name)
    }
    for (const name of [...this.#concrete.keys()].sort()) this.#finish(name, this.#concrete.get(name)!.type)
  }

  /** The keys that most of the types below a class get from it, as most of them have each. */
  #keysReadBy(owner: Class): Keys | undefined {
    const heirs = this.types.filter(({ type }) =>
      this.source.lineage(type).some((own) => own.class === owner),
    )
    const forms = new Map<string, string[]>()
    for (const { entry, owners } of heirs) {
      const keys = this.#resolved.get(entry.name) ?? entry.keys ?? {}
      for (const [name, key] of Object.entries(keys))
        if (owners.get(name) === owner) append(forms, name, JSON.stringify(key))
    }
    const usual = (texts: string[]): string =>
      best(new Set(texts), (text) => [texts.filter((own) => own === text).length])!
    const shared = [...forms].filter(([, texts]) => 2 * texts.length > heirs.length)
    return forms.size > 0
      ? Object.fromEntries(shared.map(([name, texts]) => [name, JSON.parse(usual(texts))]))
      : undefined
  }

  #ancestors(names: readonly string[]): string[] {
    return names.flatMap((name) => [name, ...this.#ancestors(this.entries.get(name)!.extends ?? [])])
  }

  #parents(type: ClassType): string[] {
    const names: string[] = []
    for (const base of this.source.bases(type)) {
      names.push(...this.#standIns(base))
      // The base of a mixin is its template argument, so whoever uses the mixin lists that base.
      const isMixin =
        base.class.templateParams.length > 0 && !this.#concrete.has(this.#names.get(base.class)!)
      const known = this.#ancestors(names)
      if (isMixin) names.splice(-1, 0, ...this.#parents(base).filter((name) => !known.includes(name)))
    }
    return [...new Set(names)]
  }

  /** The entry for a class, or those for its bases if it needs none. */
  #standIns(type: ClassType): string[] {
    const known = this.#names.get(type.class)
    if (known) return (this.#finish(known, this.#concrete.get(known)?.type ?? type), [known])
    const keys = this.#keysReadBy(type.class)
    if (!keys && !this.source.lineage(type).some((own) => this.roots.includes(own.class)))
      return this.#parents(type)
    const name = this.#freeName(type.class)
    this.#names.set(type.class, name)
    this.entries.set(name, { name, abstract: true, keys })
    this.#finish(name, this.source.type(type.class))
    return [name]
  }

  #freeName({ name, scope }: Class): string {
    const isTaken = (own: string): boolean =>
      this.entries.has(own) || this.types.some(({ entry }) => entry.aliases?.includes(own))
    const qualified = ['Foam', ...scope, name].join('::')
    let free = isTaken(name) ? qualified : name
    for (let i = 2; isTaken(free); i++) free = `${qualified}#${i}`
    return free
  }

  #finish(name: string, type: ClassType): void {
    if (this.#resolved.has(name)) return
    const entry = this.entries.get(name)!
    this.#resolved.set(name, entry.keys ?? {})
    const parents = this.#parents(type).filter((parent) => !this.#ancestors([parent]).includes(name))
    const inherited: Keys = Object.assign({}, ...parents.map((parent) => this.#resolved.get(parent)))
    const all = { ...(entry.abstract && inherited), ...entry.keys }
    this.#resolved.set(name, all)
    const drops = Object.keys(inherited).filter((key) => !Object.hasOwn(all, key))
    const own = Object.entries(all).filter(([key, value]) => !same(inherited[key], value))
    const keys = sortedKeys(Object.fromEntries(own))
    this.entries.set(name, pruned({ ...entry, extends: parents, drops: drops.sort(), keys }))
  }
}
