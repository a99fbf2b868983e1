// Thermophysical properties: of a fluid, a solid or each phase, with their species and reactions.
import type { Entries, Entry } from '../../values/entries'
import type { TextToken } from '../../values/token'
import type { Checker } from '../checker'
import type { CheckedFile } from '../files'
import { firstFaults, inspect } from '../inspect'
import type { Needs } from '../needs'
import type { NamedFile, Species } from '../species'
import { requireFile } from './files'
import type { Properties } from './physics'

/** What the rules for thermophysical properties are shown. */
export interface ThermoSubjects {
  thermo: Properties
  /** A `thermoType` that is put together from parts. Only the first rule that reports is heard. */
  thermoType: Properties & { owner: Entry; parts: Entries; needs: Needs }
  /** A `thermoType` that takes its properties from OpenFOAM's own data. */
  liquid: Properties & { owner: Entry }
  /** A dictionary `name` of `holder` that must have the coefficients of such parts: `mixture`, or a specie. */
  substance: Properties & { holder: Entry; name: string; parts: Entries }
  /** A thermo whose mixture has its species read from other files. */
  chemistryReader: Properties
  /** The species of a mixture, with the files of its thermo and of its list. */
  species: Properties & { names: readonly TextToken[]; list: CheckedFile }
  /** One reaction among such species. */
  reaction: { file: CheckedFile; entry: Entry; names: readonly TextToken[] }
}

/** A chemistry reader takes its files with or without a header. */
function openNamed(
  checker: Checker,
  { by }: Properties,
  named: NamedFile | undefined,
): CheckedFile | undefined {
  if (!named?.entry) return checker.open(named?.name)
  if (!checker.layout.exists(named.name) && !checker.preparation.makes(named.name))
    inspect(checker, 'absentFile', { name: named.name, by })
  const file = checker.files.get(named.name)
  if (file) checker.headerless.add(file)
  return checker.open(named.name)
}

function visitSpecies(checker: Checker, thermo: Properties, parts: Entries, species: Species): void {
  const { layout, needs } = checker
  const [list, data] = [species.list, species.data].map((named) => openNamed(checker, thermo, named))
  if (species.hasReader) inspect(checker, 'chemistryReader', thermo)
  if (!list) return
  const { names } = species
  if (!names)
    return void inspect(checker, 'entries', {
      ...thermo,
      file: list,
      kind: 'thermophysicalProperties',
      names: ['species'],
    })
  inspect(checker, 'species', { ...thermo, names, list })
  if (data)
    for (const { value } of names)
      inspect(checker, 'substance', {
        ...thermo,
        file: data,
        holder: data.dictionary.root,
        name: value,
        parts,
      })
  const isApart = !species.hasReader && needs!.files.has('chemistryProperties')
  const file = species.hasReader
    ? list
    : isApart
      ? checker.open(layout.name('constant/chemistryProperties'))
      : undefined
  for (const entry of file?.dictionary.find('reactions')?.dictionary ?? [])
    if (entry.dictionary) inspect(checker, 'reaction', { file: file!, entry, names })
}

function visitThermo(checker: Checker, needs: Needs, names: readonly string[], species?: Species): void {
  const file = requireFile(checker, names, needs.name)
  if (!file) return
  const thermo = { file, by: needs.name }
  inspect(checker, 'thermo', thermo)
  const owner = file.dictionary.entries.exact('thermoType')
  const parts = owner?.dictionary
  if (!parts) return
  if (parts.exact('properties')) return inspect(checker, 'liquid', { ...thermo, owner })
  if (firstFaults(checker, 'thermoType', { ...thermo, owner, parts, needs }).length > 0) return
  if (species) visitSpecies(checker, thermo, parts, species)
  else if (parts.exact('mixture')?.tokens?.[0]?.value === 'pureMixture')
    inspect(checker, 'substance', { ...thermo, holder: file.dictionary.root, name: 'mixture', parts })
}

/** Visits the thermophysical properties of a region, or of each of its phases. */
export function visitThermos(checker: Checker, needs: Needs): void {
  const { thermo } = checker.layout.files
  const { physics } = needs.application
  if (physics !== 'thermoMixture' && physics !== 'thermoPhases')
    return visitThermo(checker, needs, thermo, needs.species)
  // Where each phase has its own flow, the application lists the file that names them.
  const homes = [...(thermo.length > 1 ? ['constant/phaseProperties'] : []), ...thermo]
  const file = physics === 'thermoMixture' ? requireFile(checker, homes, needs.name) : undefined
  if (file)
    inspect(checker, 'entries', { file, by: needs.name, kind: 'thermophysicalProperties', names: ['phases'] })
  for (const phase of needs.phases.map((name) => needs.of(name)))
    visitThermo(
      checker,
      needs,
      phase.filesOf('thermo'),
      physics === 'thermoPhases' ? phase.species : undefined,
    )
}
