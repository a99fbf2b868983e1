// The columns of a sampled set that has no header. Its file is named SET_FIELD_FIELD.xy, and each row has one or
// three coordinates, and then the fields' components. A set's name and a field's may have a `_` too.
import { basename } from 'pathe'
import { findFile } from '../../host/files'
import { openData, type DataFile } from '../data-file'
import { parseFieldClass, widthOfType } from '../field'
import { componentsOf } from './columns'

/** The usual fields by their number of components, for a table that has left its case. */
const USUAL_WIDTHS = new Map(
  Object.entries({
    1: 'p p_rgh ph_rgh pd T k epsilon omega nut nuTilda mut alphat alpha rho h e yPlus Q Co Ma Qdot wallHeatFlux',
    3: 'U Urel wallShearStress vorticity',
    6: 'R turbulenceProperties:R',
  }).flatMap(([width, names]) => names.split(' ').map((name) => [name, Number(width)] as const)),
)
const WIDTHS = [1, 3, 6, 9]
const COORDINATES = [['coordinate'], ['x', 'y', 'z']]
/** A name with many unknown parts has too many readings to agree on anything. */
const MOST_STEPS = 20_000

type WidthOf = (field: string) => number | undefined

function usualWidth(field: string): number | undefined {
  const [, averaged, moment] = /^(.+?)(Prime2)?Mean$/.exec(field) ?? []
  const [, operation, operand] = /^(\w+)\((.*)\)$/.exec(field) ?? []
  const width = averaged || operand ? usualWidth(averaged ?? operand) : undefined
  if (averaged) return moment && width === 3 ? 6 : width
  if (operation === 'grad') return width && 3 * width
  if (operation === 'mag' || operation === 'magSqr') return 1
  return USUAL_WIDTHS.get(field.replace(/\.[a-z]\w*$/i, ''))
}

/** The width that the header of a field shows, in the case that a table lies in. */
function widthInCase({ settings: { host, path } }: DataFile, field: string): number | undefined {
  const [, caseDir, time] = /^(.*)\/postProcessing\/.*\/([^/]+)\/[^/]+$/.exec(path!) ?? []
  if (caseDir === undefined) return undefined
  const file = [time, '0', '0.orig']
    .map((folder) => findFile(host, `${caseDir}/${folder}/${field}`))
    .find((found) => found && host.stat(found)?.kind === 'file')
  const kind = file && parseFieldClass(openData(file, { host }).header?.get('class'))
  return kind ? widthOfType(kind.type) : undefined
}

/** The parts of a file's name, with those of a known field such as `p_rgh` joined again. */
function joinedParts(stem: string, widthOf: WidthOf): string[] {
  const [first, ...rest] = stem.split('_')
  const parts = [first]
  while (rest.length > 0) {
    const count = [3, 2].find((some) => some <= rest.length && widthOf(rest.slice(0, some).join('_'))) ?? 1
    parts.push(rest.splice(0, count).join('_'))
  }
  return parts
}

/** Every list of names that has as many as a row has cells. Scalars come first, then vectors, then tensors. */
function readings(parts: readonly string[], count: number, widthOf: WidthOf): string[][] {
  const found: string[][] = []
  let steps = 0
  const extend = (last: number, names: readonly string[], widest: number): void => {
    if (++steps > MOST_STEPS || names.length >= count) return
    const known = last > 0 ? widthOf(parts[last]) : undefined
    const coordinates = COORDINATES.find(({ length }) => length + names.length === count)
    if (coordinates && names.length > 0 && !known) found.push([...coordinates, ...names])
    if (last === 0 || !/^[a-z]/i.test(parts[last])) return
    for (const width of (known ? [known] : WIDTHS).filter((own) => own <= widest)) {
      const own = width === 1 ? [parts[last]] : componentsOf(width).map((part) => `${parts[last]}_${part}`)
      extend(last - 1, [...own, ...names], width)
    }
  }
  extend(parts.length - 1, [], Infinity)
  return steps > MOST_STEPS ? [] : found
}

/** The names of a set's columns. Those on which the readings of the file's name differ are `undefined`. */
export function setNames(file: DataFile, count: number): (string | undefined)[] | undefined {
  const [, stem] = /^(.+_.+)\.xy(?:\.gz)?$/.exec(basename(file.name)) ?? []
  if (!stem) return undefined
  const widths = new Map<string, number | undefined>()
  const widthOf: WidthOf = (field) => {
    if (!widths.has(field)) widths.set(field, widthInCase(file, field) ?? usualWidth(field))
    return widths.get(field)
  }
  const all = readings(joinedParts(stem, widthOf), count, widthOf)
  return Array.from({ length: count }, (_, i) =>
    all.every((names) => names[i] === all[0][i]) ? all[0]?.[i] : undefined,
  )
}
