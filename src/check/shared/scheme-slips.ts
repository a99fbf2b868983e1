// Something that fvSchemes lacks is often there, misspelt.
import { suggest, type Finding } from '../../catalogue/finding'
import { part } from '../../catalogue/parts'
import { SECTIONS } from '../../catalogue/scheme-reader'
import { nearest } from '../../diagnostics/suggest'
import { spelledKeyword, type Entries, type Entry } from '../../values/entries'
import type { Checker } from '../checker'
import type { Schemes } from '../subjects/schemes'

/** The term of a well-known field is no slip for that of another. */
const isOfKnownField = (term: string): boolean =>
  part('quantities').convected.some((field) => term.endsWith(`,${field})`))

const beforeField = (term: string): string => term.slice(0, term.indexOf(',') + 1)

/** The entry that was probably meant to be `keyword`, or else the `fallback` that would do in its place. */
export function slipFor(
  { needs }: Checker,
  home: Entries,
  keyword: string,
  fallback?: string,
): Entry | undefined {
  const wanted = new Set(needs!.terms.map(({ term }) => term))
  const isOtherField = (own: string): boolean =>
    beforeField(own) === beforeField(keyword) && isOfKnownField(own)
  const strangers = [...home.keywords()].filter(
    (own) => !wanted.has(own) && !isOtherField(own) && !Object.hasOwn(SECTIONS, own),
  )
  return home.exact(nearest(keyword, strangers, 2) ?? (fallback && nearest(fallback, strangers, 2)) ?? '')
}

/** Reports the lack of `keyword` at its slip, unless that has been blamed for another. No rule then judges the slip. */
export function blameSlip(
  checker: Checker,
  { file, slips }: Schemes,
  slip: Entry,
  keyword: string,
  { code, message }: Pick<Finding, 'code' | 'message'>,
): void {
  if (slips.has(slip)) return
  slips.add(slip)
  checker.report(file, {
    severity: 'error',
    code,
    message: `${message} Is ${spelledKeyword(slip)} meant to be it?`,
    at: slip.at,
    ...suggest(slip.keyword, [keyword, 'default'], slip.at).repairs,
  })
}
