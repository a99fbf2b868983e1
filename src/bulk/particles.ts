// The `positions` and `coordinates` files of a cloud.
import type { Payload, Span } from '../diagnostics/source'
import { findParticles } from './extent'
import { layoutOf } from './layout'
import { Cursor, storeOf } from './store'
import { mismatchInList, numberOf, tokenAt, wrongCount } from './ascii'
import { rawReader } from './raw'

/** Where particles are: three coordinates each, or four barycentric ones, and a cell. */
export interface Particles {
  readonly width: number
  readonly values: Float64Array
  readonly cells: Int32Array
}

function rawParticles(payload: Payload, count: number): Particles {
  const store = storeOf(payload)
  const arch = payload.arch!
  const { record, positions } = findParticles(new Cursor(store), 0, count, arch)!
  const bytes = store.slice(0, store.size)
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length)
  const [scalar, label] = ['scalar', 'label'].map((type) => rawReader(layoutOf(type)!.item, arch))
  const width = record.scalars
  const values = new Float64Array(count * width).map((_, i) =>
    scalar(view, positions[Math.floor(i / width)] + (i % width) * arch.scalarBytes),
  )
  return {
    width,
    values,
    cells: Int32Array.from(positions, (start) => label(view, start + width * arch.scalarBytes)),
  }
}

/** The particles of a bulk list. `at` starts at its `(`. */
export function payloadParticles(payload: Payload, count: number | undefined, at: Span): Particles {
  if (payload.arch) return rawParticles(payload, count!)
  const store = storeOf(payload)
  const cursor = new Cursor(store)
  const [values, cells]: number[][] = [[], []]
  let token = tokenAt(cursor, 0)
  const next = (): void => void (token = tokenAt(cursor, token.end))
  const refuse = (expected: string): never => {
    throw mismatchInList(`${expected} in item ${cells.length}`, token, store, at)
  }
  let width = 3
  while (token.text !== '') {
    if (token.text !== '(') refuse("the '(' of a position")
    for (next(); (token.text as string) !== ')'; next())
      values.push(numberOf(token.text) ?? refuse('a number'))
    if (cells.length === 0 && values.length === 4) width = 4
    if (values.length !== width * (cells.length + 1)) refuse(`${width} numbers`)
    next()
    cells.push(numberOf(token.text) ?? refuse('a cell'))
    while (numberOf(token.text) !== undefined) next()
  }
  if (count !== undefined && count !== cells.length) throw wrongCount(count, cells.length, at)
  return { width, values: Float64Array.from(values), cells: Int32Array.from(cells) }
}
