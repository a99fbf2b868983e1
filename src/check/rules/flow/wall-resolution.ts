import { firstHeights, lengthOf } from '../../../case/block-geometry'
import { magnitude } from '../../../mesh/bounds'
import { blocksOf } from '../../domain'
import type { Rule } from '../../rule'
import { numberIn, shown } from '../../shared/values'
import { viscosityEntry } from '../../shared/viscosity'

/** The logarithmic layer starts at 30. The estimate is rough, so only the viscous sublayer is worth a word. */
const SUBLAYER = 5

/** The friction velocity at the end of a flat plate with a turbulent layer. */
const frictionVelocity = (speed: number, length: number, nu: number): number =>
  speed * Math.sqrt(0.013 * ((speed * length) / nu) ** (-1 / 7))

/** A wall function for the logarithmic layer is on cells that lie deep in the viscous one. */
export const wallResolution: Rule = {
  flow(flow, checker) {
    const { needs, velocity, fields } = flow
    const walls = flow.conditions('nut').filter(({ type }) => type?.roles?.includes('logLaw'))
    const viscosity = walls.length > 0 ? viscosityEntry(needs)?.entry : undefined
    const nu = viscosity?.keyword === 'nu' ? numberIn(viscosity) : undefined
    if (!nu || !velocity || checker.preparation.changesCells) return
    for (const { patch, type, entry } of walls) {
      const sides = blocksOf(checker)?.sidesOf(patch.name) ?? []
      const heights = sides.flatMap(firstHeights)
      if (heights.length === 0) continue
      const [height, length, speed] = [Math.max(...heights), lengthOf(sides), magnitude(velocity)]
      const yPlus = ((height / 2) * frictionVelocity(speed, length, nu)) / nu
      if (yPlus >= SUBLAYER) continue
      const message = `${type!.name} wants y+ from 30 up, and on ${patch.name} it will be about ${shown(yPlus)}: the first cells are at most ${shown(height)} m high, with ${shown(speed)} m/s along ${shown(length)} m and nu ${nu}. nutUSpaldingWallFunction holds at any y+.`
      return checker.warn(fields.get('nut')!.file, 'wall-resolution', message, entry.at)
    }
  },
}
