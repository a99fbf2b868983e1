import type { Rule } from '../../rule'
import { selectedNames, unknownNames } from '../../shared/names'

/** An option or a function object names a zone or a set that the mesh does not have, and that nothing is to make. */
export const unknownZone: Rule = {
  activeObject(object, checker) {
    const { mesh, preparation } = checker
    for (const kind of ['cell', 'face'] as const) {
      const names = selectedNames(object, `${kind}Zone`).filter(({ value }) => !preparation.makesZone(value))
      const zones = names.length > 0 ? mesh.zones(kind) : undefined
      for (const finding of zones ? unknownNames(names, zones, `${kind} zone`) : [])
        checker.report(
          object.file,
          { severity: 'error', code: 'unknown-zone', ...finding },
          { read: object.namesStop },
        )
    }
    const names = selectedNames(object, 'cellSet').filter(({ value }) => !preparation.makesZone(value))
    const sets =
      names.length > 0 && (checker.layout.boundaryFile || checker.layout.ranks.count === 0)
        ? mesh.sets()
        : undefined
    for (const finding of sets ? unknownNames(names, sets, 'cell set') : [])
      checker.report(
        object.file,
        { severity: 'error', code: 'unknown-set', ...finding },
        { read: object.namesStop },
      )
  },
}
