import { dot } from '../../../mesh/bounds'
import type { Rule } from '../../rule'
import { numberIn, shown } from '../../shared/values'

/** So many times the dynamic pressure is no longer part of any flow. */
const FAR = 100

/** An incompressible case starts at a pressure far from the one level that its patches fix. */
export const pressureStep: Rule = {
  flow(flow, checker) {
    const { needs, fields, velocity } = flow
    if (
      !needs.isIncompressible ||
      needs.application.physics === 'mixture' ||
      !velocity ||
      checker.preparation.setsValues
    )
      return
    const inside = numberIn(flow.internal(needs.pressure))
    const fixed = flow.levels(needs.pressure).slice(1)
    const dynamic = dot(velocity, velocity) / 2
    if (
      inside === undefined ||
      fixed.length === 0 ||
      fixed.some(({ value }) => Math.abs(value - inside) <= FAR * dynamic)
    )
      return
    const message = `${needs.pressure} starts at ${inside}, but is ${fixed[0].value} ${fixed[0].where}: a step of ${shown(Math.abs(fixed[0].value - inside) / dynamic)} times the dynamic pressure. Start at that level.`
    checker.warn(
      fields.get(needs.pressure)!.file,
      'pressure-step',
      message,
      flow.internal(needs.pressure)!.at,
    )
  },
}
