// Where a mixture of species has its names, its data and its reactions.
import { wordOf, type CaseLayout } from '../case/layout'
import type { Entry } from '../values/entries'
import type { TextToken } from '../values/token'
import { namesIn } from './shared/names'
import { nameInCase } from '../case/named-paths'

/** A file of the case, with the entry that names it. */
export interface NamedFile {
  readonly name: string
  readonly entry?: Entry
}

/** Each part is missing where it cannot be known, as for CHEMKIN's files. */
export interface Species {
  readonly names?: readonly TextToken[]
  /** The file that lists the species. */
  readonly list?: NamedFile
  /** The one with a dictionary for each. */
  readonly data?: NamedFile
  /** Whether the list's file holds the reactions too, as a chemistry reader has it. */
  readonly hasReader: boolean
}

const OF_SPECIES = /(?:multi[cC]omponent|[rR]eacting|Multi[cC]omponent)Mixture$/
const WITH_READER = /[rR]eactingMixture$/

/** `undefined` unless the mixture in the first of some files is one of species. */
export function speciesOf(layout: CaseLayout, files: readonly string[]): Species | undefined {
  const name = layout.first(files)
  const thermo = name ? layout.peek(name) : undefined
  const mixture = wordOf(thermo?.find('thermoType/mixture')) ?? ''
  if (!thermo || !OF_SPECIES.test(mixture)) return undefined
  const hasReader = WITH_READER.test(mixture)
  const named = (keyword: string): NamedFile | undefined => {
    if (!hasReader) return { name: name! }
    const entry = thermo.find(keyword)
    const isFoam = wordOf(thermo.find('chemistryReader')) === 'foamChemistryReader'
    const own = isFoam && wordOf(entry) ? nameInCase(layout.dir, wordOf(entry)!) : undefined
    return own ? { name: own, entry } : undefined
  }
  const [list, data] = [named('foamChemistryFile'), named('foamChemistryThermoFile')]
  const listed = list && layout.peek(list.name)?.find('species')
  return { names: listed && !listed.failed ? namesIn(listed) : undefined, list, data, hasReader }
}
