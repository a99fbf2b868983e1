// Schemes between their structured form and their syntax.
import { Catalogue } from '../catalogue/catalogue'
import { unknownType } from '../catalogue/finding'
import { argumentNames } from '../catalogue/model'
import { SchemeFault, SchemeReader, SECTIONS, type Section, type Term } from '../catalogue/scheme-reader'
import type * as T from '../catalogue/generated/types'
import { Fault, locating } from '../diagnostics/error'
import { Source } from '../diagnostics/source'
import { didYouMean } from '../diagnostics/suggest'
import { plainTokens, valueNodes } from '../evaluate/literals'
import { resolveRelease, type ReleaseName } from '../releases/release'
import { Foam, isFoam } from '../values/foam'
import { foam, isInputObject, type Input } from '../values/input'
import { inlineText } from '../values/print'
import type { Token } from '../values/token'

/** The kind of scheme that each section of fvSchemes takes. */
export interface SchemeSections {
  ddtSchemes: T.DdtScheme
  d2dt2Schemes: T.D2dt2Scheme
  gradSchemes: T.GradScheme
  divSchemes: T.DivScheme
  laplacianSchemes: T.LaplacianScheme
  interpolationSchemes: T.InterpolationScheme
  snGradSchemes: T.SnGradScheme
}

/** A scheme as it is read: never a bare name. */
export type ParsedScheme<S extends keyof SchemeSections> = Exclude<SchemeSections[S], string>

const DEEPEST = 50

/** Throws a `RangeError` for a name that is no section. */
export function assertSection(section: string): void {
  if (!Object.hasOwn(SECTIONS, section))
    throw new RangeError(
      `There is no section ${section} of schemes.${didYouMean(section, Object.keys(SECTIONS))}`,
    )
}

/** The scheme that some tokens spell. Throws a `Fault`. */
export function schemeOf(
  catalogue: Catalogue,
  section: Section,
  tokens: readonly Token[],
  term: Term,
): object {
  const reader = new SchemeReader(catalogue, tokens, term)
  try {
    const scheme = reader.read(SECTIONS[section][0])
    const rest = tokens.slice(reader.reader.position)
    return rest.length > 0 ? { ...scheme, ignored: new Foam(inlineText(rest)) } : scheme
  } catch (error) {
    throw error instanceof SchemeFault
      ? new Fault(error.finding.code, error.message, error.finding.at)
      : error
  }
}

/** The tokens of a scheme's text. Throws a `Fault`. */
export function schemeTokens(catalogue: Catalogue, text: string): Token[] {
  const { traits } = catalogue.release
  return plainTokens(valueNodes(text, traits, DEEPEST), new Source('<scheme>', text), traits)
}

/** A scheme that is given as text is data: its words and numbers, and never a macro or a further entry. */
function plainText(catalogue: Catalogue, text: string): string {
  if (/[$#;{}"/]/.test(text))
    throw new Fault(
      'bad-value',
      `${JSON.stringify(text)} is more than a scheme. To write syntax, use foam\`...\`.`,
    )
  return inlineText(schemeTokens(catalogue, text))
}

/** A structured scheme as text, with its arguments in the order that the release reads them. Throws a `Fault`. */
export function schemeText(catalogue: Catalogue, family: string, scheme: unknown, depth: number = 0): string {
  if (isFoam(scheme)) return scheme.text
  if (typeof scheme === 'string' && /\s/.test(scheme)) return plainText(catalogue, scheme)
  const {
    type: name,
    ignored,
    ...given
  } = (typeof scheme === 'string' ? { type: scheme } : isInputObject(scheme) ? scheme : {}) as Record<
    string,
    Input | undefined
  >
  if (typeof name !== 'string' || depth > DEEPEST)
    throw new Fault('bad-value', 'Expected a scheme: a name, an object with a type, or foam`...`.')
  const families = /^(?:limited|interpolation)Scheme$/.test(family)
    ? ['interpolationScheme', 'multivariateScheme']
    : [family]
  const type = catalogue.admit(families, name)
  if (!type) throw new Fault('unknown-type', unknownType(catalogue, families, name, undefined).message)
  const keys = Object.keys(given).filter((key) => given[key] !== undefined)
  if (type.forms.length === 0 && keys.length > 0)
    throw new Fault(
      'unknown-keyword',
      `The order of the arguments of ${name} is not known. Write the scheme as foam\`...\`.`,
    )
  const forms = type.forms.map((form) => ({ form, names: argumentNames(type.family, form) }))
  const fitting = forms
    .filter(({ names }) => keys.every((key) => names.includes(key)))
    .sort((a, b) => a.names.length - b.names.length)
  if (forms.length > 0 && fitting.length === 0) {
    const { names } = forms.at(-1)!
    throw new Fault(
      'unknown-keyword',
      `${name} has no argument ${keys.find((key) => !names.includes(key))}. It takes ${names.join(', ') || 'none'}.`,
    )
  }
  const args = (fitting[0]?.form ?? []).flatMap((argument, i) => {
    const value = given[fitting[0].names[i]]
    if (value !== undefined)
      return argument.type.endsWith('Scheme')
        ? schemeText(catalogue, argument.type, value, depth + 1)
        : foam`${value}`.text
    if (argument.optional || argument.type === 'flux') return []
    throw new Fault('missing-argument', `${name} needs the argument ${fitting[0].names[i]}.`)
  })
  return [name, ...args, ...(isFoam(ignored) ? [ignored.text] : [])].join(' ')
}

function catalogueFor(release: ReleaseName | undefined): Catalogue {
  return release ? new Catalogue(resolveRelease(release)) : Catalogue.everything(resolveRelease(undefined))
}

/** Reads `bounded Gauss linearUpwind grad(U)` into a structured value. Default release: any. Throws a `FoamError`. */
export function parseScheme<S extends keyof SchemeSections>(
  section: S,
  text: string,
  release?: ReleaseName,
): ParsedScheme<S> {
  assertSection(section)
  const catalogue = catalogueFor(release)
  return locating(
    '<scheme>',
    () => schemeOf(catalogue, section, schemeTokens(catalogue, text), {}) as ParsedScheme<S>,
  )
}

/** Writes a structured scheme as OpenFOAM reads it. Default release: any. Throws a `FoamError`. */
export function printScheme<S extends keyof SchemeSections>(
  section: S,
  scheme: SchemeSections[S],
  release?: ReleaseName,
): string {
  assertSection(section)
  const text = locating('<scheme>', () => schemeText(catalogueFor(release), SECTIONS[section][0], scheme))
  parseScheme(section, text, release)
  return text
}
