// The files in `constant` that say what flows: turbulence, viscosity, phases, thermophysics and gravity.
import { wordOf } from '../../case/layout'
import { suggest } from '../../catalogue/finding'
import type { KeyDefinition } from '../../catalogue/model'
import { Fault } from '../../diagnostics/error'
import {
  describeDimensions,
  formatDimensions,
  readDimensions,
  readQuantity,
  sameDimensions,
  type Dimensions,
} from '../../values/dimensions'
import type { Entry } from '../../values/entries'
import { TokenReader } from '../../values/reader'
import { dimensionsOf } from '../../values/units-tables'
import { DIMENSIONS, THERMO_PARTS } from '../applications'
import type { Checker, Weight } from '../checker'
import type { CheckedFile } from '../files'
import type { Needs } from '../needs'

const required = (type: string, options?: string[]): KeyDefinition => ({
  type,
  required: true,
  options,
  open: true,
})

/** Reports an entry whose dimensions, if it states any, are not the ones that `by` needs. */
export function checkDimensions(
  checker: Checker,
  file: CheckedFile,
  entry: Entry | undefined,
  name: string,
  wanted: readonly number[],
  by: string,
  weight?: Weight,
): void {
  if (!entry?.tokens || entry.failed) return
  const { release } = checker.layout
  const reader = new TokenReader(entry.tokens)
  let found: Dimensions | undefined
  try {
    found =
      entry.keyword === 'dimensions'
        ? readDimensions(reader, release)
        : readQuantity(reader, 'scalar', release).dimensions
  } catch (error) {
    // Whoever judges the entry's kind reports this.
    if (!(error instanceof Fault)) throw error
  }
  const expected = dimensionsOf(wanted)
  if (!found || sameDimensions(found, expected)) return
  const show = (own: Dimensions): string => `${formatDimensions(own)} (${describeDimensions(own)})`
  const advice =
    name === 'p' && wanted === DIMENSIONS.kinematicPressure ? ' Its p is pressure divided by density.' : ''
  checker.error(
    file,
    'wrong-dimensions',
    `${by} needs the dimensions ${show(expected)} for ${name}, and not ${show(found)}.${advice}`,
    entry.at,
    weight,
  )
}

function requireKeys(
  checker: Checker,
  file: CheckedFile,
  owner: Entry,
  by: string,
  keys: Record<string, KeyDefinition>,
): void {
  checker.judge(file, { owner: owner.dictionary }, (validator) =>
    validator.keys({ name: by, keys }, owner, { shared: true }),
  )
}

function checkViscosity(checker: Checker, file: CheckedFile, owner: Entry, by: string): void {
  const entries = owner.dictionary!
  const keyword =
    checker.layout.files.transport.length > 1 && !entries.exact('transportModel')
      ? 'viscosityModel'
      : 'transportModel'
  requireKeys(checker, file, owner, by, { [keyword]: required('viscosityModel') })
  if (/^(?:Newtonian|constant)$/.test(wordOf(entries.exact(keyword)) ?? ''))
    checkDimensions(checker, file, entries.exact('nu'), 'nu', DIMENSIONS.viscosity, by)
}

function checkMixture(checker: Checker, { name: by, phases, layout }: Needs): void {
  const isSplit = layout.files.transport.length > 1
  const file = checker.require(
    isSplit ? ['constant/phaseProperties', 'constant/transportProperties'] : layout.files.transport,
    by,
  )
  if (!file) return
  const { root, entries } = file.dictionary
  const hasOwnFiles = file.path.includes('phaseProperties')
  const own = Object.fromEntries(hasOwnFiles ? [] : phases.map((phase) => [phase, required('dict')]))
  requireKeys(checker, file, root, by, {
    phases: required('list<word>'),
    sigma: required(entries.exact('sigma')?.dictionary ? 'dict' : 'dimensioned<scalar>'),
    ...own,
  })
  checkDimensions(checker, file, entries.exact('sigma'), 'sigma', DIMENSIONS.surfaceTension, by)
  for (const phase of phases) {
    const home = hasOwnFiles ? checker.require([`constant/physicalProperties.${phase}`], by) : file
    const owner = hasOwnFiles ? home?.dictionary.root : entries.exact(phase)
    if (!home || !owner?.dictionary) continue
    checkViscosity(checker, home, owner, by)
    requireKeys(checker, home, owner, by, { rho: required('dimensioned<scalar>') })
    checkDimensions(checker, home, owner.dictionary.exact('rho'), 'rho', DIMENSIONS.density, by)
  }
}

