import { magnitude } from '../../../mesh/bounds'
import type { Rule } from '../../rule'
import { numberIn, shown } from '../../shared/values'

const code = 'inlet-turbulence'

/** The flow comes in with no level of turbulence, or with fluctuations larger than itself. */
export const inletTurbulence: Rule = {
  flow(flow, checker) {
    const { needs, fields } = flow
    const solved = needs.turbulence?.model.solves ?? []
    if (solved.length === 0) return
    const streams = flow.streams.filter(({ inflow }) => inflow! > 0)
    const fed = flow.conditions('U').filter(({ type }) => type?.roles?.includes('feeds'))
    for (const { patch } of [...streams, ...fed]) {
      const conditions = solved.flatMap((name) =>
        flow
          .conditions(name)
          .filter((own) => own.patch === patch)
          .map((own) => ({ ...own, name })),
      )
      const free = conditions.find(({ type }) => type?.name === 'zeroGradient')
      if (free)
        checker.warn(
          fields.get(free.name)!.file,
          code,
          `The flow comes in through ${patch.name}, and zeroGradient gives it no ${free.name} of its own. Fix a value there.`,
          free.entry.at,
        )
      const k = conditions.find(({ name }) => name === 'k')?.fixed
      const speed = magnitude(streams.find((own) => own.patch === patch)?.velocity ?? [NaN, 0, 0])
      const intensity = Math.sqrt((2 * numberIn(k)!) / 3) / speed
      if (intensity > 1)
        checker.warn(
          fields.get('k')!.file,
          code,
          `k ${numberIn(k)} at ${shown(speed)} m/s on ${patch.name} is an intensity of ${shown(100 * intensity)}%. Most inlets have 1% to 10%.`,
          k!.at,
        )
    }
  },
}
