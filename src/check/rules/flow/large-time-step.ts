import type { BlockGeometry } from '../../../case/block-geometry'
import { meanEdge } from '../../../case/block-geometry'
import { dot, magnitude, spanOf, unit } from '../../../mesh/bounds'
import type { Vector } from '../../../values/dictionary'
import type { Checker } from '../../checker'
import { blocksOf, domainOf } from '../../domain'
import type { Rule } from '../../rule'
import { isOn, numberIn, shown } from '../../shared/values'

/** The Courant numbers far beyond which a run has little chance: with one pass in a step, and with outer correctors. */
const [MOST_IN_ONE_PASS, MOST_WITH_CORRECTORS] = [10, 500]

/** The Courant number of a stream in the blocks' cells of mean size, with that size. */
function courantOf(
  { blocks }: BlockGeometry,
  velocity: Vector,
  step: number,
): { courant: number; size: number } {
  const all = blocks.flatMap((block) =>
    [0, 1, 2].map((direction) => {
      const edge = meanEdge(block, direction)
      const size = magnitude(edge) / block.cells[direction]
      return { courant: size > 0 ? (Math.abs(dot(velocity, unit(edge))) * step) / size : 0, size }
    }),
  )
  return all.reduce((most, own) => (own.courant > most.courant ? own : most))
}

/** Without blocks the cells are taken as cubes that fill the box around the mesh, which can only make them too large. */
function courantInBox(
  checker: Checker,
  velocity: Vector,
  step: number,
): { courant: number; size: number } | undefined {
  const { cellCount, patches } = checker.mesh
  const domain =
    cellCount && patches?.every(({ type }) => type !== 'empty' && type !== 'wedge')
      ? domainOf(checker)
      : undefined
  const size = domain && Math.cbrt(spanOf(domain).reduce((volume, side) => volume * side) / cellCount!)
  return size ? { courant: (magnitude(velocity) * step) / size, size } : undefined
}

/** A fixed time step carries the flow through very many cells. */
export const largeTimeStep: Rule = {
  flow({ needs, velocity }, checker) {
    const file = checker.open('system/controlDict')
    const entry = file?.dictionary.find('deltaT')
    const step = numberIn(entry)
    const isAdjusted =
      needs.application.algorithm !== 'PISO' && isOn(file?.dictionary.find('adjustTimeStep'), false)
    if (!velocity || !step || isAdjusted || !needs.followsTime || needs.application.alsoTransient) return
    const blocks = blocksOf(checker)
    const { courant = 0, size } =
      (blocks ? courantOf(blocks, velocity, step) : courantInBox(checker, velocity, step)) ?? {}
    if (courant <= (needs.count('nOuterCorrectors', 1) > 1 ? MOST_WITH_CORRECTORS : MOST_IN_ONE_PASS)) return
    const message = `deltaT ${step} gives a Courant number of about ${shown(courant)}, with ${shown(magnitude(velocity))} m/s in cells of ${shown(size!)} m. For 1, take ${shown(step / courant)}.`
    checker.warn(file!, 'large-time-step', message, entry!.at)
  },
}
