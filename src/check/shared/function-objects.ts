// The function objects of a case, and the fields that they add to it.
import { wordOf, type CaseLayout } from '../../case/layout'
import { Catalogue } from '../../catalogue/catalogue'
import { withTemplates } from '../../catalogue/packaged'
import type { Entry } from '../../values/entries'
import { entriesBelow } from '../../values/path'

/** The entry that holds the function objects. */
export function functionsOwner(layout: CaseLayout): Entry | undefined {
  const { file, path } = layout.functions
  return layout.peek(file)?.find(path)
}

/** The function objects, enabled or not. */
export function functionEntries(layout: CaseLayout): Entry[] {
  const owner = functionsOwner(layout)
  const entries = owner ? withTemplates(new Catalogue(layout.release), entriesBelow(owner)) : []
  return [...entries].filter(({ keyword, dictionary }) => dictionary && keyword !== 'FoamFile')
}

function fieldsOf({ keyword, dictionary }: Entry, { release }: CaseLayout): string[] | undefined {
  const type = wordOf(dictionary!.exact('type')) ?? ''
  const { roles = [], makes = [] } = Catalogue.everything(release).get('functionObject', type) ?? {}
  if (roles.includes('addsNoField')) return dictionary!.exact('writeFields') ? [...makes] : []
  if (!roles.includes('addsOneField')) return undefined
  return [
    keyword,
    type,
    ...makes,
    ...['field', 'result'].flatMap((key) => wordOf(dictionary!.exact(key)) ?? []),
  ]
}

/** The fields that function objects add; `undefined` if that cannot be known. */
export function fieldsAdded(layout: CaseLayout): string[] | undefined {
  const added = functionEntries(layout).map((entry) => fieldsOf(entry, layout))
  const isKnown = !added.includes(undefined) && !functionsOwner(layout)?.dictionary?.partial
  return isKnown ? added.flatMap((fields) => fields!) : undefined
}
