// The state of following one type's code, and the look-ups that it has made.
import type { Class, ClassType, Routine } from '../cpp/model'
import type { Source } from '../cpp/source'
import type { Tables } from '../cpp/tables'
import type { Guidance } from '../extract/guidance'
import { conditionOf } from './conditions'
import {
  conjuncts,
  is,
  isAbsence,
  isPresence,
  OWN_TYPE,
  plain,
  samePath,
  UNKNOWN,
  type Dict,
  type Found,
  type Path,
  type Presence,
  type Read,
  type Test,
  type Value,
} from './values'

/** What every walk over one tree shares. */
export interface Tree {
  readonly source: Source
  readonly tables: Tables
  /** The family whose types a base class selects. */
  readonly families: ReadonlyMap<Class, string>
  /** Helper classes that are not followed, with the optional keys that each reads. */
  readonly summaries: ReadonlyMap<string, Readonly<Record<string, string>>>
}

/** An object under construction. */
export interface Instance {
  type: ClassType
  readonly members: Map<string, Value>
  /** For a helper, the class that its keys count as read by. */
  readonly owner?: Class
  /** The name that it was selected by. */
  readonly name: string
}

/** One call of a function. */
export interface Frame {
  readonly walk: Walk
  readonly instance: Instance
  /** The class whose method this is. */
  readonly type: ClassType
  readonly file: string
  readonly values: Map<string, Value>
  readonly types: Map<string, string>
  /** How many conditions were open on entry. */
  readonly depth: number
  result?: Value
  /** The variables that the current block shadows. */
  hidden: Map<string, Value>
}

const KEYWORD = /^[\w<>.:+-]+$/

export function newInstance(type: ClassType, owner?: Class, name: string = OWN_TYPE): Instance {
  return { type, members: new Map(), owner, name }
}

/** The class that a frame's look-ups count for. */
export const ownerOf = (frame: Frame): Class => frame.instance.owner ?? frame.type.class

export class Walk {
  readonly reads: Read[] = []
  /** The dictionaries that may have keys of any name. */
  readonly open: Path[] = []
  /** Groups of keys, each of which needs one. */
  readonly oneOf: string[][] = []
  readonly stack: Routine[] = []
  readonly visited = new Set<Routine>()
  conditions: Test[] = []
  /** How many choices of sub-models are being followed. */
  selecting = 0
  late = false

  constructor(
    readonly tree: Tree,
    readonly guidance: Guidance,
    /** The dictionary that a call such as `mesh.solverDict(...)` gives, where such are followed. */
    readonly accessor?: (receiver: string | undefined, method: string, file: string) => Dict | undefined,
  ) {}

  get isInLoop(): boolean {
    return this.conditions.some(({ kind }) => kind === 'loop')
  }

  frame(instance: Instance, type: ClassType, file: string): Frame {
    const variables = { values: new Map(), types: new Map(), hidden: new Map() }
    return { walk: this, instance, type, file, depth: this.conditions.length, ...variables }
  }

  /** Does something that happens only if a test holds. */
  under<T>(test: Test, action: () => T): T {
    const depth = this.conditions.length
    this.conditions.push(...conjuncts(test))
    const result = action()
    this.conditions.length = depth
    return result
  }

  /** Notes the look-up of a key, or of a key and its older names. */
  record(
    frame: Frame,
    { path }: Dict,
    name: Value,
    required: boolean,
    details: Partial<Read> = {},
  ): Found | undefined {
    const names = is(name, 'tuple') ? name.items : [name]
    if (
      names.length === 0 ||
      !names.every((own): own is string => typeof own === 'string' && KEYWORD.test(own))
    ) {
      if (typeof path.at(-1) === 'string' || this.isInLoop) this.open.push(path)
      return undefined
    }
    const [key, ...aliases] = names
    const depth = this.conditions.length
    const read: Read = { path, key, required, owner: ownerOf(frame), late: this.late, depth, ...details }
    if (aliases.length > 0) read.aliases = aliases
    if (required) this.#weaken(read)
    this.reads.push(read)
    return { kind: 'found', read }
  }

  /** A fatal error that is reached when keys are missing makes them required. One that a key leads to refuses it. */
  fatal(frame: Frame, conditions: readonly Test[] = this.conditions): void {
    const [before, last] = [conditions.slice(0, -1), conditions.at(-1)]
    const origin = { owner: ownerOf(frame), late: this.late }
    const need = ({ path, key }: Presence, others: readonly Test[]): void => {
      const weight =
        others.length > 0
          ? { required: 'conditional' as const, ...conditionOf(others, { path, key }) }
          : { required: true }
      this.reads.push({ path, key, ...weight, ...origin })
    }
    if (!last) return
    const causes = last.kind === 'any' ? last.tests : [last]
    if (causes.every(isPresence) && before.length <= frame.depth)
      for (const { path, key } of causes)
        this.reads.push({ path, key, required: false, refused: true, ...origin })
    // One way to the error is that all of some keys are missing.
    for (const cause of last.kind === 'any' && before.length === 0 ? causes : [])
      if (cause.kind === 'all') this.fatal(frame, cause.tests)
    if (!causes.every(isAbsence)) return
    if (last.kind === 'any' || !before.every(isAbsence)) return causes.forEach((cause) => need(cause, before))
    const missing = [...new Map([...before, ...causes].map((test) => [JSON.stringify(test), test])).values()]
    for (const one of missing) need(one, missing.length > 1 ? [UNKNOWN] : [])
    if (missing.length > 1 && missing.every(({ path }) => plain(path).length === 0))
      this.oneOf.push(missing.map(({ key }) => key).sort())
  }

  /** A look-up that would stop the run is needed only as far as it is reached. */
  #weaken(read: Read): void {
    // Inside a sub-dictionary, "if it is there" says nothing more.
    const tests = this.conditions.filter(
      (test) =>
        !isPresence(test) || !samePath(read.path.slice(0, test.path.length + 1), [...test.path, test.key]),
    )
    if (tests.length === 0) return
    const isGuarded = tests.some(
      (test) => isPresence(test) && test.key === read.key && samePath(test.path, read.path),
    )
    read.required = isGuarded ? false : 'conditional'
    if (!isGuarded) Object.assign(read, conditionOf(tests, read))
  }
}
