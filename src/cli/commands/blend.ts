import { blend } from '../../case/blend'
import type { BlendFactor } from '../../case/blend-factor'
import { openCase } from '../../case/case'
import type { Shape } from '../../case/shapes'
import type { Vector } from '../../values/dictionary'
import { Foam } from '../../values/foam'
import { formatNumber } from '../../values/token'
import { isFolder, noteUnfinishedSave, readingOptions, type ReadingFlags } from '../inputs'
import { UsageError, write, writePatch } from '../terminal'
import { writing } from '../writing'

interface Flags extends ReadingFlags {
  readonly field: string[]
  readonly schemes: string[]
  readonly factor?: string
  readonly fromField?: string
  readonly box?: string[]
  readonly sphere?: string[]
  readonly cylinder?: string[]
  readonly zone?: string
  readonly sponge?: string[]
  readonly ramp?: string
  readonly invert?: boolean
  readonly view?: boolean
  readonly region?: string
  readonly dryRun?: boolean
}

/** The numbers of a flag, in groups of a size; a flag that is given twice has two groups. */
function groups(flag: string, values: readonly string[] = [], size: number): number[][] {
  const numbers = (values.join(' ').match(/[^\s(),]+/g) ?? []).map(Number)
  if (numbers.length % size !== 0 || numbers.some(Number.isNaN))
    throw new UsageError(`${flag} takes ${size} numbers, but has '${values.join(' ')}'.`)
  return Array.from({ length: numbers.length / size }, (_, i) => numbers.slice(i * size, (i + 1) * size))
}

function shapesOf(flags: Flags): Shape[] {
  const ramp = groups('--ramp', flags.ramp ? [flags.ramp] : [], 1)[0]?.[0]
  const vector = (numbers: number[], from: number): Vector => [
    numbers[from],
    numbers[from + 1],
    numbers[from + 2],
  ]
  const { sponge = [] } = flags
  if (sponge.length % 2 === 1) throw new UsageError('--sponge takes a patch and a thickness.')
  return [
    ...groups('--box', flags.box, 6).map((own) => ({
      box: { min: vector(own, 0), max: vector(own, 3) },
      ramp,
    })),
    ...groups('--sphere', flags.sphere, 4).map((own) => ({
      sphere: { centre: vector(own, 0), radius: own[3] },
      ramp,
    })),
    ...groups('--cylinder', flags.cylinder, 7).map((own) => ({
      cylinder: { point1: vector(own, 0), point2: vector(own, 3), radius: own[6] },
      ramp,
    })),
    ...(flags.zone ? [{ cellZone: flags.zone, ramp }] : []),
    ...sponge.flatMap((patch, i) =>
      i % 2 === 0 ? { sponge: { patch, thickness: groups('--sponge', [sponge[i + 1]], 1)[0][0] } } : [],
    ),
  ]
}

function factorOf(flags: Flags): BlendFactor {
  const union = shapesOf(flags)
  const factors = [
    flags.factor,
    flags.fromField && { field: flags.fromField },
    union.length > 0 && (flags.invert ? { outside: { union } } : { union }),
  ].filter(Boolean)
  if (factors.length !== 1) throw new UsageError('blend needs one of --factor, --from-field, or shapes.')
  if (union.length === 0 && (flags.invert || flags.ramp))
    throw new UsageError('--invert and --ramp go with shapes.')
  return factors[0] as BlendFactor
}

function blendCase(dir: string, factor: BlendFactor, flags: Flags): void {
  noteUnfinishedSave(dir)
  const whole = openCase(dir, readingOptions(flags))
  const schemes = [new Foam(flags.schemes[0]), new Foam(flags.schemes[1])] as const
  const fields = flags.field.flatMap((names) => names.split(','))
  const { min, max, faces, blended, terms } = blend(flags.region ? whole.region(flags.region) : whole, {
    fields,
    schemes,
    factor,
    view: flags.view,
  })
  if (flags.dryRun) writePatch(whole.diff())
  const files = flags.dryRun ? [] : whole.save()
  write(
    `${terms.join(' ')}: factor from ${formatNumber(min, 4)} to ${formatNumber(max, 4)}; ${formatNumber(100 * blended, 3)}% of ${faces} faces blended\n`,
  )
  write(files.map((file) => `wrote ${file}\n`).join(''))
}

/** `foamdict blend`. */
export async function run(dir: string = '.', flags: Flags): Promise<void> {
  if (flags.schemes.length !== 2)
    throw new UsageError("--schemes takes two schemes. Quote one that has arguments: 'limitedLinear 1'.")
  const factor = factorOf(flags)
  await writing(flags.dryRun || !isFolder(dir) ? [] : [dir], () => blendCase(dir, factor, flags))
}
