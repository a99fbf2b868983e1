import { wordOf } from '../../../case/layout'
import { Catalogue } from '../../../catalogue/catalogue'
import { suggest } from '../../../catalogue/finding'
import type { Rule } from '../../rule'

/** A shorter name is too easily near a known one by chance. */
const SHORTEST_SLIP = 7

/** The application or a solver module is no known one, but close to one. */
export const unknownApplication: Rule = {
  controlDict(file, checker) {
    const { catalogue, layout } = checker
    const { entries } = file.dictionary
    if (entries.exact('libs')) return
    const modules = [entries.exact('solver'), ...(entries.exact('regionSolvers')?.dictionary ?? [])]
    const named = [
      ['application', entries.exact('application')] as const,
      ...modules.map((entry) => ['solverModule', entry] as const),
    ]
    for (const [family, entry] of named) {
      const name = wordOf(entry)
      if (name === undefined || Catalogue.everything(layout.release).get(family, name)) continue
      const at = entry!.tokens![0].at
      const { advice, repairs } = suggest(name, catalogue.names(family), at)
      if (!advice || (!repairs.fix && name.length < SHORTEST_SLIP)) continue
      const message = `${name} does not come with OpenFOAM.${advice}`
      checker.report(file, { severity: 'warning', code: 'unknown-application', message, at, ...repairs })
    }
  },
}
