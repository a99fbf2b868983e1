// The catalogue's data as the build packs it. `data/schema.yaml` describes each fact.
import type { Dated, ReleaseRange } from '../releases/range'
import type { ValueType } from '../values/compound-list'
import { PARTS } from './generated/parts'
import type { KeyDefinition, TypeFacts } from './model'

/** A family of types that are selected by name. */
export interface FamilyFacts extends Dated {
  readonly noun?: string
  readonly selector?: string
  readonly keywords?: readonly string[]
  readonly kin?: string
  readonly base?: string
  readonly beside?: boolean
  readonly nameOnly?: boolean
  readonly streamed?: boolean
  readonly single?: boolean
  readonly coeffsApart?: boolean
  readonly coeffsAsWritten?: boolean
  readonly state?: Readonly<Record<string, readonly string[]>>
  /** Its types are read from a stream of words, and not from a dictionary. */
  readonly scheme?: boolean
}

/** A key of a kind of file, in all releases. */
export interface FileKey extends Omit<KeyDefinition, 'keys'>, Dated {
  readonly requiredIn?: ReleaseRange
  readonly ignoredIn?: ReleaseRange
  readonly keys?: Readonly<Record<string, FileKey>>
}

/** A kind of file. */
export interface FileKind extends Dated {
  readonly paths: readonly string[]
  readonly keys?: Readonly<Record<string, FileKey>>
  readonly fallsBackOn?: string
  readonly items?: string
  readonly selects?: string
  readonly settings?: string
  readonly typed?: boolean
  readonly onDemand?: boolean
  readonly enabledBy?: string
  readonly hintsOnly?: boolean
  readonly classes?: Readonly<Record<string, string>>
}

/** A solver, or a solver module. */
export interface Application extends Dated {
  readonly names: readonly string[]
  readonly algorithm?: 'SIMPLE' | 'PISO' | 'PIMPLE'
  readonly alsoSteady?: boolean
  readonly alsoTransient?: boolean
  readonly ofRegions?: boolean
  readonly region?: 'fluid' | 'solid'
  readonly pressure?: string
  readonly optionalBuoyancy?: boolean
  readonly needsNoReference?: boolean
  readonly physics?:
    | 'laminar'
    | 'incompressible'
    | 'mixture'
    | 'miscible'
    | 'fluids'
    | 'thermo'
    | 'isothermal'
    | 'solid'
    | 'thermoMixture'
    | 'thermoPhases'
  readonly needs: readonly Need[]
}

/** What a utility may change in a case. `data/schema.yaml` describes each. */
export type Change =
  | 'mesh'
  | 'patches'
  | 'cells'
  | 'points'
  | 'patchTypes'
  | 'surfaces'
  | 'features'
  | 'values'
  | 'zones'
  | 'anyZone'
  | 'conditions'
  | 'fields'
  | 'files'
  | 'anyFile'
  | 'entries'
  | 'anything'

/** Programs that prepare a case, and the dictionaries that show that they are to run. */
export interface Utility {
  readonly programs?: readonly string[]
  readonly dictionaries?: readonly string[]
  readonly changes: readonly Change[]
}

/** One thing that an application needs, if its conditions hold. */
export type Need = Dated & { readonly when?: readonly string[] } & (
    | {
        readonly field: string
        readonly or?: string
        readonly optional?: boolean
        readonly dimensions?: string
        readonly type?: ValueType
        readonly geometry?: 'point'
        readonly solved?: boolean
      }
    | {
        readonly term: string
        readonly section: string
        readonly type?: ValueType
        readonly refuses?: readonly string[]
      }
    | {
        readonly equation: string
        readonly matrix?: Matrix
        readonly corrected?: boolean
        readonly diagonal?: boolean
      }
    | {
        readonly solver: string
        readonly matrix?: Matrix
        readonly orFinal?: boolean
        readonly diagonal?: boolean
      }
    | { readonly controls: string; readonly counts?: readonly string[] }
    | { readonly file: string; readonly path?: string; readonly optional?: boolean }
    | {
        readonly entries: readonly string[]
        readonly of: string
        readonly path?: string
        readonly under?: string
      }
    | { readonly model: 'motion' | 'radiation' | 'species' }
    | { readonly thermo: readonly string[] }
    | { readonly makes: readonly string[] }
    | { readonly uses: string; readonly each?: Members }
    | { readonly turbulence: readonly string[]; readonly flux?: string; readonly frozen?: boolean }
    | { readonly more: true | string }
  )

/** What a list of needs may hold for each of. */
export type Members = 'phase' | 'firstPhase' | 'otherPhase' | 'carrier' | 'primalSolver' | 'adjointSolver'

