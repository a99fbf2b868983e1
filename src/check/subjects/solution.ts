// fvSolution: the linear solvers that the application will ask for, its relaxation and its algorithm.
import { keysOfKind } from '../../catalogue/files'
import { wordOf } from '../../case/layout'
import type { Entries, Entry } from '../../values/entries'
import type { Checker } from '../checker'
import type { CheckedFile } from '../files'
import { firstFaults, inspect } from '../inspect'
import type { KeyDefinition } from '../../catalogue/model'
import type { ControlsNeed, Needs, SolverNeed } from '../needs'

/** The dictionary `solvers`. */
export interface Solvers {
  readonly file: CheckedFile
  readonly owner: Entry
  /** The entries that the application reads, with what it reads each for. */
  readonly used: ReadonlyMap<Entry, readonly SolverNeed[]>
  /** What the application asks for in vain. */
  readonly missing: readonly SolverNeed[]
}

/** What the rules for fvSolution are shown. */
export interface SolutionSubjects {
  fvSolution: CheckedFile
  /** Only the first rule that reports is heard. */
  solvers: Solvers
  /** An entry of `solvers`, with what it is read for. Only the first rule that reports is heard. */
  linearSolver: { file: CheckedFile; entry: Entry; needs: readonly SolverNeed[] }
  /** The `entry` under `solvers` in which a two-phase solver looks for the controls of its phase fraction. */
  phaseControls: { file: CheckedFile; entry?: Entry; by: string }
  /** An `entry` under `solvers` from which the application takes other settings than a linear solver. */
  controls: { file: CheckedFile; solvers: Entry; entry?: Entry; need: ControlsNeed }
  /** A dictionary of the algorithm that says, field by field, when to stop iterating. */
  residualControl: { file: CheckedFile; owner: Entry; key: KeyDefinition; needs: Needs }
  /** The dictionary `relaxationFactors`, with the kinds of factor that it may hold. */
  relaxationFactors: { file: CheckedFile; entries: Entries; kinds: readonly string[] }
  /** One of the `factors` of a kind, if it starts with a number. */
  relaxationFactor: { file: CheckedFile; kind: string; factors: Entries; entry: Entry; value: number }
}

const hasSplice = ({ node }: Entry): boolean =>
  node?.kind === 'dictionary' && node.body.statements.some(({ kind }) => kind === 'splice')

function visitSolvers(checker: Checker, file: CheckedFile): void {
  const owner = file.dictionary.entries.exact('solvers')
  if (!owner?.dictionary) return
  const used = new Map<Entry, SolverNeed[]>()
  const missing: SolverNeed[] = []
  for (const need of checker.needs?.solvers ?? []) {
    const entry =
      owner.dictionary.match(need.name) ??
      (need.orFinal ? owner.dictionary.match(`${need.name}Final`) : undefined)
    if (entry) used.set(entry, [...(used.get(entry) ?? []), need])
    else if (!owner.dictionary.partial) missing.push(need)
  }
  const faults = firstFaults(checker, 'solvers', { file, owner, used, missing })
  for (const entry of owner.dictionary) {
    const { dictionary } = entry
    if (!dictionary || wordOf(dictionary.exact('type')) === 'coupled') continue
    if (!dictionary.exact('solver') && !used.has(entry)) continue
    // `pFinal { $p; }` lacks whatever `p` lacks, and that has been said.
    if (hasSplice(entry) && faults.some(({ code }) => code.startsWith('missing'))) continue
    faults.push(...firstFaults(checker, 'linearSolver', { file, entry, needs: used.get(entry) ?? [] }))
  }
}

function visitRelaxation(checker: Checker, file: CheckedFile): void {
  const entries = file.dictionary.find('relaxationFactors')?.dictionary
  const kinds = Object.keys(keysOfKind('fvSolution', checker.layout.release).relaxationFactors.keys!)
  if (entries) inspect(checker, 'relaxationFactors', { file, entries, kinds })
  for (const kind of kinds) {
    const factors = file.dictionary.find(['relaxationFactors', kind])?.dictionary
    for (const entry of factors ?? []) {
      const first = entry.tokens?.[0]
      if (first?.kind === 'number')
        inspect(checker, 'relaxationFactor', { file, kind, factors: factors!, entry, value: first.value })
    }
  }
}

function visitPhaseControls(checker: Checker, file: CheckedFile): void {
  const { needs } = checker
  const solvers = file.dictionary.find('solvers')
  if (
    !needs?.terms.some(({ term }) => term === 'div(phi,alpha)') ||
    needs.application.physics !== 'mixture' ||
    !solvers?.dictionary ||
    solvers.dictionary.partial
  )
    return
  const entry = solvers.dictionary.match(`alpha.${needs.phases[0]}`)
  inspect(checker, 'phaseControls', { file, entry, by: needs.name })
}

function visitControls(checker: Checker, file: CheckedFile): void {
  const solvers = file.dictionary.find('solvers')
  if (!solvers?.dictionary || solvers.dictionary.partial) return
  for (const need of checker.needs?.controls ?? [])
    inspect(checker, 'controls', { file, solvers, entry: solvers.dictionary.match(need.name), need })
}

function visitResidualControls(checker: Checker, file: CheckedFile): void {
  const { needs, catalogue } = checker
  for (const [name, key] of Object.entries(catalogue.get('algorithm', needs?.algorithm ?? '')?.keys ?? {})) {
    const owner = key.role === 'residuals' ? needs!.setting(name) : undefined
    if (owner?.dictionary) inspect(checker, 'residualControl', { file, owner, key, needs: needs! })
  }
}

/** Visits a region's fvSolution. */
export function visitSolution(checker: Checker, file: CheckedFile): void {
  visitSolvers(checker, file)
  visitRelaxation(checker, file)
  visitPhaseControls(checker, file)
  visitControls(checker, file)
  visitResidualControls(checker, file)
  inspect(checker, 'fvSolution', file)
}
