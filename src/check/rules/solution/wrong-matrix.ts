import { wordOf } from '../../../case/layout'
import type { Catalogue } from '../../../catalogue/catalogue'
import { selectorToken } from '../../../catalogue/layout'
import type { Entries } from '../../../values/entries'
import type { Token } from '../../../values/token'
import type { Rule } from '../../rule'

/** The names of the solver, and then of the preconditioner or smoother that it reads, each with its family. */
function choicesIn(entries: Entries, catalogue: Catalogue): [string, Token | undefined][] {
  const solver = catalogue.get('linearSolver', wordOf(entries.exact('solver')) ?? '')
  return ['linearSolver', 'preconditioner', 'smoother'].map((family) => {
    const entry =
      family === 'linearSolver' ? entries.exact('solver') : solver?.keys[family] && entries.exact(family)
    return [family, entry?.dictionary ? selectorToken(family, entry.dictionary) : entry?.tokens?.[0]]
  })
}

/** A solver, preconditioner or smoother does not suit the symmetry of its field's matrix. */
export const wrongMatrix: Rule = {
  linearSolver({ file, entry, needs }, checker) {
    const { catalogue } = checker
    for (const { name, matrix } of needs) {
      for (const [family, token] of choicesIn(entry.dictionary!, catalogue)) {
        const type = catalogue.get(family, String(token?.value))
        if (!matrix || !type?.matrices || type.matrices.includes(matrix)) continue
        const advice = type.counterpart ? ` Use ${type.counterpart}.` : ''
        const message = `${type.name} is for ${type.matrices.join(' and ')} matrices, but that of ${name} is ${matrix}.${advice}`
        return checker.error(file, 'wrong-matrix', message, token!.at)
      }
    }
  },
}
