import type { Rule } from '../../rule'

/** A relaxation factor is out of range. */
export const badRelaxationFactor: Rule = {
  relaxationFactor({ file, entry: { keyword, tokens }, value }, checker) {
    if (tokens!.length > 1 || (value > 0 && value <= 1)) return
    const message = `A relaxation factor lies above 0 and up to 1, but that of ${keyword} is ${value}.`
    checker.report(file, { severity: 'warning', code: 'bad-value', message, at: tokens![0].at })
  },
}
