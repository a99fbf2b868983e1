// Thermophysical properties, with each part beside its coefficients.
import { dirname } from 'pathe'
import type { Catalogue } from '../../catalogue/catalogue'
import { thermoParts } from '../../catalogue/files'
import type * as T from '../../catalogue/generated/types'
import { coefficientsOf, whyUnbuilt } from '../../catalogue/thermo'
import type { Extra, Foam } from '../../catalogue/value-types'
import { Fault } from '../../diagnostics/error'
import type { Dictionary } from '../../values/dictionary'
import type { Entries } from '../../values/entries'
import type { InputObject } from '../../values/input'
import { isText } from '../../values/token'
import type { Decoder } from '../../writers/decode'
import { Encoder } from '../../writers/encode'
import type { Loose } from '../../writers/names'
import { wordOf } from '../layout'
import type { Form, Origin, Target, Written } from './form'

/** One of some types, with the keys of its dictionary `Group`. */
type Part<Types, Group extends string> = {
  [Name in keyof Types]: { readonly type: Name } & Extra &
    (Group extends keyof Types[Name] ? Exclude<Types[Name][Group], Foam | undefined> : unknown)
}[keyof Types]

type Energy = `${'sensible' | 'absolute'}${'Enthalpy' | 'InternalEnergy'}`

/** A pure substance, or one specie. */
export interface Substance {
  /** In kg/kmol. */
  readonly molWeight: number
  readonly transport: Part<T.ThermoTransportTypes, 'transport'>
  readonly thermo: Part<Omit<T.ThermoThermoTypes, Energy>, 'thermodynamics'>
  readonly equationOfState: Part<T.EquationOfStateTypes, 'equationOfState'>
}

/** Species that are all of the same types. */
interface Mixture {
  readonly species: Readonly<Record<string, Substance>>
  /** The specie that makes up the rest. */
  readonly defaultSpecie: string
  /** Default: the release's plain mixture of species. */
  readonly mixture?: keyof T.ThermoMixtureTypes
  /** Only where the release keeps them with the species. From OpenFOAM 8 on they are in chemistryProperties. */
  readonly reactions?: Readonly<Record<string, T.Reaction>>
}

/** thermophysicalProperties, or physicalProperties. It is set whole. */
export type ThermoSettings = { readonly type: keyof T.ThermoModelTypes; readonly energy: Energy } & (
  Substance | Mixture
)

/** The dictionary in which each part has its coefficients. */
const GROUPS = {
  transport: 'transport',
  thermo: 'thermodynamics',
  equationOfState: 'equationOfState',
} as const
const DATA_FILE = 'speciesThermo'
const PLAIN_MIXTURES = ['reactingMixture', 'multicomponentMixture', 'multiComponentMixture']

const familyOf = (catalogue: Catalogue, part: string): string =>
  new Map(thermoParts(catalogue.release)).get(part)!
const typesOf = (substance: Substance): Record<string, string> =>
  Object.fromEntries(Object.keys(GROUPS).map((part) => [part, substance[part as keyof typeof GROUPS]?.type]))

function coefficients(catalogue: Catalogue, name: string, substance: Substance): InputObject {
  const encoder = new Encoder(catalogue)
  const groups = Object.entries(GROUPS).flatMap(([part, group]) => {
    const { type, ...given } = (substance[part as keyof typeof GROUPS] ?? {}) as Loose
    const own = encoder.typeOf([familyOf(catalogue, part)], { type }, `${part} of ${name}`)
    const { keys = {}, open } = own.keys[group] ?? {}
    const entries = encoder.keys({ name: own.name, keys, open }, given, {})
    return Object.keys(entries).length > 0 ? [[group, entries]] : []
  })
  return { specie: { molWeight: substance.molWeight }, ...Object.fromEntries(groups) }
}

/** A chemistry reader finds the species and reactions in this very file, and wants their data in one of its own. */
function withSpecies({ species, defaultSpecie, reactions }: Mixture, { catalogue, name }: Target): Written {
  if (!Object.hasOwn(species, defaultSpecie))
    throw new Fault(
      'unknown-specie',
      `The default specie ${defaultSpecie} is not among ${Object.keys(species).join(', ')}.`,
    )
  const list = { species: Object.keys(species), [catalogue.release.traits.defaultSpecieKey]: defaultSpecie }
  const data = Object.fromEntries(
    Object.entries(species).map(([own, substance]) => [own, coefficients(catalogue, own, substance)]),
  )
  if (catalogue.names('chemistryReader').length === 0) {
    if (reactions)
      throw new Fault('unknown-keyword', 'In this release the reactions are in chemistryProperties.')
    return { entries: { ...list, ...data } }
  }
  const encoder = new Encoder(catalogue)
  const home = `${dirname(name)}/${DATA_FILE}`
  const reader = {
    chemistryReader: 'foamChemistryReader',
    foamChemistryFile: `$FOAM_CASE/${name}`,
    foamChemistryThermoFile: `$FOAM_CASE/${home}`,
  }
  const rest = {
    ...encoder.typed(['chemistryReader'], reader, 'chemistryReader'),
    reactions: encoder.value({ type: 'dictOf<reaction>' }, reactions ?? {}, 'reactions', {}),
  }
  return { entries: { ...list, ...rest }, elsewhere: { [home]: data } }
}

