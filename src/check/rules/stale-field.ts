// A change to `0` that the solver will not see, as it starts from a later time or from the ranks' own copies.
import { relative } from 'pathe'
import { wordOf } from '../../case/layout'
import { parseFieldClass } from '../../fields/field'
import { timeNames } from '../../fields/times'
import { timesInAny } from '../../mesh/ranks'
import { conditionIn } from '../../mesh/mesh'
import type { Entry } from '../../values/entries'
import { itemsOf, type Item } from '../../values/items'
import { switchValue } from '../../values/reader'
import { isText } from '../../values/token'
import type { Checker } from '../checker'
import type { CheckedFile } from '../files'
import type { MeshFacts } from '../mesh-facts'
import type { Start } from '../start'

/** A file that a solver reads, or that was made from the same source, with its mesh. */
interface Reader {
  readonly file: CheckedFile
  readonly mesh: MeshFacts
}

/** An entry of the source that a reader has otherwise. */
interface Lag {
  readonly entry: Entry
  readonly reader: CheckedFile
}

/** The keys that a solver changes as it goes, with the conditions in which they are settings all the same. */
const STATE: ReadonlyMap<string, readonly string[]> = new Map([
  ['value', ['fixedValue']],
  ['gradient', ['fixedGradient']],
  ['refValue', ['mixed']],
  ['refGradient', ['mixed']],
  ['valueFraction', ['mixed']],
])
const DEFAULT_PRECISION = 6

function numbersIn(items: readonly Item[]): number[] {
  return items.flatMap((item) => {
    if (item.kind === 'list' || item.kind === 'repeated') return numbersIn(item.items)
    return item.kind === 'token' && item.token.kind === 'number' ? item.token.value : []
  })
}

const isList = ({ tokens }: Entry): boolean => tokens?.[0]?.value === 'nonuniform'

const hasItems = ({ tokens }: Entry): boolean => tokens![1]?.kind === 'list' && tokens![1].value.count > 0

class Comparison {
  readonly #tolerance: number

  constructor(readonly checker: Checker) {
    const digits = checker.layout.control?.find('writePrecision')?.tokens?.[0]?.value
    this.#tolerance = 10 ** (1 - Math.min(DEFAULT_PRECISION, typeof digits === 'number' ? digits : Infinity))
  }

  /** For each patch, the first entry that some reader has otherwise. */
  conditions(source: CheckedFile, readers: readonly Reader[]): Map<string, Lag> {
    const lags = new Map<string, Lag>()
    for (const { file, mesh } of readers) {
      for (const patch of mesh.known) {
        if (patch.size === 0 || patch.groups.includes('processor') || lags.has(patch.name)) continue
        const [own, theirs] = [source, file].map(({ dictionary }) => conditionIn(dictionary, patch))
        const entry = own?.dictionary && theirs?.dictionary && this.#firstDifference(own, theirs)
        if (entry) lags.set(patch.name, { entry, reader: file })
      }
    }
    return lags
  }

