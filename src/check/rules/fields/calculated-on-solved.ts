import type { Rule } from '../../rule'

/** `calculated` is on a field whose equation is built with its boundary conditions. */
export const calculatedOnSolved: Rule = {
  conditionOnPatch({ field: { file, name, need, read }, type, at, patch }, checker) {
    if (type.name !== 'calculated' || !need?.solved) return
    const message = `${need.by} solves for ${name}, so its condition on ${patch.name} cannot be calculated.`
    checker.error(file, 'calculated-on-solved', message, at, { read })
  },
}
