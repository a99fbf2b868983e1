import type { Rule } from '../../rule'

/** A relaxation factor must be one number. The pressure is relaxed as a field, and all else as an equation. */
export const invalidRelaxation: Rule = {
  relaxationFactor({ file, kind, factors, entry }, checker) {
    const { needs } = checker
    const isFor = (name: string): boolean =>
      factors.match(name) === entry && (kind === 'fields') === (name === needs!.pressure)
    const read = needs?.solvers.some(({ name }) => isFor(name)) ?? false
    checker.judge(file, { read }, (validator) => validator.value({ type: 'scalar' }, entry, {}))
  },
}
