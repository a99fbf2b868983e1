// Bytes to text and back, exactly, whatever the bytes are.

/** In `utf-8` text, a byte that is not UTF-8 stands as the lone surrogate U+DC00 plus its value. */
export type Encoding = 'utf-8' | 'latin1' | 'utf-16le' | 'utf-16be'

const STRAY = 0xdc00
const STRAYS = /([\uDC80-\uDCFF]+)/u
const UTF8_SEQUENCES =
  /((?:[\xc2-\xdf][\x80-\xbf]|\xe0[\xa0-\xbf][\x80-\xbf]|[\xe1-\xec\xee\xef][\x80-\xbf]{2}|\xed[\x80-\x9f][\x80-\xbf]|\xf0[\x90-\xbf][\x80-\xbf]{2}|[\xf1-\xf3][\x80-\xbf]{3}|\xf4[\x80-\x8f][\x80-\xbf]{2}){1,1000})/
const utf8 = new TextDecoder('utf-8', { fatal: true, ignoreBOM: true })

function fromCodes(codes: Uint8Array | Uint16Array): string {
  let text = ''
  for (let i = 0; i < codes.length; i += 8192) text += String.fromCharCode(...codes.subarray(i, i + 8192))
  return text
}

function latin1Bytes(text: string): Uint8Array {
  const bytes = new Uint8Array(text.length)
  for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i)
  return bytes
}

/** Latin-1 text as the `utf-8` text that has the same bytes. Offsets stay. */
export function asStrayBytes(text: string): string {
  return text.replace(/[\x80-\xff]/g, (byte) => String.fromCharCode(STRAY + byte.charCodeAt(0)))
}

/** The text of bytes that are UTF-16, by their byte-order mark or by the zeros in their first characters. */
export function decodeUtf16(bytes: Uint8Array): { text: string; encoding: Encoding } | undefined {
  const { 0: a, 1: b, 2: c, 3: d } = bytes
  const little = (a === 0xff && b === 0xfe) || (a > 0 && b === 0 && c > 0 && d === 0)
  const big = (a === 0xfe && b === 0xff) || (a === 0 && b > 0 && c === 0 && d > 0)
  if (bytes.length % 2 === 1 || !(little || big)) return undefined
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length)
  const text = fromCodes(new Uint16Array(bytes.length / 2).map((_, i) => view.getUint16(2 * i, little)))
  return /\p{Cs}/u.test(text) ? undefined : { text, encoding: little ? 'utf-16le' : 'utf-16be' }
}

/** Decodes the pieces of one file alike. */
export function decodePieces(pieces: readonly Uint8Array[]): { texts: string[]; encoding: Encoding } {
  try {
    return { texts: pieces.map((piece) => utf8.decode(piece)), encoding: 'utf-8' }
  } catch (error) {
    if (!(error instanceof TypeError)) throw error
  }
  const texts = pieces.map(fromCodes)
  if (!texts.some((text) => UTF8_SEQUENCES.test(text))) return { texts, encoding: 'latin1' }
  const decodeRun = (run: string, i: number): string =>
    i % 2 === 1 ? utf8.decode(latin1Bytes(run)) : asStrayBytes(run)
  return { texts: texts.map((text) => text.split(UTF8_SEQUENCES).map(decodeRun).join('')), encoding: 'utf-8' }
}

/** The bytes of a text, in pieces. */
export function encode(text: string, encoding: Encoding): Uint8Array[] {
  if (encoding === 'latin1') return [latin1Bytes(text)]
  if (encoding === 'utf-8') {
    const encoder = new TextEncoder()
    return text.split(STRAYS).map((run, i) => (i % 2 === 1 ? latin1Bytes(run) : encoder.encode(run)))
  }
  const view = new DataView(new ArrayBuffer(2 * text.length))
  for (let i = 0; i < text.length; i++) view.setUint16(2 * i, text.charCodeAt(i), encoding === 'utf-16le')
  return [new Uint8Array(view.buffer)]
}
