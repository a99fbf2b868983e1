// The kinds of file in a case, and where a release keeps each.
import { basename } from 'pathe'
import { within } from '../releases/range'
import type { Release } from '../releases/release'
import { familyFacts, isFamily, kinOf } from './families'
import type { KeyDefinition } from './model'
import { part, type FileKey, type FileKind } from './parts'

/** What a release calls the files of a case. Each list is in the order that OpenFOAM looks. */
export interface CaseFiles {
  readonly turbulence: readonly string[]
  readonly transport: readonly string[]
  readonly thermo: readonly string[]
  /** The files of sources and constraints, with the family of the types in each. `older` are read while none is there. */
  readonly options: readonly {
    readonly family: string
    readonly names: readonly string[]
    readonly older: readonly string[]
  }[]
  /** The file that holds function objects in the place of controlDict's `functions`. */
  readonly functions?: string
  /** controlDict names a solver module, which `foamRun` loads. */
  readonly modular: boolean
}

/** The paths that a release reads a kind of file from, without a region; none if it has no such file. */
export function pathsOf(kind: string, release: Release): string[] {
  return part('paths')[kind].flatMap(([range, path]) => (within(range, release) ? path : []))
}

function keysIn(keys: Readonly<Record<string, FileKey>>, release: Release): Record<string, KeyDefinition> {
  const own = Object.entries(keys)
    .filter(([, { releases }]) => within(releases, release))
    .map(([name, { requiredIn, ignoredIn, instead, ...key }]): [string, KeyDefinition] => {
      if (ignoredIn && within(ignoredIn, release)) return [name, { type: 'any', instead }]
      const isRequired = requiredIn !== undefined && within(requiredIn, release)
      return [
        name,
        {
          ...key,
          ...(isRequired && { required: true }),
          ...(key.keys && { keys: keysIn(key.keys, release) }),
        },
      ]
    })
  return Object.fromEntries(own)
}

/** The keys of a kind of file in a release. */
export function keysOfKind(kind: string, release: Release): Record<string, KeyDefinition> {
  return keysIn(part('files')[kind].keys ?? {}, release)
}

/** The kinds that a file of this name is in a release, or with no release in any. One file may be of several. */
export function kindsNamed(name: string, release?: Release): (FileKind & { readonly kind: string })[] {
  return Object.entries(part('paths'))
    .filter(([, paths]) =>
      paths.some(([range, path]) => basename(path) === name && (!release || within(range, release))),
    )
    .map(([kind]) => ({ ...part('files')[kind], kind }))
}

/** The names of a release's files, without a region. */
export function caseFilesOf(release: Release): CaseFiles {
  const options = kinOf('fvOption').flatMap((family) =>
    Object.entries(part('files')).flatMap(([kind, { items, fallsBackOn }]) =>
      items === family
        ? { family, names: pathsOf(kind, release), older: part('files')[fallsBackOn!]?.paths ?? [] }
        : [],
    ),
  )
  return {
    turbulence: pathsOf('turbulenceProperties', release),
    transport: pathsOf('transportProperties', release),
    thermo: pathsOf('thermophysicalProperties', release),
    options: options.filter(({ names }) => names.length > 0),
    functions: pathsOf('functions', release)[0],
    modular: within(familyFacts('solverModule').releases, release),
  }
}

/** The entries of `thermoType`, each with the family that it selects from. */
export function thermoParts(release: Release): [part: string, family: string][] {
  const parts = keysOfKind('thermophysicalProperties', release).thermoType.keys!
  return Object.entries(parts).map(([part, { type }]) => [part, type])
}

/** The dictionaries of fvSchemes that name a method in any release, each with its family. */
export function methodFamilies(): Record<string, string> {
  const keys = Object.entries(part('files').fvSchemes.keys!)
  return Object.fromEntries(keys.flatMap(([name, { type }]) => (isFamily(type) ? [[name, type]] : [])))
}
