import type { Rule } from '../../rule'
import { isOn } from '../../shared/values'

/** The wall function of epsilon or omega is on a patch where `nut` has none. */
export const wallFunctionLookup: Rule = {
  flow(flow, checker) {
    const { needs, fields } = flow
    const others = new Map(flow.conditions('nut').map((own) => [own.patch, own]))
    for (const name of needs.solvers.length > 0 && isOn(needs.turbulence?.settings?.exact('turbulence'), true)
      ? (needs.turbulence?.model.solves ?? [])
      : []) {
      for (const { patch, type } of flow
        .conditions(name)
        .filter((own) => own.type?.roles?.includes('needsNutWall'))) {
        const nut = others.get(patch)
        if (!nut?.type || nut.type.roles?.includes('stopsOffWall') || !flow.isWall(patch)) continue
        const message = `${type!.name} on ${patch.name} takes its coefficients from a wall function of nut, and ${nut.type.name} is none. Where the wall is resolved, use nutLowReWallFunction.`
        checker.error(fields.get('nut')!.file, 'missing-lookup', message, nut.entry.at)
      }
    }
  },
}
