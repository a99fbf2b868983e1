// Reads an ascii list window by window: a hot loop takes what it can, and the rest goes token by token.
import { switchValue } from '../../grammar/dictionary/spelling'
import { foamError, type FoamError } from '../diagnostics/error'
import type { Span } from '../diagnostics/source'
import type { Layout } from './layout'
import { Cursor, isBlank, type ByteStore } from './store'
import { errorInList } from './place'
import { scanScalars, type Progress } from './scan'

const DECIMAL = /^[-+]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[-+]?\d+)?$/i
const NOT_FINITE = /^([-+]?)(?:(nan)|inf|infinity)$/i
const LONGEST_NUMBER = 2000

/** One token of an ascii list: a bracket, or a run of anything else. */
export interface ListToken {
  readonly text: string
  readonly start: number
  readonly end: number
}

/** The next token from a position on; its text is empty at the end. */
export function tokenAt(cursor: Cursor, position: number): ListToken {
  const start = cursor.afterBlanks(position)
  const isBracket = (byte: number): boolean => byte === 40 || byte === 41 || byte === 123 || byte === 125
  let end = Math.min(start + 1, cursor.store.size)
  if (!isBracket(cursor.at(start))) {
    for (let byte = cursor.at(end); byte >= 0 && end - start <= LONGEST_NUMBER; byte = cursor.at(++end)) {
      if (isBlank(byte) || isBracket(byte) || cursor.afterComment(end) > end) break
    }
  }
  return { text: cursor.text(start, end), start, end }
}

/** The number that a token spells, `nan` and `inf` included. */
export function numberOf(text: string): number | undefined {
  if (DECIMAL.test(text)) return text.length > LONGEST_NUMBER ? undefined : Number(text)
  const [spelled, sign, nan] = NOT_FINITE.exec(text) ?? []
  return spelled === undefined ? undefined : nan ? NaN : sign === '-' ? -Infinity : Infinity
}

/** The error of finding a token where something else should be. */
export function mismatchInList(expected: string, token: ListToken, store: ByteStore, at: Span): FoamError {
  const found = token.text === '' ? 'the end of the list' : `'${token.text.slice(0, 40)}'`
  const message = `Expected ${expected}, but found ${found}.`
  return errorInList('wrong-type', message, store, at, token.start, Math.max(token.end, token.start + 1))
}

/** The error of a list that does not have as many items as it says. */
export function wrongCount(stated: number, found: number, at: Span): FoamError {
  const message = `The list is said to have ${stated} items, but has ${found}.`
  return foamError('wrong-count', message, { ...at, end: at.start + 1 })
}

/** A new array, or an error about the list if the engine cannot make one so long. */
export function allocate<Numbers>(
  Type: { new (buffer: ArrayBuffer): Numbers; readonly BYTES_PER_ELEMENT: number },
  length: number,
  at: Span,
  toOverwrite: boolean = false,
): Numbers {
  const size = length * Type.BYTES_PER_ELEMENT
  try {
    // Filling memory with zeros takes as long as reading a binary file into it, and Node can leave that out.
    const unfilled = toOverwrite ? globalThis.Buffer?.allocUnsafeSlow(size).buffer : undefined
    return new Type(unfilled?.byteLength === size ? (unfilled as ArrayBuffer) : new ArrayBuffer(size))
  } catch {
    throw foamError('limit-exceeded', `There is no memory for a list of ${length} numbers.`, at)
  }
}

/** A longer array with the same start. */
export function grown<Numbers extends Float64Array | Int32Array>(numbers: Numbers, at: Span): Numbers {
  const Type = numbers.constructor as unknown as Parameters<typeof allocate<Numbers>>[0]
  const longer = allocate(Type, numbers.length * 2 + 1024, at)
  longer.set(numbers)
  return longer
}

/** Offers whole tokens to `scan`, and gives the token that it stops at to `take`, the empty last one too. */
export function scanWindows(
  store: ByteStore,
  scan: (bytes: Uint8Array) => number,
  take: (token: ListToken) => void,
): void {
  const cursor = new Cursor(store)
  for (let position = 0; ;) {
    const window = cursor.window(position, 64)
    let end = window.length
    while (end > 0 && window.length - end < 64 && window[end - 1] !== 41 && !isBlank(window[end - 1])) end--
    const taken = window.length - end < 64 ? scan(window.subarray(0, end)) : 0
    position += taken
    if (taken === end && taken > 0) continue
    const token = tokenAt(cursor, position)
    take(token)
    if (token.text === '') return
    position = token.end
  }
}

/** Where the number with some index stands in an ascii list; with `sized`, sizes of inner lists do not count. */
export function findNumber(store: ByteStore, index: number, sized: boolean = false): ListToken {
  const cursor = new Cursor(store)
  let [token, depth] = [tokenAt(cursor, 0), 0]
  for (; token.text !== ''; token = tokenAt(cursor, token.end)) {
    if ('({'.includes(token.text)) depth++
    else if (')}'.includes(token.text)) depth--
    else if ((depth > 0 || !sized) && index-- === 0) break
  }
  return token
}

/** The numbers of an ascii list of items. `count` is checked if it is given. */
export function asciiNumbers(
  store: ByteStore,
  layout: Layout,
  count: number | undefined,
  at: Span,
): Float64Array {
  const { type, item } = layout
  // A number takes two bytes at least, so a false count cannot claim more memory than the file justifies.
  const capacity = Math.min((count ?? 0) * item.width, Math.ceil(store.size / 2))
  const progress: Progress<Float64Array> = {
    numbers: allocate(Float64Array, capacity, at),
    length: 0,
    closeAt: -1,
    bracketed: item.bracketed ? item.width : 0,
  }
  const one = item.kind === 'scalar' ? 'a number' : item.kind === 'label' ? 'an integer' : 'a switch'

  const take = (token: ListToken): void => {
    const { length, closeAt, bracketed } = progress
    const refuse = (expected: string): never => {
      throw mismatchInList(
        `${expected} in item ${Math.floor((closeAt < 0 ? length : closeAt - 1) / item.width)}`,
        token,
        store,
        at,
      )
    }
    if (closeAt === length) {
      if (token.text !== ')') refuse(`')' after the ${bracketed} numbers of a ${type}`)
      progress.closeAt = -1
    } else if (closeAt < 0 && token.text === '') return
    else if (closeAt < 0 && bracketed > 0) {
      if (token.text !== '(') refuse(`the '(' of a ${type}`)
      progress.closeAt = length + bracketed
    } else {
      const truth = item.kind === 'byte' ? switchValue(token.text) : undefined
      const value = truth === undefined ? numberOf(token.text) : Number(truth)
      if (length === progress.numbers.length) progress.numbers = grown(progress.numbers, at)
      progress.numbers[progress.length++] = value ?? refuse(bracketed > 1 ? `${bracketed} numbers` : one)
    }
  }
  scanWindows(store, (bytes) => scanScalars(bytes, progress), take)

  const { length } = progress
  if (count !== undefined && length !== count * item.width) throw wrongCount(count, length / item.width, at)
  const numbers = length === progress.numbers.length ? progress.numbers : progress.numbers.slice(0, length)
  const fraction = item.kind === 'scalar' ? -1 : numbers.findIndex((value) => !Number.isInteger(value))
  if (fraction >= 0) throw mismatchInList(one, findNumber(store, fraction), store, at)
  return numbers
}
