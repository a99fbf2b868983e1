import { magnitude } from '../../../mesh/bounds'
import type { OnPatch } from '../../flow'
import type { Rule } from '../../rule'
import { shown, vectorIn } from '../../shared/values'

/** OpenFOAM lets the flows through fixed patches differ by this share. Blocks show them less exactly than the mesh will. */
const TOLERANCE = 0.01

const isClosed = ({ type, fixed }: OnPatch): boolean =>
  type?.roles?.includes('closed') === true || vectorIn(fixed)?.every((part) => part === 0) === true

/** An incompressible fluid flows in, and every other patch holds it in. */
export const noWayOut: Rule = {
  flow(flow, checker) {
    const { needs, fields } = flow
    if (
      !needs.isIncompressible ||
      needs.motion.moves ||
      !fields.get('U')?.mesh.patches ||
      !needs.meets('solvesFlow')
    )
      return
    const patches = fields.get('U')!.mesh.known.filter(({ type, size }) => type !== 'empty' && size !== 0)
    if (flow.conditions('U').length < patches.length) return
    const open = flow
      .conditions('U')
      .filter((own) => !isClosed(own) && !(flow.isWall(own.patch) && own.fixed))
    if (
      open.length === 0 ||
      open.some(({ type }) => type?.name !== 'fixedValue' && !type?.roles?.includes('feeds'))
    )
      return
    const streams = flow.streams
    const fed = open.filter(({ type }) => type!.roles?.includes('feeds'))
    const inflows = streams.map(({ inflow }) => inflow ?? NaN)
    const net = inflows.reduce((sum, own) => sum + own, 0)
    const isOneWay = fed.length === open.length && fed.length === 1
    const isUnbalanced =
      streams.length === open.length &&
      Math.abs(net) >
        TOLERANCE *
          Math.max(
            ...streams.map(
              ({ sides = [], velocity }) =>
                magnitude(velocity) * sides.reduce((sum, { area }) => sum + magnitude(area), 0),
            ),
          )
    if (!isOneWay && !isUnbalanced) return
    const floats = flow
      .conditions(needs.pressure)
      .every(({ type }) => type && !type.roles?.includes('fixesLevel'))
    const amount = isOneWay ? 'The fluid' : `${shown(Math.abs(net))} m³/s more`
    const message = `${amount} flows ${net < 0 ? 'out than in' : isOneWay ? 'in' : 'in than out'} through ${open.map(({ patch }) => patch.name).join(', ')}, and no other patch lets it through. An outlet takes zeroGradient for U, and a fixed ${needs.pressure}.`
    checker.error(fields.get('U')!.file, 'no-way-out', message, open[0].entry.at, { read: floats })
  },
}
