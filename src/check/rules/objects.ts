// Options and function objects: their types and keys, and the names that they refer to.
import { optionHomes } from '../../case/options'
import { wordOf } from '../../case/layout'
import { suggest } from '../../catalogue/finding'
import { Layout } from '../../catalogue/layout'
import type { CatalogueType } from '../../catalogue/model'
import type { Entry } from '../../values/entries'
import { entriesBelow } from '../../values/path'
import { nameMatcher } from '../../values/pattern'
import { isText, type TextToken } from '../../values/token'
import { DERIVED_FIELDS } from '../applications'
import type { Checker, Weight } from '../checker'
import type { CheckedFile } from '../files'
import { isOn } from '../needs'

/** Function objects that add no field of their own, or only ones that are named after their input. */
const CONSUMERS =
  /^(?:probes|patchProbes|forces|forceCoeffs|field(?:MinMax|Average)|(?:surface|vol)FieldValue|surfaces|sets|stream[lL]ines?|solverInfo|residuals|runTimeControl|abort|timeInfo|readFields)$/

interface Subject {
  readonly file: CheckedFile
  readonly entry: Entry
  readonly type: CatalogueType
  readonly weight: Weight
}

function namesIn(entry: Entry | undefined): TextToken[] {
  if (!entry || entry.failed) return []
  const nested = [...entriesBelow(entry)].map(({ keyword, at }): TextToken => ({
    kind: 'word',
    value: keyword,
    at,
  }))
  return nested.length > 0 ? nested : (entry.tokens?.filter(isText) ?? [])
}

function reportUnknown(
  checker: Checker,
  { file, weight }: Subject,
  tokens: readonly TextToken[],
  known: readonly string[],
  code: string,
  what: string,
  stops: boolean,
): void {
  for (const { value, kind, at } of tokens) {
    if (known.some(nameMatcher(value, kind === 'string'))) continue
    const { advice, repairs } = suggest(value, known, at)
    const choices =
      advice ||
      (known.length > 0 && known.length <= 12
        ? ` There ${known.length > 1 ? 'are' : 'is'} ${known.join(', ')}.`
        : '')
    checker.report(
      file,
      {
        severity: stops ? 'error' : 'warning',
        code,
        message: `There is no ${what} ${value}.${choices}`,
        at,
        ...repairs,
      },
      weight,
    )
  }
}

function checkMeshNames(checker: Checker, subject: Subject): void {
  const { mesh, preparation } = checker
  const { type, entry } = subject
  const layout = new Layout(type, entry.dictionary!)
  const find = (key: string): Entry | undefined => (type.keys[key] ? layout.find(key) : undefined)
  const mode = wordOf(find('selectionMode') ?? find('select') ?? find('regionType'))
  const named = (kind: string): TextToken[] => {
    const isChosen = mode === undefined || mode === kind || (kind !== 'cellZone' && !find('regionType'))
    const own = [
      ...(find(kind)?.tokens ? namesIn(find(kind)) : []),
      ...(mode === kind && find('regionType') ? namesIn(find('name')) : []),
    ]
    return isChosen ? own.filter(({ value }) => value !== 'all' && value !== 'none') : []
  }
  if (mesh.patches) {
    const known = [...new Set(mesh.patches.flatMap(({ name, groups }) => [name, ...groups]))]
    reportUnknown(checker, subject, named('patch'), known, 'unknown-patch', 'patch', true)
    reportUnknown(checker, subject, namesIn(find('patches')), known, 'unknown-patch', 'patch', false)
  }
  for (const kind of ['cell', 'face'] as const) {
    const wanted = named(`${kind}Zone`).filter(({ value }) => !preparation.makesZone(value))
    const zones = wanted.length > 0 ? mesh.zones(kind) : undefined
    if (zones) reportUnknown(checker, subject, wanted, zones, 'unknown-zone', `${kind} zone`, true)
  }
}

