import type { Rule } from '../../rule'

/** The controls of a two-phase solver's phase equation. openfoam.org has defaults for them. */
export const invalidPhaseControls: Rule = {
  phaseControls({ file, entry, by }, checker) {
    if (!entry?.dictionary) return
    const required = checker.layout.release.line === 'com'
    const keys = {
      nAlphaCorr: { type: 'label', required },
      cAlpha: { type: 'scalar', required },
      MULESCorr: { type: 'bool' },
      ...(required && { nAlphaSubCycles: { type: 'label', required } }),
    }
    checker.judge(file, {}, (validator) => validator.keys({ name: by, keys }, entry, { shared: true }))
  },
}
