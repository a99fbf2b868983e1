// The patches and zones of a mesh.
import { foamError, locating } from '../diagnostics/error'
import { spanOf } from '../diagnostics/source'
import { evaluateDecoded } from '../evaluate/evaluate'
import { decodeData, type DataFile, type ReadOptions } from '../fields/data-file'
import { listNodes, repeated } from '../fields/list'
import { parseFile } from '../syntax/file'
import { Dictionary } from '../values/dictionary'
import type { Entries, Entry } from '../values/entries'
import { TokenReader } from '../values/reader'

/** A named part of the boundary. */
export interface Patch {
  readonly name: string
  readonly type: string
  readonly groups: readonly string[]
  /** The index of its first face. */
  readonly start: number
  /** How many faces it has. */
  readonly size: number
  /** Its entry in polyMesh/boundary, for the likes of `neighbourPatch`. */
  readonly dictionary: Dictionary
}

/** A named set of cells, faces or points. */
export interface Zone {
  readonly name: string
  readonly labels: Int32Array
  /** For a face zone: 1 for each face that is turned. */
  readonly flipMap?: Uint8Array
}

/** The named dictionaries among the entries of a file such as polyMesh/boundary. */
export function namedEntries(entries: Entries): Entry[] {
  const list = [...entries].find(({ form }) => form === 'list')?.dictionary ?? entries
  return [...list].filter(({ keyword, dictionary }) => dictionary && keyword !== 'FoamFile')
}

/** Reads the named dictionaries of such a file. No list in them is converted. */
export function namedDictionaries(file: DataFile, options: ReadOptions): Dictionary[] {
  const { entries, context } = evaluateDecoded(decodeData(file), options, file.settings)
  return namedEntries(entries).map((entry) => new Dictionary(entry, context))
}

/** The groups that a patch is in: those that it names, and the one that its type implies. */
export function groupsOf(patch: Dictionary, type: string): string[] {
  const named = patch.getList('inGroups', []).map(String)
  const implied = /^(?:patch|mappedPatch|generic)$/.test(type) ? [] : /wall$/i.test(type) ? ['wall'] : [type]
  return [...new Set([...named, ...implied])]
}

/** The patches of polyMesh/boundary. */
export function readPatches(file: DataFile, options: ReadOptions): Patch[] {
  return namedDictionaries(file, options).map((dictionary) => {
    const type = dictionary.getString('type')
    const [start, size] = [dictionary.getInteger('startFace'), dictionary.getInteger('nFaces')]
    return {
      name: dictionary.root.keyword,
      type,
      groups: groupsOf(dictionary, type),
      start,
      size,
      dictionary,
    }
  })
}

/** Throws if polyMesh/boundary has two patches of one name, which evaluating it has merged. */
export function insistOnDistinctNames(file: DataFile, patches: readonly Patch[]): void {
  const merged = patches.find(({ dictionary }) => dictionary.require('startFace').replaced)
  if (!merged) return
  const parsed = parseFile(decodeData(file), merged.dictionary.context.release, file.settings.limits)
  const [first, second] = listNodes(parsed)
    .flatMap((list) => (list.kind === 'entry-list' ? list.body.statements : []))
    .flatMap((node) => (node.kind === 'dictionary' && node.keyword.text === merged.name ? node.keyword : []))
  if (!second) return
  const { line } = parsed.source.locate(first.start)
  const message = `Duplicate patch ${merged.name}: line ${line} has a patch of that name already. Rename one of them.`
  throw foamError('duplicate-keyword', message, spanOf(parsed.source, second))
}

function numbersOf(
  { tokens = [], at }: Entry,
  type: 'label' | 'bool',
  { context }: Dictionary,
): Float64Array {
  return locating(at!, () => {
    const [first] = tokens
    const reader = new TokenReader(tokens)
    const typed = first?.kind === 'list' && 'numbers' in first.value ? first.value : undefined
    const list = typed ?? reader.list(() => reader.components(type)[0])
    const numbers = 'items' in list ? Float64Array.from(list.items) : list.numbers()
    return list.repeated ? repeated(numbers, list.count, context.limits.values * 10) : numbers
  })
}

/** The zones of one kind, whose labels must lie below `count`. */
export function readZones(
  file: DataFile,
  options: ReadOptions,
  kind: 'cell' | 'face' | 'point',
  count: number,
): Zone[] {
  return namedDictionaries(file, options).map((zone) => {
    const entry = zone.require(`${kind}Labels`)
    const numbers = numbersOf(entry, 'label', zone)
    const wrong = numbers.findIndex((label) => !(label >= 0 && label < count))
    const name = zone.root.keyword
    if (wrong >= 0) {
      throw foamError(
        'index-out-of-range',
        `Expected a ${kind} from 0 to ${count - 1} in the zone ${name}, but item ${wrong} is ${numbers[wrong]}.`,
        entry.at!,
      )
    }
    const flips = zone.find('flipMap')
    return {
      name,
      labels: Int32Array.from(numbers),
      ...(flips && { flipMap: Uint8Array.from(numbersOf(flips, 'bool', zone)) }),
    }
  })
}
