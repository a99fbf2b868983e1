// The shape of the catalogue's facts.

/** What a key does, or what its value names. */
export type KeyRole =
  | 'format'
  /** It limits a time step that is adjusted. */
  | 'stepLimit'
  | 'fieldNames'
  /** It holds a residual for each field, at which to stop iterating. */
  | 'residuals'
  /** A patch that must be there. */
  | 'patchName'
  /** Patches or patterns, of which those that are not there are passed over. */
  | 'patchNames'
  | 'cellZone'
  | 'setNames'
  /** One or more points that must lie in the mesh. */
  | 'point'
  /** The same, but one outside is passed over. */
  | 'probe'
  | 'dataFile'
  /** A file in `constant` of points that must lie in the mesh. */
  | 'positions'

/** One key of a type. */
export interface KeyDefinition {
  /** `scalar`, `label`, `bool`, `word`, `enum`, `vector`, `list<word>`, `field<Type>`, `Function1<scalar>`, `dict` and so on. */
  readonly type: string
  /** `conditional`: needed in some set-ups, those of `when` if that is given. */
  readonly required?: boolean | 'conditional'
  /** The values of other keys under which this one is required. */
  readonly when?: Readonly<Record<string, readonly (string | boolean)[]>>
  /** @internal It is required only while other keys have none of these values. */
  readonly unless?: Readonly<Record<string, readonly (string | boolean)[]>>
  /** @internal It is required only if all these keys are there. */
  readonly given?: readonly string[]
  /** @internal It is required only if none of these keys is there. */
  readonly without?: readonly string[]
  /** @internal A dictionary beside its own, which may have it instead. */
  readonly orIn?: string
  /** @internal It is passed over unless one of these keys is there too. */
  readonly heededWith?: readonly string[]
  /** @internal The type stops the run if it finds this key. */
  readonly refused?: boolean
  readonly default?: unknown
  /** @internal The key whose value is the default. */
  readonly defaultFrom?: string
  readonly options?: readonly string[]
  readonly aliases?: readonly string[]
  /** The keys of a `dict`, or of each dictionary in a `dictOf`. */
  readonly keys?: Readonly<Record<string, KeyDefinition>>
  /** The nested dictionary may have other keys too. */
  readonly open?: boolean
  /** @internal What rules of the checker need to know of it. */
  readonly role?: KeyRole
  /** @internal OpenFOAM stops at any other value. */
  readonly range?: 'positive' | 'nonNegative' | 'nonZero' | 'fraction'
  /** @internal The quantity that it must be, if it states dimensions. */
  readonly dimensions?: string
  /** @internal Its value is read only under these values of other keys. */
  readonly readWhen?: Readonly<Record<string, readonly (string | boolean)[]>>
  /** @internal This release passes over it, and this is what to tell the user. */
  readonly instead?: string
  /** The nested types get some of their required keys from their parent. */
  readonly partial?: boolean
  /** The key belongs in the type's coefficients sub-dictionary, or may be there. */
  readonly in?: 'coeffs' | 'either'
  /** @internal Where it is required, a writer fills it in: with `value`, or else by one of the type's spellings. */
  readonly supplied?: { readonly value?: unknown; readonly always?: boolean }
}

