// The phases of an incompressible mixture, which lie in one file or in one for each.
import { keysOfKind } from '../../catalogue/files'
import type { DescribedFiles } from '../../catalogue/generated/types'
import type { WithDimensions } from '../../catalogue/value-types'
import { Entries } from '../../values/entries'
import { isText } from '../../values/token'
import type { InputObject } from '../../values/input'
import { Encoder } from '../../writers/encode'
import type { Loose } from '../../writers/names'
import type { Form } from './form'
import { withOwnSelectors } from './selectors'

/** The phases by name, first the one whose fraction is solved for, and the surface tension between them. */
export interface PhaseSettings {
  readonly phases?: Readonly<Record<string, DescribedFiles['transportProperties']>>
  readonly sigma?: WithDimensions<number>
}

const OWN_FILES = 'constant/phaseProperties'
const fileOf = (name: string, phase: string): string => name.replace(/\w+$/, `physicalProperties.${phase}`)
const hasOwnFiles = (name: string): boolean => name.endsWith(OWN_FILES.split('/')[1])

export const phases: Form = {
  write({ phases: given, ...rest }, { catalogue, kind, name }) {
    const encoder = new Encoder(catalogue)
    const keys = keysOfKind('transportProperties', catalogue.release)
    const each = Object.entries((given ?? {}) as Record<string, Loose>).map(
      ([phase, own]): [string, InputObject] => [
        phase,
        encoder.keys({ name: phase, keys }, withOwnSelectors(catalogue, keys, own), {}),
      ],
    )
    const entries = encoder.keys(
      { name: kind, keys: keysOfKind(kind, catalogue.release) },
      { phases: given && Object.keys(given), ...rest },
      {},
    )
    return hasOwnFiles(name)
      ? { entries, elsewhere: Object.fromEntries(each.map(([phase, own]) => [fileOf(name, phase), own])) }
      : { entries: { ...entries, ...Object.fromEntries(each) }, merged: each.map(([phase]) => phase) }
  },

  read(file, decoder, { kind, name, open }) {
    const { release } = decoder.catalogue
    const entriesOf = (phase: string): Entries =>
      new Entries(
        [
          ...((hasOwnFiles(name) ? open(fileOf(name, phase))?.entries : file.find([phase])?.dictionary) ??
            []),
        ].filter(({ keyword }) => keyword !== 'FoamFile'),
      )
    const names = file.find('phases')?.tokens?.filter(isText) ?? []
    const sigma = file.find('sigma')
    return {
      phases: Object.fromEntries(
        names.map(({ value }) => [
          value,
          decoder.keys({ keys: keysOfKind('transportProperties', release) }, entriesOf(value)),
        ]),
      ),
      ...(sigma && { sigma: decoder.value(keysOfKind(kind, release).sigma, sigma) }),
    }
  },

  judge(validator, file, _, written) {
    const keys = keysOfKind('transportProperties', validator.catalogue.release)
    for (const entry of file.entries)
      if (entry.dictionary && written[entry.keyword])
        validator.keys({ name: entry.keyword, keys }, entry, { shared: true })
  },
}