/** A condition of needs that one entry of the case decides. */
export interface EntryCondition {
  readonly of: string
  readonly path?: string
  readonly ofPhase?: boolean
  readonly at: readonly string[]
  readonly is?: readonly string[]
  readonly default?: boolean
}

export type Matrix = 'symmetric' | 'asymmetric'

/** What is known of fields by their name. */
export interface Quantities {
  readonly dimensions: Readonly<Record<string, readonly number[]>>
  readonly fields: Readonly<Record<string, FieldFacts>>
  readonly solved: readonly string[]
  readonly convected: readonly string[]
  readonly ofTurbulence: readonly string[]
  readonly leftOver: readonly string[]
  readonly ofMeshers: readonly string[]
  readonly derived: Readonly<Record<'names' | 'phased' | 'endings', readonly string[]>>
}

export interface FieldFacts {
  readonly dimensions: string
  readonly type?: ValueType
  readonly wall?: string
  readonly wallWithoutDissipation?: string
  readonly zeroAtWall?: boolean
  readonly divides?: boolean
}

/** Something under another name. `releases` are those that have the new one. */
export interface Rename {
  readonly kind: 'type' | 'key' | 'file' | 'term'
  readonly families?: readonly string[]
  readonly types?: readonly string[]
  readonly from: string
  readonly to: string
  readonly releases: ReleaseRange
  readonly old: 'read' | 'ignored' | 'stops'
  readonly readIn?: ReleaseRange
  readonly adds?: Readonly<Record<string, string>>
  readonly reshaped?: string
}

/** A value that a new case gets, if the row's conditions hold. */
export interface Default<Value> extends Dated {
  readonly when?: readonly string[]
  readonly value: Value
}

/** An application that `init` writes a case for. */
export interface Starter {
  readonly names: readonly string[]
  readonly module?: string
  readonly steady?: boolean
  readonly turbulent?: boolean
  readonly buoyant?: boolean
  readonly species?: boolean
  readonly acoustic?: boolean
}

/** What a new case starts from. */
export interface Defaults {
  readonly entries: readonly (Default<string> & { readonly file: string; readonly path: string })[]
  readonly needs: readonly Need[]
  readonly terms: readonly (Default<string> & { readonly for: readonly string[] })[]
  readonly solvers: readonly (Default<Readonly<Record<string, string | number>>> & {
    readonly for: readonly string[]
    readonly matrix?: Matrix
  })[]
  readonly starters: readonly Starter[]
}

/** The curated facts that are not about single types. */
export interface Curated {
  readonly families: Readonly<Record<string, FamilyFacts>>
  readonly files: Readonly<Record<string, FileKind>>
  readonly applications: readonly Application[]
  readonly needs: Readonly<Record<string, readonly Need[]>>
  readonly conditions: Readonly<Record<string, EntryCondition>>
  readonly utilities: readonly Utility[]
  readonly quantities: Quantities
  readonly defaults: Defaults
  readonly renames: readonly Rename[]
  readonly meanings: Readonly<Record<string, string>>
}

/** A type with all that it inherits. Its keys are the numbers of their lines. */
export type PackedType = Omit<TypeFacts, 'name' | 'keys'> & { keys?: number[]; ancestors?: string[] }

/** Where a family's types are. Its part is this as a line of JSON, and then a line for each key and form of a type. */
export interface FamilyIndex {
  /** For each name, the line of each form that it has had. */
  readonly types: Readonly<Record<string, readonly (readonly [ReleaseRange, number])[]>>
  /** For each alias, the names that it has stood for. */
  readonly aliases: Readonly<Record<string, readonly (readonly [ReleaseRange, string])[]>>
  /** The names that in some release are only those of a base class. */
  readonly abstract: readonly string[]
}

/** The types of one family in all releases. A line stays JSON until it is asked for. */
export interface PackedFamily extends FamilyIndex {
  readonly lines: readonly string[]
}

/** What can be loaded, each part on its own. */
export interface Parts extends Curated {
  /** The paths of each kind of file, renames included, in the order that OpenFOAM looks. */
  readonly paths: Readonly<Record<string, readonly (readonly [ReleaseRange, string])[]>>
  /** The libraries of all releases. */
  readonly libraries: readonly string[]
}

const loaded = new Map<string, unknown>()

/** One part of the catalogue. It is read when it is first asked for. */
export function part<Name extends keyof Parts>(name: Name): Parts[Name] {
  if (!loaded.has(name)) loaded.set(name, JSON.parse(PARTS[name]()))
  return loaded.get(name) as Parts[Name]
}

/** The part that holds the types of a family. */
export function familyPart(family: string): PackedFamily {
  const name = `types-${family}`
  if (!loaded.has(name)) {
    const [index, ...lines] = PARTS[name]().split('\n')
    loaded.set(name, { ...JSON.parse(index), lines })
  }
  return loaded.get(name) as PackedFamily
}
