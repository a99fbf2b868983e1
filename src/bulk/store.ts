// Bytes that may be in memory or still on disk, behind one interface, so that a list is located and
// converted by the same code without its file ever being loaded whole.
import { foamError } from '../diagnostics/error'
import type { Arch, Payload } from '../diagnostics/source'
import type { Host } from '../host/host'

/** How many bytes are looked at in one go. It fits a core's second-level cache, so later passes are cheap. */
export const WINDOW: number = 256 * 1024

/** Bytes that can be read from any position. */
export interface ByteStore {
  readonly size: number
  /** At least `least` bytes from a position on, if there are that many. Valid until the next call. */
  window(position: number, least?: number): Uint8Array
  /** The bytes between two positions, to keep. */
  slice(start: number, end: number): Uint8Array
  /** Fills `target` from a position on. */
  copy(target: Uint8Array, position: number): void
}

/** Bytes in memory. */
export function memoryStore(bytes: Uint8Array): ByteStore {
  const plain = new Uint8Array(bytes.buffer, bytes.byteOffset, bytes.length)
  return {
    size: bytes.length,
    window: (position) => plain.subarray(position, position + WINDOW),
    slice: (start, end) => bytes.subarray(start, end),
    copy: (target, position) => target.set(plain.subarray(position, position + target.length)),
  }
}

/** A file of a known size, read through one reused buffer. */
export function fileStore(host: Host, path: string, size: number): ByteStore {
  let buffer: Uint8Array | undefined
  let [from, to] = [0, 0]
  const copy = (target: Uint8Array, position: number): void => {
    const found = host.readInto(path, target, position)
    if (found === target.length) return
    const message = `Expected ${size} bytes, but found ${position + found}: the file shrank while it was read.`
    throw foamError('truncated-file', message, path)
  }
  return {
    size,
    copy,
    window(position, least = 1) {
      buffer ??= new Uint8Array(Math.min(WINDOW, size))
      if (position < from || Math.min(position + least, size) > to) {
        ;[from, to] = [position, Math.min(position + WINDOW, size)]
        copy(buffer.subarray(0, to - from), from)
      }
      return buffer.subarray(position - from, to - from)
    },
    slice(start, end) {
      const bytes = new Uint8Array(end - start)
      if (start >= from && end <= to && buffer) bytes.set(buffer.subarray(start - from, end - from))
      else copy(bytes, start)
      return bytes
    },
  }
}

/** A stretch of another store. */
export function partOf(store: ByteStore, start: number, end: number): ByteStore {
  return {
    size: end - start,
    window: (position, least) => store.window(start + position, least).subarray(0, end - start - position),
    slice: (from, to) => store.slice(start + from, start + to),
    copy: (target, position) => store.copy(target, start + position),
  }
}

/** A payload that stays where it is stored until somebody asks for its bytes. */
export class StoredPayload implements Payload {
  constructor(
    public store: ByteStore,
    readonly arch?: Arch,
  ) {}

  get bytes(): Uint8Array {
    return this.store.slice(0, this.store.size)
  }
}

/** The bytes of any payload as a store. */
export function storeOf(payload: Payload): ByteStore {
  return payload instanceof StoredPayload ? payload.store : memoryStore(payload.bytes)
}

/** The index of a byte, or -1. Node's `Buffer` searches with `memchr`, 30 times as fast as a typed array. */
export function findByte(bytes: Uint8Array, byte: number): number {
  return (globalThis.Buffer ?? Uint8Array).prototype.indexOf.call(bytes, byte)
}

/** Reads a store byte by byte, where speed does not matter. */
export class Cursor {
  #window: Uint8Array = new Uint8Array(0)
  #from = 0

  constructor(readonly store: ByteStore) {}

  /** The byte at a position, or -1 past the end. */
  at(position: number): number {
    const index = position - this.#from
    if (index >= 0 && index < this.#window.length) return this.#window[index]
    if (position >= this.store.size) return -1
    return this.window(position)[0]
  }

  /** The store's window at a position. Reading the store in any other way spoils the cursor. */
  window(position: number, least?: number): Uint8Array {
    this.#from = position
    return (this.#window = this.store.window(position, least))
  }

  /** A short stretch as Latin-1 text. */
  text(start: number, end: number): string {
    let text = ''
    for (let i = start; i < end; i++) text += String.fromCharCode(this.at(i))
    return text
  }

  /** Just past the comment that starts at a position, or the position itself. */
  afterComment(start: number): number {
    if (this.at(start) !== 47) return start
    if (this.at(start + 1) === 42) return this.afterPair(42, 47, start + 2)
    if (this.at(start + 1) !== 47) return start
    let end = start + 2
    for (let byte = this.at(end); byte >= 0 && byte !== 10 && byte !== 13;) byte = this.at(++end)
    return end
  }

  /** Just past the next place where two bytes follow each other, or the end. */
  afterPair(first: number, second: number, start: number): number {
    for (let i = start; i < this.store.size; i++) {
      if (this.at(i) === first && this.at(i + 1) === second) return i + 2
    }
    return this.store.size
  }

  /** The first position from `start` on that is neither white space nor comment. */
  afterBlanks(start: number): number {
    for (;;) {
      const next = isBlank(this.at(start)) ? start + 1 : this.afterComment(start)
      if (next === start) return start
      start = next
    }
  }
}

/** Whether a byte is white space. */
export function isBlank(byte: number): boolean {
  return byte === 32 || (byte >= 9 && byte <= 13)
}
