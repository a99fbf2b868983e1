import { wordOf } from '../../../case/layout'
import { openData } from '../../../fields/data-file'
import { listOf } from '../../../fields/list'
import { boundsOf, meets, type Bounds } from '../../../mesh/bounds'
import type { Checker } from '../../checker'
import { backgroundOf, domainOf, shownBounds } from '../../domain'
import type { Rule } from '../../rule'
import { orUnknown } from '../../shared/or-unknown'
import { isOn, pointsIn, shownVector } from '../../shared/values'
import type { FileSubjects } from '../../subjects/files'

/** The points at which parcels are put in are in a file of `constant`. */
function checkPositions({ file, entry, weight }: FileSubjects['key'], checker: Checker): void {
  const { layout, preparation, files } = checker
  const name = `constant/${wordOf(entry)}`
  const models = [...(file.dictionary.find('subModels/injectionModels')?.dictionary ?? [])]
  const passesOver = models.some(({ dictionary }) => isOn(dictionary?.exact('ignoreOutOfBounds'), false))
  if (passesOver || !layout.exists(name) || preparation.script.includes(wordOf(entry)!)) return
  const domain = domainOf(checker)
  const read = (): Bounds | undefined =>
    boundsOf(
      listOf(openData(`${layout.dir}/${name}`, { ...files.options, host: layout.host }))
        .values as Float64Array,
    )
  const bounds = domain && orUnknown(read)
  const corner = [bounds?.min, bounds?.max].find((own) => own && !meets({ min: own, max: own }, domain!))
  if (!corner) return
  const message = `The points in ${name} reach to ${shownVector(corner)}, but the mesh goes ${shownBounds(domain!)}.`
  checker.error(file, 'outside-domain', message, entry.at, weight)
}

/** A point that must be in the mesh, a parcel or a probe lies outside the box around it. */
export const pointOutside: Rule = {
  key(subject, checker) {
    const {
      file,
      key: { role },
      entry,
      weight,
    } = subject
    if (role === 'positions') return checkPositions(subject, checker)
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
