import { Catalogue } from '../../../catalogue/catalogue'
import { thermoParts } from '../../../catalogue/files'
import { suggest } from '../../../catalogue/finding'
import type { Rule } from '../../rule'

/** A part of `thermoType` is misspelt. Solvers bring parts of their own, so only a slip of a letter or two counts. */
export const unknownThermoPart: Rule = {
  thermoType({ file, parts }, checker) {
    const { catalogue } = checker
    for (const [part, family] of thermoParts(catalogue.release)) {
      const token = parts.exact(part)?.tokens?.[0]
      const value = String(token?.value)
      if (
        !token ||
        catalogue.get(family, value) ||
        Catalogue.everything(catalogue.release).get(family, value)
      )
        continue
      const { match, advice, repairs } = suggest(value, catalogue.names(family), token.at)
      if (!match || Math.abs(match.length - value.length) > 1) continue
      const message = `There is no ${part} ${value} in thermoType.${advice}`
      checker.report(file, {
        severity: 'error',
        code: 'unknown-type',
        message,
        at: token.at,
        kinship: 'near',
        ...repairs,
      })
    }
  },
}
