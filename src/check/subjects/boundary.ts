// A field's boundaryField, matched with the patches of its mesh.
import type { CasePatch } from '../../case/context'
import { wordOf } from '../../case/layout'
import type { CatalogueType } from '../../catalogue/model'
import type { Span } from '../../diagnostics/source'
import { conditionEntry } from '../../mesh/mesh'
import type { Entries, Entry } from '../../values/entries'
import type { Checker } from '../checker'
import { firstFaults, inspect } from '../inspect'
import { lacksLibrary } from '../libraries'
import { patchNames } from '../mesh-facts'
import type { Field } from './fields'

/** The types of a field's conditions by patch, as far as they are known and can be there. */
export type Conditions = ReadonlyMap<CasePatch, CatalogueType | undefined>

/** An entry of boundaryField, with the patches that it serves: none while those are unknown. */
export interface Condition {
  readonly field: Field
  readonly entry: Entry
  readonly family: 'patchField' | 'pointPatchField'
  readonly patches: readonly CasePatch[]
}

/** What the rules for boundary conditions are shown. */
export interface BoundarySubjects {
  /** A boundaryField on known `patches`, with those that have no entry, and the entries that name no patch. */
  boundaryField: {
    field: Field
    owner: Entry
    patches: readonly CasePatch[]
    bare: readonly CasePatch[]
    spare: readonly Entry[]
  }
  /** A condition of a known type on one patch; `at` is its type. Only the first rule that reports is heard. */
  conditionOnPatch: {
    field: Field
    entry: Entry
    type: CatalogueType
    at?: Span
    patch: CasePatch
    patchType?: CatalogueType
  }
  /** A condition that can be on its patches. */
  condition: Condition
}

/** The entries that the user has written for some patches: no variable, and none for a constraint type. */
function ownEntries({ catalogue }: Checker, { file }: Field, entries: Entries): Entry[] {
  const variables = new Set(file.trace.references.map(({ entry }) => entry?.keyword))
  return [...entries].filter(
    ({ at, keyword, dictionary }) =>
      dictionary &&
      !variables.has(keyword) &&
      !at?.source.file.includes('setConstraintTypes') &&
      !catalogue.get('patch', keyword)?.constraint,
  )
}

/** The patches of each entry that serves some. */
function matchPatches(checker: Checker, field: Field, owner: Entry): Map<Entry, CasePatch[]> {
  const { patches } = field.mesh
  const own = ownEntries(checker, field, owner.dictionary!)
  // Before the patches are known, every such entry is taken to be for some patch.
  if (!patches) return new Map(own.map((entry) => [entry, []]))
  const served = new Map<Entry, CasePatch[]>()
  const bare: CasePatch[] = []
  for (const patch of patches) {
    const entry = conditionEntry(owner.dictionary!, patch)
    if (entry?.dictionary)
      served
        .set(entry, served.get(entry) ?? [])
        .get(entry)!
        .push(patch)
    else if (patch.type !== 'empty') bare.push(patch)
  }
  const names = patchNames(patches)
  const spare = own.filter(
    ({ keyword, pattern }) => !pattern && !names.has(keyword) && !checker.catalogue.get('patch', keyword),
  )
  inspect(checker, 'boundaryField', { field, owner, patches, bare, spare })
  return served
}

function isMisplaced(checker: Checker, { field, entry, family, patches }: Condition): boolean {
  const { catalogue } = checker
  const written = entry.dictionary!.exact('type')
  const type = catalogue.get(family, wordOf(written) ?? '')
  if (!type) return false
  const at = written!.tokens![0].at
  return patches.some((patch) => {
    // OpenFOAM takes a patch of a type that it does not know for a plain one.
    const known = catalogue.get('patch', patch.type)
    const patchType =
      (known && !lacksLibrary(checker, known, entry) ? known : undefined) ??
      (checker.mayHaveOwnTypes() || !checker.needs || catalogue.isAhead
        ? undefined
        : catalogue.get('patch', 'patch'))
    return firstFaults(checker, 'conditionOnPatch', { field, entry, type, at, patch, patchType }).length > 0
  })
}

/** Visits the boundary conditions of one copy of a field. */
export function visitBoundary(checker: Checker, field: Field): Conditions {
  const conditions = new Map<CasePatch, CatalogueType | undefined>()
  const owner = field.file.dictionary.entries.exact('boundaryField')
  if (!owner?.dictionary || field.geometry === 'surface') return conditions
  const family = field.geometry === 'point' ? 'pointPatchField' : 'patchField'
  const served = matchPatches(checker, field, owner)
  for (const entry of owner.dictionary) {
    const patches = served.get(entry)
    if (!patches || isMisplaced(checker, { field, entry, family, patches })) continue
    inspect(checker, 'condition', { field, entry, family, patches })
    const type = checker.typeOf([family], entry, field.valueType)
    for (const patch of patches) conditions.set(patch, type)
  }
  return conditions
}
