import { meets } from '../../../mesh/bounds'
import { backgroundOf, domainOf, shownBounds } from '../../domain'
import type { Rule } from '../../rule'
import { isOn, pointsIn, shownVector } from '../../shared/values'

/** A point that must be in the mesh, or a probe, lies outside the box around it. */
export const pointOutside: Rule = {
  key({ file, key: { role }, entry, weight }, checker) {
    if (
      role !== 'point' &&
      (role !== 'probe' || checker.layout.regions.length > 0 || checker.needs?.motion.moves)
    )
      return
    // Without that step snappyHexMesh removes no cells, and does not look for the point.
    if (role === 'point' && !isOn(file.dictionary.find('castellatedMesh'), true)) return
    const domain = role === 'point' ? backgroundOf(checker) : domainOf(checker)
    const outside = domain
      ? pointsIn(entry).filter((point) => !meets({ min: point, max: point }, domain))
      : []
    if (outside.length === 0) return
    const more = outside.length > 1 ? ` So do ${outside.length - 1} more.` : ''
    const message = `The point ${shownVector(outside[0])} of ${entry.keyword} lies outside the mesh, which goes ${shownBounds(domain!)}.${more}`
    checker.report(
      file,
      { severity: role === 'point' ? 'error' : 'warning', code: 'outside-domain', message, at: entry.at },
      weight,
    )
  },
}
