import { suggest } from '../../../catalogue/finding'
import { THERMO_PARTS } from '../../applications'
import type { Rule } from '../../rule'

/** Parts that OpenFOAM has, and that are close to a common one. */
const RARE_THERMO_PARTS = /^[he](?:Polynomial|Const)$|^heheu|^perfectFluid|^rPolynomial/

/** A part of `thermoType` is misspelt. Only the common ones are known, so only a slip of a letter or two counts. */
export const unknownThermoPart: Rule = {
  thermoType({ file, parts }, checker) {
    for (const [part, values] of Object.entries(THERMO_PARTS)) {
      const token = parts.exact(part)?.tokens?.[0]
      const value = String(token?.value)
      if (!token || Object.hasOwn(values, value) || RARE_THERMO_PARTS.test(value)) continue
      const { match, advice, repairs } = suggest(value, Object.keys(values), token.at)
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
