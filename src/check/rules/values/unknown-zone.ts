import type { Rule } from '../../rule'
import { namesIn, unknownNames } from '../../shared/names'

/** A key names a cell zone that the mesh does not have, and that nothing is to make. */
export const unknownZoneOfKey: Rule = {
  key({ file, key: { role }, entry, weight }, checker) {
    if (role !== 'cellZone' || !entry.tokens) return
    const names = namesIn(entry).filter(
      ({ value }) => value !== 'all' && value !== 'none' && !checker.preparation.makesZone(value),
    )
    const zones = names.length > 0 ? checker.mesh.zones('cell') : undefined
    for (const finding of zones ? unknownNames(names, zones, 'cell zone') : [])
      checker.report(file, { severity: 'error', code: 'unknown-zone', ...finding }, weight)
  },
}
