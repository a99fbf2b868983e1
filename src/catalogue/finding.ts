import { replacement, type Fix, type Severity } from '../diagnostics/diagnostic'
import { textOf, type Span } from '../diagnostics/source'
import { nearest } from '../diagnostics/suggest'
import { describeRelease, releaseOf } from '../releases/release'
import { Catalogue } from './catalogue'
import { kinOf, nounOf } from './families'
import { typeInstead } from './renames'
import type { Entry } from '../values/entries'

/** Something in a dictionary that the catalogue does not allow. */
export interface Finding {
  readonly severity: Severity
  readonly code: string
  readonly message: string
  readonly at?: Span
  readonly fix?: Fix
  readonly suggestions?: readonly Fix[]
  /** For an unknown type: a known name is close to it, or another release has it. */
  readonly kinship?: 'near' | 'elsewhere'
  /** No release has such a type. */
  readonly isUnknownEverywhere?: boolean
}

/** Writes one name for another. That is certain only if the two differ in nothing but case. */
export function repairsOf(
  name: string,
  match: string,
  at: Span | undefined,
): Pick<Finding, 'fix' | 'suggestions'> {
  if (!at || textOf(at) !== name) return {}
  const fix = replacement(`Write ${match}`, at, match)
  return match.toLowerCase() === name.toLowerCase() ? { fix } : { suggestions: [fix] }
}

/** ` Did you mean x?`, and the repair. */
export function suggest(
  name: string,
  candidates: Iterable<string>,
  at: Span | undefined,
): { match?: string; advice: string; repairs: Pick<Finding, 'fix' | 'suggestions'> } {
  const match = nearest(name, candidates, Math.min(3, Math.max(1, Math.floor(name.length / 3))))
  if (match === undefined) return { advice: '', repairs: {} }
  return { match, advice: ` Did you mean ${match}?`, repairs: repairsOf(name, match, at) }
}

/** The finding of a name that selects nothing in any of some families. */
export function unknownType(
  catalogue: Catalogue,
  families: readonly string[],
  name: string,
  at: Span | undefined,
): Finding {
  const names = families.flatMap((family) => catalogue.names(family))
  const { advice, repairs } = suggest(name, names, at)
  const everything = Catalogue.everything(catalogue.release)
  const elsewhere = families.flatMap(kinOf).some((family) => everything.get(family, name))
  const choices =
    !advice && names.length > 0 && names.length <= 15 ? ` There are ${names.join(', ')}.` : advice
  const noun = nounOf(families[0])
  const message = catalogue.isAhead
    ? `${describeRelease(releaseOf(catalogue.release.line))}, the newest release that foamdict knows, has no ${noun} ${name}.${advice}`
    : elsewhere
      ? `${describeRelease(catalogue.release)} has no ${noun} ${name}; another release does.${typeInstead(catalogue, families, name) || advice}`
      : `There is no ${noun} ${name}.${choices}`
  return {
    severity: catalogue.isAhead ? 'warning' : 'error',
    code: 'unknown-type',
    message,
    at,
    ...repairs,
    kinship: elsewhere ? 'elsewhere' : advice ? 'near' : undefined,
    isUnknownEverywhere: !elsewhere,
  }
}

/** The finding of an entry whose token at some index is the keyword of the next entry. */
export function joined({ keyword, tokens, at: own }: Entry, index: number, severity: Severity): Finding {
  const [last, next] = [tokens![index - 1].at, tokens![index].at]
  const message = `A ';' is missing at the end of ${keyword}, so ${tokens![index].value} is read as part of its value.`
  const isWritten =
    last &&
    last.source === next?.source &&
    last.end <= next.start &&
    textOf({ ...last, start: last.end, end: next.start }).trim() === ''
  const fix = isWritten ? replacement("Add the ';'", { ...last, start: last.end }, ';') : undefined
  return { severity, code: 'missing-semicolon', message, at: isWritten ? last : (next ?? own), fix }
}