/** One argument of a scheme. */
export interface ArgumentDefinition {
  /** `scalar`, `label`, `word`, `flux`, `gradName`, or the family of a nested scheme. */
  readonly type: string
  readonly name?: string
  readonly optional?: boolean
  /** @internal It is optional only if the one before it is left out. */
  readonly follows?: boolean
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

/** Something that a type asks for while it runs, at least under some settings. */
export interface Lookup {
  /** What the object is called, unless `key` says otherwise. */
  readonly name?: string
  /** The key that names it. */
  readonly key?: string
  /** Its C++ class, such as `surfaceScalarField`. */
  readonly class?: string
  /** The C++ class that the patch must be of, such as `mappedPatchBase`. */
  readonly patch?: string
}

/** The steps by which a writer fits a typed value to a release. */
export type Spelling =
  | 'selection'
  | 'sources'
  | 'forceAxes'
  | 'nestedAxes'
  | 'onVelocity'
  | 'singleField'
  | 'codedSource'
  | 'heatTransfer'
  | 'dampedRegion'
  | 'averagedFields'
  | 'faces'
  | 'plane'
  | 'weights'
  | 'diffusivity'
  | 'fieldPairs'
  | 'pressureMode'
  | 'heatMode'
  | 'oscillation'
  | 'polynomial'

/** What a rule of the checker needs to know of a type. */
export type Role =
  /** A condition that fixes the level of its field, or may. */
  | 'fixesLevel'
  /** A wall function that stops the solver when it is on no wall. */
  | 'stopsOffWall'
  /** A viscosity model whose `nu` is the viscosity itself. */
  | 'newtonian'
  /** A method that cuts the domain into `n` parts along each axis. */
  | 'countsParts'
  /** A function object that adds no field, or only ones that are named after its input. */
  | 'addsNoField'
  /** One that adds a field named after the object, its type, or its `field` or `result`. */
  | 'addsOneField'
  /** One that may make a blending factor without naming it. */
  | 'makesBlendingFactor'
  /** One that loads fields before the first step, and keeps them. */
  | 'keepsFields'
  /** One that runs before the first step. */
  | 'runsAtStart'
  /** A patch that gets its faces only when the solver starts. */
  | 'stitched'
  /** A model whose base class looks for coefficients under its own name, so that they must stand in the entry. */
  | 'splitsCoeffs'
  /** A function of time that cannot serve as one of place and time. */
  | 'notOnPatches'
  /** An interpolation that has no weights, and so cannot make a matrix. */
  | 'noWeights'
  /** A scheme at which OpenFOAM stops in a Laplacian, through a fault of its own. */
  | 'failsInLaplacian'
  /** A type at which OpenFOAM stops whatever it is given, through a fault of its own. */
  | 'failsAlways'
  /** A condition that works its values out, so that `value`, where it is needed, is only a start. */
  | 'findsOwnValue'
  /** A kind of moving mesh that names a motion solver beside its own name. */
  | 'selectsMotion'
  /** One that has a dictionary `solvers` of several, or else may name one. */
  | 'selectsMotions'
  /** One that does not move or change. */
  | 'standsStill'
  /** A condition that takes its waves from waveProperties. */
  | 'readsWaves'
  /** A combustion model that takes its rates from chemistryProperties. */
  | 'needsChemistry'
  /** A condition that works only on a patch that is mapped to another place. */
  | 'needsMappedPatch'
  /** A condition, or the model of a phase, that needs one of its own type on the other side. */
  | 'pairs'
  /** One that takes its values from `constant/boundaryData`. */
  | 'readsBoundaryData'
  /** A wall function that holds only where the first cell is in the logarithmic layer. */
  | 'logLaw'
  /** A condition of the velocity that lets nothing through. */
  | 'closed'
  /** One that takes its properties from a compressible solver. */
  | 'needsThermo'
  /** A type that looks the density up, unless `rho` is `rhoInf`. */
  | 'needsDensity'
  /** One that makes the fields that end in `Mean`. */
  | 'averages'
  /** A type of thermo that is for solids. */
  | 'solid'
  /** A wall function that takes its coefficients from the one of `nut` on its patch. */
  | 'needsNutWall'
  /** A type that reads keys of its own, and so cannot be given by its name alone. */
  | 'needsDictionary'
  /** A condition of the velocity that brings a flow rate in. */
  | 'feeds'
  /** An equation of state under which the density is 0 where the pressure is. */
  | 'densityFromPressure'
  /** A shape that is the surface in a file. */
  | 'readsSurface'
  /** One whose holes are overlooked. */
  | 'takenAsClosed'

/** All that the catalogue can say of a type. `data/schema.yaml` describes each fact. */
export interface TypeFacts extends TypeDefinition {
  readonly abstract?: boolean
  readonly apps?: readonly string[]
  readonly otherLibs?: readonly string[]
  readonly links?: readonly string[]
  readonly builtFor?: readonly string[]
  readonly matrices?: readonly string[]
  readonly counterpart?: string
  readonly constraint?: boolean
  readonly limited?: boolean
  readonly needsFlux?: boolean
  readonly kind?: string
  readonly selects?: string
  readonly path?: string
  readonly lookups?: readonly Lookup[]
  readonly ignores?: Readonly<Record<string, string>>
  readonly implies?: Readonly<Record<string, 'any' | readonly unknown[]>>
  readonly stream?: string
  readonly readsValue?: boolean
  readonly listsLibrary?: boolean
  readonly controlListsLibrary?: boolean
  readonly spellings?: readonly Spelling[]
  readonly roles?: readonly Role[]
  readonly solves?: readonly string[]
  readonly makes?: readonly string[]
  readonly needs?: string
  readonly fixes?: string
  readonly wallDist?: boolean
  readonly nonlinear?: boolean
}

/** A type with all that it inherits, in one release. */
export interface CatalogueType extends TypeFacts {
  readonly family: string
  readonly keys: Readonly<Record<string, KeyDefinition>>
  /** Its own name, and those of all that it extends. */
  readonly lineage: readonly string[]
  /** The lists of arguments that a scheme may have: one, unless several releases are meant. */
  readonly forms: readonly (readonly ArgumentDefinition[])[]
}

/** The user's own types, by family: `fvOption`, `functionObject`, `patchField`, `RASModel`, `interpolationScheme` and so on. */
export type CustomTypes = Readonly<Record<string, readonly TypeDefinition[]>>

/** Stands in `when` for whether a patch is the first of two that are coupled. */
export const OWNER_SIDE = '<owner>'

/** The kinds of key that hold items under names of the user's choosing. */
export const COLLECTIONS: ReadonlySet<string> = new Set(['dictOf', 'dictOrList', 'namedList'])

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