function checkThermo(checker: Checker, { name: by, layout }: Needs): void {
  const file = checker.require(layout.files.thermo, by)
  if (!file) return
  const { root, entries } = file.dictionary
  requireKeys(checker, file, root, by, { thermoType: required('any') })
  const thermoType = entries.exact('thermoType')
  if (!thermoType?.dictionary || thermoType.dictionary.exact('properties')) return
  requireKeys(
    checker,
    file,
    thermoType,
    'thermoType',
    Object.fromEntries(Object.keys(THERMO_PARTS).map((part) => [part, required('word')])),
  )
  const wanted: Record<string, Record<string, KeyDefinition>> = {}
  for (const [part, values] of Object.entries(THERMO_PARTS)) {
    const token = thermoType.dictionary.exact(part)?.tokens?.[0]
    const value = String(token?.value)
    const { match, advice, repairs } =
      Object.hasOwn(values, value) || !token
        ? { match: undefined, advice: '', repairs: {} }
        : suggest(value, Object.keys(values), token.at)
    // Only the common values are known, so only a slip of a letter or two is surely one.
    const isSlip =
      match &&
      Math.abs(match.length - value.length) <= 1 &&
      !/^[he](?:Polynomial|Const)$|^heheu|^perfectFluid|^rPolynomial/.test(value)
    if (isSlip)
      checker.report(file, {
        severity: 'error',
        code: 'unknown-type',
        message: `There is no ${part} ${value} in thermoType.${advice}`,
        at: token!.at,
        kinship: 'near',
        ...repairs,
      })
    for (const [group, key] of (Object.hasOwn(values, value) ? values[value] : []).map((path) =>
      path.split('/'),
    ))
      (wanted[group] ??= {})[key] = required(key.endsWith('Coeffs') ? 'any' : 'scalar')
  }
  if (layout.release.line === 'com' && wanted.thermodynamics && !wanted.thermodynamics.Tlow)
    wanted.thermodynamics.Hf = required('scalar')
  if (layout.release.line === 'com' && wanted.transport?.mu) wanted.transport.Pr = required('scalar')
  const groups = Object.fromEntries(
    Object.entries(wanted).map(([group, keys]) => [group, { ...required('dict'), keys, open: true }]),
  )
  if (wordOf(thermoType.dictionary.exact('mixture')) === 'pureMixture')
    requireKeys(checker, file, root, by, { mixture: { ...required('dict'), keys: groups, open: true } })
}

function checkTurbulence(checker: Checker): void {
  const { needs, layout } = checker
  const isNeeded = needs !== undefined && needs.application.physics !== 'laminar'
  const file = isNeeded
    ? checker.require(layout.files.turbulence, needs.name)
    : checker.open(layout.first(layout.files.turbulence), !needs)
  if (!file) return
  const { root, entries } = file.dictionary
  const kinds = ['laminar', 'RAS', 'LES']
  if (isNeeded)
    requireKeys(checker, file, root, needs.name, {
      simulationType: required('enum', [...kinds, 'twoPhaseTransport']),
    })
  const kind = wordOf(entries.exact('simulationType')) ?? ''
  const entry = kinds.includes(kind) ? entries.exact(kind) : undefined
  if (entry?.dictionary)
    checker.judge(file, { read: isNeeded || !needs, owner: entry.dictionary }, (validator) =>
      validator.typed([`${kind}Model`], entry),
    )
  else if (isNeeded && (kind === 'RAS' || kind === 'LES'))
    requireKeys(checker, file, root, `simulationType ${kind}`, { [kind]: required('dict') })
}

/** Checks what the application needs in `constant`. */
export function checkPhysics(checker: Checker): void {
  const { needs, layout } = checker
  checkTurbulence(checker)
  if (!needs) return
  const { physics } = needs.application
  if (physics === 'mixture') checkMixture(checker, needs)
  else if (physics === 'thermo' || physics === 'isothermal') checkThermo(checker, needs)
  else {
    const file = checker.require(layout.files.transport, needs.name)
    if (file && physics === 'incompressible') checkViscosity(checker, file, file.dictionary.root, needs.name)
    else if (file) {
      requireKeys(checker, file, file.dictionary.root, needs.name, { nu: required('dimensioned<scalar>') })
      checkDimensions(checker, file, file.dictionary.find('nu'), 'nu', DIMENSIONS.viscosity, needs.name)
    }
  }
  const gravity = needs.pressure === 'p_rgh' ? checker.require(['constant/g'], needs.name) : undefined
  if (!gravity) return
  requireKeys(checker, gravity, gravity.dictionary.root, 'g', {
    dimensions: required('dimensions'),
    value: required('vector'),
  })
  checkDimensions(
    checker,
    gravity,
    gravity.dictionary.find('dimensions'),
    'g',
    DIMENSIONS.acceleration,
    needs.name,
  )
}
