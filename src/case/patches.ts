// Finding patches by the keywords that name them.
import { keywordOf } from '../values/input'
import { segmentOf } from '../values/path'
import type { CasePatch } from './context'

/** The patches of a mesh, by name and by group. */
export class PatchList<Patch extends CasePatch = CasePatch> {
  readonly #byName = new Map<string, Patch>()
  readonly #byKeyword = new Map<string, Patch[]>()

  constructor(readonly all: readonly Patch[]) {
    for (const patch of all) {
      if (!this.#byName.has(patch.name)) this.#byName.set(patch.name, patch)
      for (const keyword of new Set([patch.name, ...patch.groups])) {
        if (!this.#byKeyword.has(keyword)) this.#byKeyword.set(keyword, [])
        this.#byKeyword.get(keyword)!.push(patch)
      }
    }
  }

  /** The names of the patches and of their groups. */
  get keywords(): Iterable<string> {
    return this.#byKeyword.keys()
  }

  get(name: string): Patch | undefined {
    return this.#byName.get(name)
  }

  /** The patches to which a keyword of `boundaryField` would apply, if they had no entry of their own. */
  namedBy(keyword: string): readonly Patch[] {
    const segment = segmentOf(keyword)
    if (!segment.quoted) return this.#byKeyword.get(keyword) ?? []
    const matches = keywordOf(segment).pattern!
    return this.all.filter(({ name }) => matches(name))
  }
}

const lists = new WeakMap<readonly CasePatch[], PatchList>()

/** The list of some patches, which is made once. */
export function patchList<Patch extends CasePatch>(patches: readonly Patch[]): PatchList<Patch> {
  if (!lists.has(patches)) lists.set(patches, new PatchList(patches))
  return lists.get(patches) as PatchList<Patch>
}
