import {
  boundsOf,
  holds,
  magnitude,
  meets,
  minus,
  plus,
  spanOf,
  times,
  type Bounds,
} from '../../../mesh/bounds'
import type { Vector } from '../../../values/dictionary'
import type { Entries } from '../../../values/entries'
import type { Checker } from '../../checker'
import { backgroundOf, domainOf, shownBounds } from '../../domain'
import type { Rule } from '../../rule'
import { numberIn, pointsIn } from '../../shared/values'
import type { Shape } from '../../subjects/snappy'

const code = 'outside-domain'

/** The box around a source or a shape, if its keys give one. */
function boundsOfShape(entries: Entries): Bounds | undefined {
  const points = (...keys: string[]): Vector[] => keys.flatMap((key) => pointsIn(entries.exact(key)))
  const corners = points('box', 'min', 'max')
  if (corners.length === 2) return { min: corners[0], max: corners[1] }
  const radius = numberIn(entries.exact('radius') ?? entries.exact('outerRadius'))
  const around =
    radius === undefined
      ? undefined
      : boundsOf(points('centre', 'origin', 'p1', 'p2', 'point1', 'point2').flat())
  return (
    around && {
      min: minus(around.min, [radius!, radius!, radius!]),
      max: plus(around.max, [radius!, radius!, radius!]),
    }
  )
}

function boundsOfSurface({ files }: Checker, { path, entry }: Shape): Bounds | undefined {
  const given = entry.dictionary!.exact('scale')
  const scale = given ? numberIn(given) : 1
  const bounds =
    scale && scale > 0 && !entry.dictionary!.exact('units') ? files.surface(path!)?.bounds : undefined
  return bounds && { min: times(bounds.min, scale!), max: times(bounds.max, scale!) }
}

/** A surface, a region of refinement or a source of cells misses the mesh. */
export const shapeOutside: Rule = {
  refinement({ file, kind, shape }, checker) {
    const domain = shape.path && checker.preparation.changesSurfaces ? undefined : backgroundOf(checker)
    const bounds =
      domain && (shape.path ? boundsOfSurface(checker, shape) : boundsOfShape(shape.entry.dictionary!))
    if (!bounds) return
    // The mesh may well lie inside a surface, but not in a thousandth of it.
    const swallows =
      kind === 'refinementSurface' &&
      shape.path &&
      holds(bounds, domain) &&
      magnitude(spanOf(bounds)) > 10 * magnitude(spanOf(domain))
    if (meets(bounds, domain) && !swallows) return
    const advice = swallows ? 'all round it. Is it in millimetres?' : 'and so misses it.'
    checker.warn(
      file,
      code,
      `The mesh goes ${shownBounds(domain)}, but ${shape.name} goes ${shownBounds(bounds)}, ${advice}`,
      shape.entry.at,
    )
  },

  setSource({ file, source, owner }, checker) {
    const bounds = boundsOfShape(owner.dictionary!)
    const domain = bounds && domainOf(checker)
    if (!domain) return
    const isInsideOut = spanOf(bounds).some((side) => side < 0)
    if (meets(bounds, domain) && !isInsideOut) return
    const why = isInsideOut ? 'its lowest corner must come first' : `the mesh goes ${shownBounds(domain)}`
    checker.warn(
      file,
      code,
      `${source.value} selects nothing: it goes ${shownBounds(bounds)}, and ${why}.`,
      source.at,
    )
  },
}
