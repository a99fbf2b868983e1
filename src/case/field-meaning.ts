// What a solver takes from a field's file, and how an edit changes that.
import { conditionIn } from '../mesh/mesh'
import type { Dictionary } from '../values/dictionary'
import { compareEntries } from '../values/diff'
import { Entries, type Entry } from '../values/entries'
import { segmentsOf, walk } from '../values/path'
import type { CasePatch } from './context'
import { wordOf } from './layout'

export const BOUNDARY = 'boundaryField'
export const INTERNAL = 'internalField'
/** The other entries at the top of a field are there for macros. */
const READ_BY_SOLVERS = ['dimensions', INTERNAL, 'referenceLevel', 'sources']

type Path = readonly string[]

/** Whether a path leads into the condition of a patch, a group or a pattern. */
export const isOfPatch = (path: Path): boolean => path[0] === BOUNDARY && path.length > 1

/** A copy, since a draft changes the long dictionaries of its meaning in place. */
function frozen(entry: Entry): Entry {
  return entry.dictionary
    ? { ...entry, dictionary: new Entries(Array.from(entry.dictionary, frozen)) }
    : entry
}

function conditionsOf(file: Dictionary, patches: readonly CasePatch[]): Entry[] {
  return patches.flatMap((patch): Entry | [] => {
    const dictionary = conditionIn(file, patch)?.dictionary
    return dictionary ? { keyword: patch.name, dictionary } : []
  })
}

const othersOf = (file: Dictionary): Entry[] =>
  READ_BY_SOLVERS.flatMap((keyword) => file.entries.exact(keyword) ?? [])

/** A field's file before an edit, with a condition under the name of each patch. */
export class FieldMeaning {
  readonly #others: Entry[]
  readonly #reached: Entries

  /** `reach` has the patches whose entry is about to be edited. */
  constructor(
    readonly file: Dictionary,
    readonly patches: readonly CasePatch[],
    readonly reach: readonly CasePatch[],
  ) {
    this.#others = othersOf(file).map(frozen)
    this.#reached = new Entries(conditionsOf(file, reach).map(frozen))
  }

  /** What has changed outside the paths in `done`, with each path's new entry. The patches in `bare` count as new. */
  changesTo(
    after: Dictionary,
    done: readonly Path[],
    bare: readonly string[],
  ): { path: Path; entry?: Entry }[] {
    // A draft keeps its meaning for as long as no edit affects an entry other than its own.
    const patches = after === this.file ? this.reach : this.patches
    const reach = new Set(this.reach)
    const before = new Entries(
      patches.flatMap((patch) =>
        reach.has(patch) ? (this.#reached.exact(patch.name) ?? []) : conditionsOf(this.file, [patch]),
      ),
    )
    const now = new Entries(conditionsOf(after, patches))
    const typeIn = (conditions: Entries, name: string): string | undefined =>
      wordOf(conditions.exact(name)?.dictionary?.exact('type'))
    const isBare = new Set(bare)
    const known = new Entries([...before].filter(({ keyword }) => !isBare.has(keyword)))
    const old = new Entries([...this.#others, { keyword: BOUNDARY, dictionary: known }])
    const next = new Entries([...othersOf(after), { keyword: BOUNDARY, dictionary: now }])

    const keyOf = (path: Path): string => path.join('\0')
    const isDone = new Set(done.map(keyOf))
    const paths = new Map<string, Path>()
    for (const { path } of compareEntries(old, next)) {
      // What a solver has added to a condition means nothing to one of another type.
      const own =
        isOfPatch(path) && typeIn(before, path[1]) !== typeIn(now, path[1]) ? path.slice(0, 2) : path
      if (!path.some((_, i) => isDone.has(keyOf(path.slice(0, i + 1))))) paths.set(keyOf(own), own)
    }
    const root = { keyword: '', dictionary: next }
    return Array.from(paths.values(), (path) => ({
      path,
      entry: walk(root, segmentsOf(path))[path.length - 1],
    }))
  }
}
