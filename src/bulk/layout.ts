// What a file's header says about the lists in it.
import type { Arch } from '../diagnostics/source'

/** The plain entries of a `FoamFile` header, strings without their quotes. */
export type HeaderEntries = ReadonlyMap<string, string>

/** What one item of a list is made of. */
export interface Item {
  readonly kind: 'scalar' | 'label' | 'byte'
  readonly width: number
  /** Written between parentheses in ascii. */
  readonly bracketed: boolean
}

/** The shape of a list: of items, of lists of items (faces), or of particle positions. */
export interface Layout {
  /** The name of the item's type, such as `vector`. */
  readonly type: string
  readonly item: Item
  readonly nesting?: 'lists' | 'particles'
}

const tuple = (kind: Item['kind'], width: number): Item => ({ kind, width, bracketed: true })
const single = (kind: Item['kind']): Item => ({ kind, width: 1, bracketed: false })

const ITEMS: ReadonlyMap<string, Item> = new Map([
  ['scalar', single('scalar')],
  ['label', single('label')],
  ['bool', single('byte')],
  ['char', single('byte')],
  ['edge', tuple('label', 2)],
  ['sphericalTensor', tuple('scalar', 1)],
  ['complex', tuple('scalar', 2)],
  ['vector2D', tuple('scalar', 2)],
  ['vector', tuple('scalar', 3)],
  ['diagTensor', tuple('scalar', 3)],
  ['barycentric', tuple('scalar', 4)],
  ['symmTensor', tuple('scalar', 6)],
  ['tensor', tuple('scalar', 9)],
])

/** The layout of a `List<type>`, if its items have a fixed size. */
export function layoutOf(type: string, nesting?: Layout['nesting']): Layout | undefined {
  const item = ITEMS.get(type)
  return item && { type, item, nesting }
}

/** The layouts of the lists at the top of a file of some class, in order. None for a dictionary. */
export function bareLayouts(className: string = ''): Layout[] {
  const lists = (...layouts: (Layout | undefined)[]): Layout[] =>
    layouts.every((layout) => layout !== undefined) ? layouts : []
  if (className === 'featureEdgeMesh') return lists(layoutOf('vector'), layoutOf('edge'))
  if (/^Cloud(<|$)/.test(className)) return lists(layoutOf('scalar', 'particles'))
  const [, name = '', nested, compact] = /^(\w+?)(List|Field)?(Compact)?(?:List|Field)$/.exec(className) ?? []
  const isShape = name === 'face' || name === 'cell'
  const type = isShape ? 'label' : name
  if (compact) return lists(layoutOf('label'), layoutOf(type))
  return lists(layoutOf(type, nested || isShape ? 'lists' : undefined))
}

/** The widths and byte order that an `arch` entry gives, or `undefined` for widths that cannot be read. */
export function parseArch(text: string = ''): Arch | undefined {
  const bytes = (name: string, fallback: number): number =>
    Number(new RegExp(`\\b${name}=(\\d+)`).exec(text)?.[1] ?? fallback) / 8
  const [labelBytes, scalarBytes] = [bytes('label', 32), bytes('scalar', 64)]
  if ((labelBytes !== 4 && labelBytes !== 8) || (scalarBytes !== 4 && scalarBytes !== 8)) return undefined
  return { labelBytes, scalarBytes, littleEndian: !text.includes('MSB') }
}

/** How many bytes one number of an item takes in a binary file. */
export function numberBytes({ kind }: Item, arch: Arch): number {
  return kind === 'scalar' ? arch.scalarBytes : kind === 'label' ? arch.labelBytes : 1
}

/**
 * The forms of a particle's position, as numbers of scalars and labels: barycentric coordinates with cell,
 * face and point; or a point with its cell, which old releases follow with a face and a step fraction.
 */
export const PARTICLE_RECORDS = [
  { scalars: 4, labels: 3, trailingScalars: 0 },
  { scalars: 3, labels: 1, trailingScalars: 0 },
  { scalars: 3, labels: 2, trailingScalars: 1 },
] as const

/** One form of a particle's position. */
export type ParticleRecord = (typeof PARTICLE_RECORDS)[number]

/** How many bytes a particle's position takes in a binary file. */
export function recordBytes({ scalars, labels, trailingScalars }: ParticleRecord, arch: Arch): number {
  return (scalars + trailingScalars) * arch.scalarBytes + labels * arch.labelBytes
}