function checkFieldNames(checker: Checker, subject: Subject, made: readonly string[]): void {
  const { needs, layout } = checker
  if (!needs?.complete || layout.fieldFiles().length === 0) return
  const { type, entry } = subject
  const own = new Layout(type, entry.dictionary!)
  const keys =
    type.family === 'functionObject' ? ['fields'] : ['fields', 'sources', 'injectionRateSuSp', 'fieldValues']
  const tokens = keys
    .flatMap((key) => (type.keys[key] ? namesIn(own.find(key)) : []))
    .filter(({ value, kind }) => kind === 'word' && !DERIVED_FIELDS.test(value))
  reportUnknown(
    checker,
    subject,
    tokens,
    [...new Set([...layout.fieldFiles(), ...needs.fields.keys(), ...made])],
    'unknown-field',
    'field',
    false,
  )
}

function functionEntries({ layout }: Checker): Entry[] {
  const { file, path } = layout.functions
  const owner = layout.peek(file)?.find(path)
  return owner
    ? [...entriesBelow(owner)].filter(({ keyword, dictionary }) => dictionary && keyword !== 'FoamFile')
    : []
}

/** The fields that function objects add; `undefined` if that cannot be known. */
function fieldsMade(checker: Checker): string[] | undefined {
  const { file, path } = checker.layout.functions
  const all = functionEntries(checker)
  const typeOf = ({ dictionary }: Entry): string => wordOf(dictionary!.exact('type')) ?? ''
  const isPlain = (entry: Entry): boolean =>
    CONSUMERS.test(typeOf(entry)) ||
    /^(?:yPlus|wallShearStress|wallHeatFlux|Q|vorticity|Lambda2|enstrophy|scalarTransport)$/.test(
      typeOf(entry),
    )
  if (!all.every(isPlain) || checker.layout.peek(file)?.find(path)?.dictionary?.partial) return undefined
  return all.flatMap((entry) =>
    CONSUMERS.test(typeOf(entry))
      ? entry.dictionary!.exact('writeFields')
        ? ['force', 'moment']
        : []
      : [
          entry.keyword,
          typeOf(entry),
          's',
          ...['field', 'result'].flatMap((key) => wordOf(entry.dictionary!.exact(key)) ?? []),
        ],
  )
}

function checkObject(
  checker: Checker,
  file: CheckedFile,
  families: readonly string[],
  entry: Entry,
  read: boolean,
): void {
  const entries = entry.dictionary!
  const weight = { read, owner: entries }
  const type = checker.judge(file, weight, (validator) => validator.typed(families, entry))
  const region = wordOf(entries.exact('region'))
  const isHere =
    families[0] !== 'functionObject' ||
    ((region ?? checker.layout.region) === checker.layout.region && checker.layout.regions.length === 0)
  if (!type || !isHere || !isOn(entries.exact('active'), true)) return
  checkMeshNames(checker, { file, entry, type, weight })
  const made = fieldsMade(checker)
  if (made) checkFieldNames(checker, { file, entry, type, weight }, made)
}

/** Checks a region's fvOptions, or its fvModels and fvConstraints. */
export function checkOptions(checker: Checker): void {
  const read = checker.needs?.application.physics !== 'laminar'
  for (const { file: name, path, families } of optionHomes(checker.layout)) {
    const file = checker.open(name, read)
    for (const entry of file?.dictionary.find(path)?.dictionary ?? []) {
      if (entry.dictionary && entry.keyword !== 'FoamFile') checkObject(checker, file!, families, entry, read)
    }
  }
}

/** Checks the function objects. */
export function checkFunctions(checker: Checker): void {
  const { layout } = checker
  const file = checker.open(layout.functions.file)
  for (const entry of file ? functionEntries(checker) : []) {
    const entries = entry.dictionary!
    if (isOn(entries.exact('enabled'), true))
      checkObject(checker, file!, ['functionObject'], entry, layout.release.traits.functionErrorsStop)
  }
}
