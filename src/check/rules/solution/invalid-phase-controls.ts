import type { Rule } from '../../rule'

/** The controls of a two-phase solver's phase equation. */
export const invalidPhaseControls: Rule = {
  phaseControls({ file, entry, by }, checker) {
    if (!entry?.dictionary) return
    const { keys } = checker.catalogue.get('sharedKeys', 'phaseControls')!
    checker.judge(file, {}, (validator) => validator.keys({ name: by, keys }, entry, { shared: true }))
  },
}
