// The function objects of a case, and the fields that they add to it.
import { wordOf, type CaseLayout } from '../../case/layout'
import type { Entry } from '../../values/entries'
import { entriesBelow } from '../../values/path'

/** Function objects that add no field of their own, or only ones that are named after their input. */
const CONSUMERS =
  /^(?:probes|patchProbes|forces|forceCoeffs|field(?:MinMax|Average)|(?:surface|vol)FieldValue|surfaces|sets|stream[lL]ines?|solverInfo|residuals|runTimeControl|abort|timeInfo|readFields)$/
/** What a consumer may add if it has `writeFields`. */
const WRITTEN_FIELDS = ['force', 'moment']
/** Function objects that add one field, named after the object, its type, or its `field` or `result`. */
const PRODUCERS = [
  'yPlus',
  'wallShearStress',
  'wallHeatFlux',
  'Q',
  'vorticity',
  'Lambda2',
  'enstrophy',
  'scalarTransport',
]
/** The field of a scalarTransport that names none. */
const DEFAULT_SCALAR = 's'

/** The entry that holds the function objects. */
export function functionsOwner(layout: CaseLayout): Entry | undefined {
  const { file, path } = layout.functions
  return layout.peek(file)?.find(path)
}

/** The function objects, enabled or not. */
export function functionEntries(layout: CaseLayout): Entry[] {
  const owner = functionsOwner(layout)
  return owner
    ? [...entriesBelow(owner)].filter(({ keyword, dictionary }) => dictionary && keyword !== 'FoamFile')
    : []
}

function fieldsOf({ keyword, dictionary }: Entry): string[] | undefined {
  const type = wordOf(dictionary!.exact('type')) ?? ''
  if (CONSUMERS.test(type)) return dictionary!.exact('writeFields') ? WRITTEN_FIELDS : []
  if (!PRODUCERS.includes(type)) return undefined
  return [
    keyword,
    type,
    DEFAULT_SCALAR,
    ...['field', 'result'].flatMap((key) => wordOf(dictionary!.exact(key)) ?? []),
  ]
}

/** The fields that function objects add; `undefined` if that cannot be known. */
export function fieldsAdded(layout: CaseLayout): string[] | undefined {
  const added = functionEntries(layout).map(fieldsOf)
  const isKnown = !added.includes(undefined) && !functionsOwner(layout)?.dictionary?.partial
  return isKnown ? added.flatMap((fields) => fields!) : undefined
}
