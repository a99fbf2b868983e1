// The values on a patch's faces, for the conditions that OpenFOAM works out as it reads them. It writes most of
// these without a `value`, and takes no notice of one.
import { foamError } from '../diagnostics/error'
import { COMPONENT_NAMES } from '../expressions/tensors'
import { isFieldValues, widthOfType, type Field, type FieldValues } from '../fields/field'
import type { ValueType } from '../values/compound-list'
import { spelledKeyword, type Entry } from '../values/entries'
import type { Patch } from './boundary'

type Numbers = readonly number[]
/** A matrix, by row and column. */
type Matrix = (row: number, column: number) => number

/** One face of a patch, as its condition sees it. */
export interface PatchFace {
  /** The value in its cell. */
  readonly cell: Numbers
  /** Of length 1, pointing outwards. */
  readonly normal: Numbers
  /** From the cell's centre, along the normal. */
  readonly distance: number
}

/** The face's value of one of the condition's entries. */
type Given = (keyword: string) => Numbers

interface Rule {
  /** The entries that it needs, and whether each has one number to a face, whatever the field's type. */
  readonly needs?: Readonly<Record<string, 'scalar' | 'own'>>
  value(face: PatchFace, given: Given, type: ValueType): Numbers
}

const AXES = [0, 1, 2]
const identity: Matrix = (i, j) => Number(i === j)
const sumOver = (term: (axis: number) => number): number => term(0) + term(1) + term(2)

/** A vector or tensor after a rotation, reflection or projection. */
function transformed(value: Numbers, type: ValueType, matrix: Matrix): Numbers {
  if (type === 'vector') return AXES.map((i) => sumOver((j) => matrix(i, j) * value[j]))
  if (type !== 'tensor' && type !== 'symmTensor') return value
  const names: readonly string[] = COMPONENT_NAMES[type]
  const at: Matrix = (k, l) =>
    value[names.indexOf('xyz'[k] + 'xyz'[l])] ?? value[names.indexOf('xyz'[l] + 'xyz'[k])]
  return names.map((name) => {
    const [i, j] = Array.from(name, (axis) => 'xyz'.indexOf(axis))
    return sumOver((k) => sumOver((l) => matrix(i, k) * at(k, l) * matrix(j, l)))
  })
}

/** The rotation from the middle plane of a wedge, which is a coordinate plane, to a side with some normal. */
function wedgeRotation(normal: Numbers): Matrix {
  const middle = normal.map((part) => (Math.abs(part) > 0.5 ? Math.sign(part) : 0))
  const sum = normal.map((part, i) => part + middle[i])
  const cosine = sumOver((i) => normal[i] * middle[i])
  return (i, j) => identity(i, j) - (sum[i] * sum[j]) / (1 + cosine) + 2 * normal[i] * middle[j]
}

const extrapolated = ({ cell, distance }: PatchFace, gradient: Numbers): Numbers =>
  cell.map((value, i) => value + gradient[i] * distance)

/** The mean of the cell and its mirror image. */
const MIRRORED: Rule = {
  value: ({ cell, normal }, _, type) =>
    transformed(cell, type, (i, j) => identity(i, j) - 2 * normal[i] * normal[j]).map(
      (image, i) => (cell[i] + image) / 2,
    ),
}

const RULES: ReadonlyMap<string, Rule> = new Map(
  Object.entries<Rule>({
    zeroGradient: { value: ({ cell }) => cell },
    noSlip: { value: ({ cell }) => cell.map(() => 0) },
    slip: MIRRORED,
    symmetry: MIRRORED,
    symmetryPlane: MIRRORED,
    wedge: { value: ({ cell, normal }, _, type) => transformed(cell, type, wedgeRotation(normal)) },
    fixedGradient: {
      needs: { gradient: 'own' },
      value: (face, given) => extrapolated(face, given('gradient')),
    },
    mixed: {
      needs: { refValue: 'own', refGradient: 'own', valueFraction: 'scalar' },
      value(face, given) {
        const [[fraction], fixed] = [given('valueFraction'), given('refValue')]
        return extrapolated(face, given('refGradient')).map((free, i) => free + fraction * (fixed[i] - free))
      },
    },
  }),
)

/** Any other condition has its `value`. */
const AS_WRITTEN: Rule = { needs: { value: 'own' }, value: (_, given) => given('value') }

/** How the value of each face of a patch follows from a condition; nothing if its entries do not say. */
export function patchValues(
  field: Field,
  patch: Patch,
  entry: Entry,
): ((face: PatchFace, index: number) => Numbers) | undefined {
  const condition = field.boundary[spelledKeyword(entry)]
  const rule = [RULES.get(condition?.type), AS_WRITTEN].find(
    (own) => own && Object.keys(own.needs ?? {}).every((keyword) => isFieldValues(condition?.[keyword])),
  )
  if (!rule) return undefined
  const widthOf = (keyword: string): number => (rule.needs![keyword] === 'own' ? widthOfType(field.type) : 1)
  for (const keyword of Object.keys(rule.needs ?? {})) {
    const { uniform, values } = condition[keyword] as FieldValues
    if (values.length === widthOf(keyword) * (uniform ? 1 : patch.size)) continue
    const message = `Expected a ${keyword} for each of the ${patch.size} faces of ${patch.name}.`
    throw foamError('wrong-count', message, entry.at!)
  }
  return (face, index) => {
    const given: Given = (keyword) => {
      const { uniform, values } = condition[keyword] as FieldValues
      const start = uniform ? 0 : index * widthOf(keyword)
      return [...values.subarray(start, start + widthOf(keyword))]
    }
    return rule.value(face, given, field.type)
  }
}
