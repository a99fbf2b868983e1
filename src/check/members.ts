// The things in a case for each of which a list of needs holds.
import { wordOf } from '../case/layout'
import type { Members } from '../catalogue/parts'
import type { Entry } from '../values/entries'
import type { Circumstances, Names } from './circumstances'
import { isOn } from './shared/values'

/** One of them: a phase whose files count, or what the names in braces stand for. */
export interface Member {
  readonly phase?: string
  readonly names?: Names
}

const dictionariesOf = (entry: Entry | undefined): Entry[] =>
  [...(entry?.dictionary ?? [])].filter(({ dictionary }) => dictionary)

/** What follows the names of the fields of a primal or adjoint solver, which is one among `all`. */
function suffixOf({ layout }: Circumstances, { keyword, dictionary }: Entry, all: readonly Entry[]): string {
  const isForced = layout.release.traits.solversNameFields && all.length > 1
  return isForced || isOn(dictionary!.exact('useSolverNameForFields'), false) ? keyword : ''
}

/** Each gives the path of its `{settings}`, and the `{suffix}` of its fields. */
function primalSolvers(own: Circumstances): (Member & { names: Names })[] {
  const all = dictionariesOf(own.entry('optimisationDict', ['primalSolvers']))
  return all.map((solver) => ({
    names: { settings: `primalSolvers/${solver.keyword}`, suffix: suffixOf(own, solver, all) },
  }))
}

/** The same for those that have fields, with the suffix of their `{primal}` solver. */
function adjointSolvers(own: Circumstances): Member[] {
  const primals = primalSolvers(own).map(({ names }) => names)
  const all = dictionariesOf(own.entry('optimisationDict', ['adjointManagers'])).flatMap((manager) =>
    dictionariesOf(manager.dictionary!.exact('adjointSolvers'))
      .filter(({ dictionary }) => wordOf(dictionary!.exact('type')) !== 'null')
      .map((solver) => ({ manager, solver })),
  )
  const solvers = all.map(({ solver }) => solver)
  return all.map(({ manager, solver }) => {
    const primal = `primalSolvers/${wordOf(manager.dictionary!.exact('primalSolver'))}`
    return {
      names: {
        settings: `adjointManagers/${manager.keyword}/adjointSolvers/${solver.keyword}`,
        suffix: suffixOf(own, solver, solvers),
        primal: primals.find(({ settings }) => settings === primal)?.suffix ?? '',
      },
    }
  })
}

/** The members of each kind. */
export const MEMBERS: Record<Members, (own: Circumstances) => Member[]> = {
  phase: ({ phases }) => phases.map((phase) => ({ phase })),
  firstPhase: ({ phases }) => phases.slice(0, 1).map((phase) => ({ phase })),
  otherPhase: ({ phases, phase }) => phases.flatMap((other) => (other === phase ? [] : { names: { other } })),
  carrier: ({ carrier }) => (carrier === undefined ? [] : [{ phase: carrier }]),
  primalSolver: primalSolvers,
  adjointSolver: adjointSolvers,
}
