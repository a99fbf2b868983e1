// Reads the raw numbers of a binary list.
import type { Arch } from '../diagnostics/source'
import { numberBytes, type Item } from './layout'
import type { ByteStore } from './store'

/** Whether this machine puts the least significant byte first. */
export const LITTLE_ENDIAN: boolean = new Uint8Array(Uint16Array.of(1).buffer)[0] === 1

/** The memory of a typed array as bytes. */
export function bytesOf({ buffer, byteOffset, byteLength }: ArrayBufferView): Uint8Array {
  return new Uint8Array(buffer, byteOffset, byteLength)
}

/** How to read one raw number of an item. */
export function rawReader({ kind }: Item, arch: Arch): (view: DataView, offset: number) => number {
  const little = arch.littleEndian
  if (kind === 'byte') return (view, offset) => view.getUint8(offset)
  if (kind === 'scalar' && arch.scalarBytes === 8) return (view, offset) => view.getFloat64(offset, little)
  if (kind === 'scalar') return (view, offset) => view.getFloat32(offset, little)
  if (arch.labelBytes === 4) return (view, offset) => view.getInt32(offset, little)
  const [low, high] = little ? [0, 4] : [4, 0]
  return (view, offset) =>
    view.getInt32(offset + high, little) * 2 ** 32 + view.getUint32(offset + low, little)
}

/** Fills an array with raw numbers. Returns the index of the first that it cannot hold, or -1. */
export function readRaw(
  store: ByteStore,
  item: Item,
  arch: Arch,
  numbers: Float64Array | Int32Array,
): number {
  const size = numberBytes(item, arch)
  const labels = numbers instanceof Int32Array
  const sameKind = item.kind === (labels ? 'label' : 'scalar')
  if (sameKind && size === numbers.BYTES_PER_ELEMENT && arch.littleEndian === LITTLE_ENDIAN) {
    // The file holds the array's own memory, so it goes there with no stop on the way.
    store.copy(bytesOf(numbers), 0)
    return -1
  }
  const read = rawReader(item, arch)
  for (let index = 0; index < numbers.length;) {
    const window = store.window(index * size, size)
    const view = new DataView(window.buffer, window.byteOffset, window.length)
    for (let offset = 0; offset + size <= window.length && index < numbers.length; offset += size) {
      const value = read(view, offset)
      if (labels && value !== (value | 0)) return index
      numbers[index++] = value
    }
  }
  return -1
}