  /** A list may well be one value on some ranks, but not the same one on all. Two lists are not compared. */
  internal(source: CheckedFile, readers: readonly Reader[]): Lag | undefined {
    const entry = source.dictionary.find('internalField')
    const theirs = readers.map(({ file }) => file.dictionary.find('internalField'))
    if (!entry || theirs.includes(undefined)) return undefined
    const isOneValue = (): boolean => theirs.every((own) => !isList(own!) && !this.#differs(theirs[0]!, own!))
    const index = isList(entry)
      ? isOneValue()
        ? 0
        : -1
      : theirs.findIndex((own) => this.#differs(entry, own!))
    return index < 0 ? undefined : { entry, reader: readers[index].file }
  }

  #firstDifference({ dictionary: own }: Entry, { dictionary: theirs }: Entry): Entry | undefined {
    const [type, other] = [own!, theirs!].map((entries) => {
      const name = wordOf(entries.exact('type'))
      return name && (this.checker.catalogue.get('patchField', name)?.name ?? name)
    })
    if (type !== other) return own!.exact('type')
    return [...own!].find((entry) => {
      const counterpart = theirs!.exact(entry.keyword)
      const isSetting = STATE.get(entry.keyword)?.includes(type!) ?? entry.keyword !== 'type'
      return isSetting && counterpart && this.#differs(entry, counterpart)
    })
  }

  /** A solver writes a value in its own way (`constant 5` for `5`, `1` for `on`), so only like is compared with like. */
  #differs(own: Entry, theirs: Entry): boolean {
    if (own.dictionary && theirs.dictionary) return this.#firstDifference(own, theirs) !== undefined
    if (!own.tokens || !theirs.tokens || own.failed || theirs.failed || isList(own)) return false
    if (isList(theirs)) return own.tokens[0]?.value === 'uniform' && hasItems(theirs)
    const [a, b] = [numbersIn(itemsOf(own.tokens)), numbersIn(itemsOf(theirs.tokens))]
    if (a.length > 0 && b.length > 0)
      return a.length !== b.length || a.some((x, i) => Math.abs(x - b[i]) > this.#tolerance * Math.abs(x))
    const [[word], [otherWord]] = [own.tokens, theirs.tokens]
    if (own.tokens.length + theirs.tokens.length !== 2 || !isText(word) || !isText(otherWord)) return false
    return (switchValue(word.value) ?? word.value) !== (switchValue(otherWord.value) ?? otherWord.value)
  }
}

/** A solver writes a field that it only derives with nothing but `calculated`, whatever lay in `0` under its name. */
function isDerived({ catalogue }: Checker, { dictionary }: CheckedFile): boolean {
  const types = [...(dictionary.find('boundaryField')?.dictionary ?? [])].map((entry) =>
    wordOf(entry.dictionary?.exact('type')),
  )
  return types.every((type) => type === 'calculated' || catalogue.get('patch', type ?? '')?.constraint)
}

function changedAt({ layout }: Checker, { path, trace }: CheckedFile): number | undefined {
  const paths = [path, ...trace.includes.filter(({ found }) => found).map((include) => include.path)]
  const times = paths.map((own) => layout.host.stat(own)?.modified)
  return times.includes(undefined) ? undefined : Math.max(...(times as number[]))
}

/** Compares one field of a time that people edit with what the solver will read. */
function checkField(start: Start, comparison: Comparison, field: string, time: string): void {
  const { checker } = start
  const { layout, files, preparation } = checker
  const sound = (name: string): CheckedFile[] =>
    [files.get(name) ?? []].flat().filter(({ broken }) => !broken)
  const readersAt = (own: string): Reader[] =>
    start.isOnRanks
      ? start
          .copies(field, own)
          .flatMap(({ name, rank }) => sound(name).map((file) => ({ file, mesh: start.meshOf(rank) })))
      : sound(layout.name(`${own}/${field}`)).map((file) => ({ file, mesh: checker.mesh }))
  const [source] = sound(layout.name(`${time}/${field}`))
  const readers = readersAt(start.time)
  if (!source || readers.length === 0 || !parseFieldClass(wordOf(source.dictionary.find('FoamFile/class'))))
    return

  if (time !== start.time && isDerived(checker, readers[0].file)) return

  // A difference alone shows nothing: the restart may have been changed on purpose. The source must have been
  // changed after something was made from it, as the files' times show, or the ranks' copies of the source do.
  const later = (
    start.isOnRanks ? timesInAny(layout.host, start.rankFiles.leaders) : layout.timeFolders.slice(1)
  ).filter((own) => Number(own) >= (Number(time) || 0))
  const made = [...later.slice(0, 2), start.time].flatMap((own) => {
    const name = layout.name(`${own}/${field}`)
    const copy = files.get((start.isOnRanks ? start.rankFiles.first(name) : name) ?? name)
    return (copy && layout.host.stat(copy.path)?.modified) ?? []
  })
  const isNewer = (changedAt(checker, source) ?? Infinity) > Math.min(...made)
  const isTelling = start.isOnRanks && !preparation.changesFields && time !== '0.orig'
  const witnesses = isTelling && !isNewer ? readersAt(time) : undefined
  const diverged = witnesses?.length ? comparison.conditions(source, witnesses) : undefined
  const isLag = ([patch]: [string, Lag]): boolean => isNewer || (diverged?.has(patch) ?? isTelling)
  const lags = [...comparison.conditions(source, readers)].filter(isLag)
  const inside = isNewer && time === start.time ? comparison.internal(source, readers) : undefined

  const target = `${start.time}/${field}`
  const advice =
    time === start.time
      ? 'Run decomposePar -fields, or make the change with --parallel.'
      : `To restart with it, make the change in ${layout.name(target)}${start.isOnRanks ? ' with --parallel' : ''}.`
  const report = (what: string, { entry, reader }: Lag): void =>
    checker.report(source, {
      severity: 'warning',
      code: 'stale-field',
      message: `The solver will read ${relative(layout.dir, reader.path)}, which lags behind: it has another ${what}. ${advice}`,
      at: entry.at?.source === source.parsed.source ? entry.at : source.dictionary.find('boundaryField')?.at,
    })
  for (const [patch, lag] of lags) report(`${lag.entry.keyword} on ${patch}`, lag)
  if (inside) report('internalField', inside)
}

/** Ranks that end before the time that the case itself has come to. */
function checkRankTimes({ checker, rankFiles, time, isOnRanks, isResult }: Start): void {
  const { layout } = checker
  const last = timesInAny(layout.host, rankFiles.leaders).at(-1)
  const control = checker.open('system/controlDict')
  if (isOnRanks || !isResult || layout.region || !control || !(Number(last) < Number(time))) return
  checker.report(control, {
    severity: 'warning',
    code: 'stale-field',
    message: `The case starts from ${time}, but its ranks lag behind: they end at ${last}. Before a parallel run, run decomposePar -fields -time ${time}.`,
    at: control.dictionary.find('startFrom')?.at,
  })
}

/** Says where the files that the solver will read lag behind those that people edit. */
export function checkStaleFields(start: Start): void {
  const { layout } = start.checker
  checkRankTimes(start)
  if (!start.isOnRanks && !start.isResult) return
  const own = timeNames(layout.host, layout.dir)
  const first = Number(own[0]) === Number(layout.timeFolders[0]) ? own[0] : '0.orig'
  const comparison = new Comparison(start.checker)
  for (const time of new Set([first, ...(start.isOnRanks ? [start.time] : [])]))
    for (const field of layout.fieldFiles(start.time)) checkField(start, comparison, field, time)
}