/** The files with the list of the species and with their data. */
function homesOf(file: Dictionary, { open }: Origin): [list?: Dictionary, data?: Dictionary] {
  const [list, data] = ['foamChemistryFile', 'foamChemistryThermoFile'].map((key) => wordOf(file.find(key)))
  return list && data && wordOf(file.find('thermoType/mixture')) !== 'multiComponentMixture'
    ? [open(list), open(data)]
    : [file, file]
}

function substanceIn(entries: Entries | undefined, file: Dictionary, decoder: Decoder): Loose {
  const parts = Object.entries(GROUPS).map(([part, group]) => {
    const type = wordOf(file.find(['thermoType', part]))
    const keys = decoder.catalogue.get(familyOf(decoder.catalogue, part), type ?? '')?.keys[group]?.keys ?? {}
    const own = entries?.exact(group)?.dictionary
    return [part, { type, ...(own && decoder.keys({ keys }, own)) }]
  })
  return {
    molWeight: entries?.exact('specie')?.dictionary?.exact('molWeight')?.tokens?.[0]?.value,
    ...Object.fromEntries(parts),
  }
}

const speciesIn = (file?: Dictionary): string[] =>
  file
    ?.find('species')
    ?.tokens?.filter(isText)
    .map(({ value }) => value) ?? []

export const thermo: Form = {
  write(value, target) {
    const { catalogue } = target
    const settings = value as unknown as ThermoSettings
    const isPure = !('species' in settings)
    const [types, ...others] = (isPure ? [settings] : Object.values(settings.species)).map(typesOf)
    if (others.some((own) => JSON.stringify(own) !== JSON.stringify(types)))
      throw new Fault(
        'bad-value',
        'All species must have the same types of transport, thermo and equationOfState.',
      )
    const mixture = isPure
      ? 'pureMixture'
      : (settings.mixture ?? PLAIN_MIXTURES.find((name) => catalogue.get('thermoMixture', name))!)
    const thermoType: Record<string, string> = {
      type: settings.type,
      mixture,
      ...types,
      specie: 'specie',
      energy: settings.energy,
    }
    for (const [part, family] of thermoParts(catalogue.release))
      new Encoder(catalogue).typeOf([family], { type: thermoType[part] }, part)
    const why = catalogue.isAhead ? undefined : whyUnbuilt(catalogue, (part) => thermoType[part])
    if (why) throw new Fault('unbuilt-thermo', why)
    const own = isPure
      ? { entries: { mixture: coefficients(catalogue, 'the mixture', settings) } }
      : withSpecies(settings, target)
    return { ...own, entries: { thermoType, ...own.entries } }
  },

  read(file, decoder, origin) {
    const [type, energy, mixture] = ['type', 'energy', 'mixture'].map((part) =>
      wordOf(file.find(['thermoType', part])),
    )
    const [list, data] = homesOf(file, origin)
    const names = speciesIn(list)
    if (!file.has('thermoType/transport') || (mixture !== 'pureMixture' && names.length === 0))
      return undefined
    if (mixture === 'pureMixture')
      return { type, energy, ...substanceIn(file.find('mixture')?.dictionary, file, decoder) }
    const reactions = list!.find('reactions')
    return {
      ...{
        type,
        energy,
        mixture,
        defaultSpecie: wordOf(file.find('defaultSpecie') ?? file.find('inertSpecie')),
      },
      species: Object.fromEntries(
        names.map((name) => [name, substanceIn(data?.find([name])?.dictionary, file, decoder)]),
      ),
      ...(reactions?.dictionary && { reactions: decoder.value({ type: 'dictOf<reaction>' }, reactions) }),
    }
  },

  judge(validator, file, origin, written) {
    const keys = coefficientsOf(validator.catalogue, (part) => wordOf(file.find(['thermoType', part])) ?? '')
    const [holder, names] = written.species
      ? [homesOf(file, origin)[1]!, speciesIn(file)]
      : [file, ['mixture']]
    for (const name of names) validator.keys({ name, keys }, holder.require([name]), { shared: true })
    if (written.reactions) validator.value({ type: 'dictOf<reaction>' }, file.require('reactions'), {})
  },
}
