// The volumes that openfoam.org's zone generators select cells by.
import { locating } from '../diagnostics/error'
import type { Dictionary, Vector } from '../values/dictionary'
import { readUnits } from '../values/dimensions'
import { TokenReader } from '../values/reader'

/** Whether a point lies in a volume. */
export type Contains = (point: Vector) => boolean

type Box = readonly [low: readonly number[], high: readonly number[]]

const minus = (a: Vector, b: Vector): Vector => [a[0] - b[0], a[1] - b[1], a[2] - b[2]]
const dot = (a: Vector, b: Vector): number => a[0] * b[0] + a[1] * b[1] + a[2] * b[2]

function boxesOf(zone: Dictionary): Box[] {
  if (zone.has('min') || zone.has('max')) return [[zone.getVector('min'), zone.getVector('max')]]
  const isList = !zone.has('box') && zone.has('boxes')
  const { tokens = [], at } = zone.require(isList ? 'boxes' : 'box')
  return locating(at ?? zone.context.file, () => {
    const reader = new TokenReader(tokens)
    const corners = (): number[][] => [reader.components('vector'), reader.components('vector')]
    const before = readUnits(reader, zone.context.release)
    const boxes = isList ? reader.list(corners).items : [corners()]
    const { factor = 1 } = before ?? readUnits(reader, zone.context.release) ?? {}
    reader.end()
    const scaled = (corner: number[]): number[] => corner.map((length) => length * factor)
    return boxes.map(([low, high]) => [scaled(low), scaled(high)])
  })
}

/** A body of revolution from `point1` to `point2`, without its ends. `along` runs from 0 to 1. */
function revolved(zone: Dictionary, holds: (radiusSquared: number, along: number) => boolean): Contains {
  const base = zone.getVector('point1')
  const axis = minus(zone.getVector('point2'), base)
  return (point) => {
    const offset = minus(point, base)
    const along = dot(offset, axis) / dot(axis, axis)
    return along > 0 && along < 1 && holds(dot(offset, offset) - along * dot(offset, axis), along)
  }
}

/** For each type of generator, the volume that its entries describe. */
export const ZONE_SHAPES: ReadonlyMap<string, (zone: Dictionary) => Contains> = new Map(
  Object.entries({
    box(zone: Dictionary): Contains {
      const boxes = boxesOf(zone)
      return (point) => boxes.some(([low, high]) => point.every((x, i) => x >= low[i] && x <= high[i]))
    },
    sphere(zone: Dictionary): Contains {
      const [centre, radius] = [zone.getVector('centre'), zone.getNumber('radius')]
      return (point) => dot(minus(point, centre), minus(point, centre)) <= radius ** 2
    },
    cylinder(zone: Dictionary): Contains {
      const radius = zone.getNumber('radius')
      return revolved(zone, (squared) => squared < radius ** 2)
    },
    annulus(zone: Dictionary): Contains {
      const [inner, outer] = [zone.getNumber('innerRadius'), zone.getNumber('outerRadius')]
      return revolved(zone, (squared) => squared > inner ** 2 && squared < outer ** 2)
    },
    truncatedCone(zone: Dictionary): Contains {
      const [first, second] = [zone.getNumber('radius1'), zone.getNumber('radius2')]
      return revolved(zone, (squared, along) => squared <= (first + along * (second - first)) ** 2)
    },
  }),
)
