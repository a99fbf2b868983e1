// The shape of the catalogue's facts.

/** One key of a type. */
export interface KeyDefinition {
  /** `scalar`, `label`, `bool`, `word`, `enum`, `vector`, `list<word>`, `field<Type>`, `Function1<scalar>`, `dict` and so on. */
  readonly type: string
  /** `conditional`: needed in some set-ups, those of `when` if that is given. */
  readonly required?: boolean | 'conditional'
  /** The values of other keys under which this one is required. */
  readonly when?: Readonly<Record<string, readonly (string | boolean)[]>>
  readonly default?: unknown
  readonly options?: readonly string[]
  readonly aliases?: readonly string[]
  /** The keys of a `dict`, or of each dictionary in a `dictOf`. */
  readonly keys?: Readonly<Record<string, KeyDefinition>>
  /** The nested dictionary may have other keys too. */
  readonly open?: boolean
  /** The nested types get some of their required keys from their parent. */
  readonly partial?: boolean
  /** The key belongs in the type's coefficients sub-dictionary, or may be there. */
  readonly in?: 'coeffs' | 'either'
}

/** One argument of a scheme. */
export interface ArgumentDefinition {
  /** `scalar`, `label`, `word`, `flux`, `gradName`, or the family of a nested scheme. */
  readonly type: string
  readonly name?: string
  readonly optional?: boolean
  readonly min?: number
  readonly max?: number
}

/** A selectable type: one of the catalogue's, or the user's own. */
export interface TypeDefinition {
  readonly name: string
  readonly aliases?: readonly string[]
  /** The library that holds it, without `lib` and `.so`. */
  readonly lib?: string
  /** The types of field that it works on. Default: all. */
  readonly valueTypes?: readonly string[]
  /** Types of the same family whose keys it has too. */
  readonly extends?: readonly string[]
  readonly keys?: Readonly<Record<string, KeyDefinition>>
  /** It may have other keys too. */
  readonly open?: boolean
  /** Groups of keys, each of which needs one. */
  readonly oneOf?: readonly (readonly string[])[]
  /** The names of the sub-dictionary for coefficients, and whether they may stand in the entry itself. */
  readonly coeffs?: { readonly names: readonly string[]; readonly inline: boolean }
  /** A scheme's arguments, in order. */
  readonly args?: readonly ArgumentDefinition[]
}

/** A type as the data set has it. */
export interface StoredType extends TypeDefinition {
  readonly abstract?: boolean
  readonly drops?: readonly string[]
  /** The only applications that have it. */
  readonly apps?: readonly string[]
  readonly matrices?: readonly string[]
  readonly constraint?: boolean
  readonly limited?: boolean
  readonly needsFlux?: boolean
  readonly kind?: string
  /** For a packaged template: the arguments that it needs. */
  readonly placeholders?: readonly string[]
}

/** A type with all that it inherits, in one release. */
export interface CatalogueType extends StoredType {
  readonly family: string
  readonly keys: Readonly<Record<string, KeyDefinition>>
  /** Its own name, and those of all that it extends. */
  readonly lineage: readonly string[]
  /** The lists of arguments that a scheme may have: two, between releases that differ. */
  readonly forms: readonly (readonly ArgumentDefinition[])[]
}

/** The user's own types, by family: `fvOption`, `functionObject`, `patchField`, `RASModel`, `interpolationScheme` and so on. */
export type CustomTypes = Readonly<Record<string, readonly TypeDefinition[]>>

const SELECTORS: Readonly<Record<string, string>> = {
  linearSolver: 'solver',
  preconditioner: 'preconditioner',
  wallDistMethod: 'method',
  oversetInterpolation: 'method',
  decompositionMethod: 'method',
  RASModel: 'model',
  LESModel: 'model',
  laminarModel: 'model',
}

const NOUNS: Readonly<Record<string, string>> = {
  patchField: 'boundary condition',
  pointPatchField: 'point boundary condition',
  patch: 'patch type',
  Function1: 'Function1 type',
  PatchFunction1: 'Function1 type',
  fvOption: 'fvOption',
  fvModel: 'fvModel',
  fvConstraint: 'fvConstraint',
  LESdelta: 'LES delta',
  LESfilter: 'LES filter',
  snGradScheme: 'snGrad scheme',
  wallDistMethod: 'wallDist method',
}

/** Families whose type is named by a key, with its own keys beside that key. */
export const BESIDE = new Set([
  'LESdelta',
  'LESfilter',
  'porosityModel',
  'generalisedNewtonianModel',
  'viscosityModel',
  'radiationModel',
])

/** The kinds of key that hold items under names of the user's choosing. */
export const COLLECTIONS = new Set(['dictOf', 'dictOrList', 'namedList'])

/** Families whose type is only ever a name. */
export const NAME_ONLY = new Set(['smoother', 'coupledSmoother', 'setWriter', 'surfaceWriter'])

/** The key that names the type, in typed code. */
export function selectorOf(family: string): string {
  return SELECTORS[family] ?? 'type'
}

/** The keywords that may name the type in a file. */
export function selectorKeywords(family: string): string[] {
  const selector = selectorOf(family)
  return selector === 'model'
    ? ['model', family]
    : family === 'decompositionMethod'
      ? ['decomposer', 'method']
      : [selector]
}

/** What users call a family. */
export function nounOf(family: string): string {
  return (
    NOUNS[family] ??
    family.replace(/(?<=[a-z\d])[A-Z]|(?<=[A-Z])[A-Z](?=[a-z])/g, (letter) => ` ${letter.toLowerCase()}`)
  )
}

/** `list<pair<word>>` as `list` and its arguments. */
export function splitKeyType(type: string): [head: string, ...args: string[]] {
  const open = type.indexOf('<')
  if (open < 0) return [type]
  const args = ['']
  let depth = 0
  for (const character of type.slice(open + 1, -1)) {
    depth += character === '<' ? 1 : character === '>' ? -1 : 0
    if (character === ',' && depth === 0) args.push('')
    else args[args.length - 1] += character
  }
  return [type.slice(0, open), ...args]
}

/** The property that holds each argument of a scheme in typed code. */
export function argumentNames(family: string, args: readonly ArgumentDefinition[]): string[] {
  const nested = args.filter(({ type }) => type === 'interpolationScheme')
  const byType = (arg: ArgumentDefinition): string => {
    if (arg.type === 'gradName' || arg.type === 'limitedScheme')
      return arg.type === 'gradName' ? 'gradient' : 'limiter'
    if (nested.length === 2 && nested.includes(arg)) return arg === nested[0] ? 'first' : 'second'
    return arg.type === family ? 'scheme' : arg.type.replace(/Scheme$/, '')
  }
  return args.map((arg) => arg.name ?? byType(arg))
}
