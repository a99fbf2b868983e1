// The files in `constant` that say what flows: turbulence, viscosity, phases and gravity.
import { wordOf } from '../../case/layout'
import { pathsOf } from '../../catalogue/files'
import type { Entry } from '../../values/entries'
import { entriesBelow } from '../../values/path'
import type { Checker } from '../checker'
import type { CheckedFile } from '../files'
import { inspect } from '../inspect'
import type { EntriesNeed, Needs } from '../needs'
import { requireFile } from './files'
import { visitThermos } from './thermo'

/** A file that the application `by` reads. */
export interface Properties {
  readonly file: CheckedFile
  readonly by: string
}

/** What the rules for physical properties are shown. */
export interface PhysicsSubjects {
  /** `by` is missing if no application is known to read the file. */
  turbulence: { file: CheckedFile; by?: string; isOfPhase?: boolean }
  /** The file of a solver that takes a bare viscosity. */
  viscosity: Properties
  /** The dictionary of a fluid, whose viscosity model is named by `modelKeyword`. */
  fluid: Properties & { owner: Entry; modelKeyword: string; isPhase: boolean }
  /** The file that names the phases. `inlinePhases` are those that it must also describe. */
  mixture: Properties & { inlinePhases: readonly string[]; hasInterface: boolean }
  /** A file of which the application reads some keys beside those of its physics. */
  entries: Properties & EntriesNeed
  gravity: Properties
}

function visitTurbulence(checker: Checker): void {
  const { needs, layout } = checker
  const by = needs?.readsTurbulence ? needs.name : undefined
  const file = by
    ? requireFile(checker, layout.files.turbulence, by)
    : checker.open(
        layout.first(layout.files.turbulence),
        !needs || (!needs.complete && needs.application.physics !== 'solid'),
      )
  if (file) inspect(checker, 'turbulence', { file, by })
  if (!needs) return
  const isByPhase = !by || wordOf(file?.dictionary.find('simulationType')) === 'twoPhaseTransport'
  const mayHaveOwn = isByPhase && !needs.complete && needs.turbulentPhases.length === 0 ? needs.phases : []
  const namesOf = (phase: string): string[] => needs.of(phase).filesOf('turbulence')
  for (const own of [
    ...needs.turbulentPhases.map((phase) => requireFile(checker, namesOf(phase), needs.name)),
    ...mayHaveOwn.map((phase) => checker.open(layout.first(namesOf(phase)))),
  ])
    if (own) inspect(checker, 'turbulence', { file: own, by: needs.name, isOfPhase: true })
}

function visitFluid(checker: Checker, properties: Properties, owner: Entry, isPhase: boolean): void {
  const isRenamed = checker.layout.files.transport.length > 1 && !owner.dictionary!.exact('transportModel')
  const modelKeyword = isRenamed ? 'viscosityModel' : 'transportModel'
  inspect(checker, 'fluid', { ...properties, owner, modelKeyword, isPhase })
}

function visitTransport(checker: Checker, { name: by, application, layout }: Needs): void {
  const file = requireFile(checker, layout.files.transport, by)
  if (!file) return
  if (application.physics === 'laminar') inspect(checker, 'viscosity', { file, by })
  else visitFluid(checker, { file, by }, file.dictionary.root, false)
}

function visitMixture(checker: Checker, { name: by, phases, layout, application }: Needs): void {
  const { transport } = layout.files
  const names =
    transport.length > 1 ? ['constant/phaseProperties', 'constant/transportProperties'] : transport
  const file = requireFile(checker, names, by)
  if (!file) return
  const hasOwnFiles = file.path.includes('phaseProperties')
  inspect(checker, 'mixture', {
    file,
    by,
    inlinePhases: hasOwnFiles ? [] : phases,
    hasInterface: application.physics === 'mixture',
  })
  for (const phase of phases) {
    const home = hasOwnFiles ? requireFile(checker, [`constant/physicalProperties.${phase}`], by) : file
    const owner = hasOwnFiles ? home?.dictionary.root : file.dictionary.entries.exact(phase)
    if (home && owner?.dictionary) visitFluid(checker, { file: home, by }, owner, true)
  }
}

/** Any number of phases, each of which is described in the list that names them, or else in a file of its own. */
function visitFluids(checker: Checker, { name: by, phases, phaseFile }: Needs): void {
  const file = checker.open(phaseFile)
  const listed = file && entriesBelow(file.dictionary.find('phases')!)
  for (const phase of file ? phases : []) {
    const inList = listed!.exact(phase)
    const home = inList ? file : checker.open(checker.layout.name(`constant/physicalProperties.${phase}`))
    const owner = inList ?? home?.dictionary.root
    if (owner?.dictionary) visitFluid(checker, { file: home!, by }, owner, true)
  }
}

/** Visits the keys that the application lists. */
export function visitEntries(checker: Checker, { name: by, entries, layout }: Needs): void {
  for (const need of entries) {
    const file = requireFile(checker, need.path ? [need.path] : pathsOf(need.kind, layout.release), by)
    if (file) inspect(checker, 'entries', { file, by, ...need })
  }
}

/** Visits what a region's application needs in `constant`. */
export function visitPhysics(checker: Checker): void {
  const { needs } = checker
  visitTurbulence(checker)
  if (!needs) return
  const { physics } = needs.application
  if (physics === 'mixture' || physics === 'miscible') visitMixture(checker, needs)
  else if (physics === 'fluids') visitFluids(checker, needs)
  else if (physics === 'laminar' || physics === 'incompressible') visitTransport(checker, needs)
  else if (physics) visitThermos(checker, needs)
  visitEntries(checker, needs)
  const hasWeight = needs.pressure === 'p_rgh' || needs.files.has('g')
  const gravity = hasWeight ? requireFile(checker, ['constant/g'], needs.name) : undefined
  if (gravity) inspect(checker, 'gravity', { file: gravity, by: needs.name })
}
