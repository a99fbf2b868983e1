import { wordOf } from '../../../case/layout'
import { Catalogue } from '../../../catalogue/catalogue'
import { repairsOf } from '../../../catalogue/finding'
import { nearest } from '../../../diagnostics/suggest'
import type { Rule } from '../../rule'

/** A shorter name is too easily near a known one by chance. */
const SHORTEST_SLIP = 7

/** Such as `simpleFoam2` or `icoTFoam`: a stock name with a digit or a capital put in. */
const isVariant = (name: string, stock: string): boolean =>
  name.length > stock.length && name.replace(/[a-z]/g, '').length > stock.replace(/[a-z]/g, '').length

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
      // People name their solvers after stock ones, so only one wrong letter is taken for a slip.
      const meant = nearest(name, catalogue.names(family), name.length < SHORTEST_SLIP ? 0 : 1)
      if (!meant || isVariant(name, meant)) continue
      const repairs = repairsOf(name, meant, at)
      const message = `${name} does not come with OpenFOAM. Did you mean ${meant}?`
      checker.report(file, { severity: 'warning', code: 'unknown-application', message, at, ...repairs })
    }
  },
}
