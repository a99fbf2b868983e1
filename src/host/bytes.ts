/** Pieces of bytes as one array. */
export function joinBytes(content: Uint8Array | Iterable<Uint8Array>): Uint8Array {
  if (content instanceof Uint8Array) return content
  // A generator may hand out one buffer again and again, so its pieces are copied as they come.
  const pieces: Uint8Array[] = Array.isArray(content)
    ? content
    : Array.from(content, (p) => new Uint8Array(p))
  const joined = new Uint8Array(pieces.reduce((sum, piece) => sum + piece.length, 0))
  let offset = 0
  for (const piece of pieces) {
    joined.set(piece, offset)
    offset += piece.length
  }
  return joined
}

/** Whether two arrays hold the same bytes. */
export function sameBytes(a: Uint8Array, b: Uint8Array): boolean {
  if (a.length !== b.length) return false
  for (let i = 0; i < a.length; i++) if (a[i] !== b[i]) return false
  return true
}

/** Whether bytes start as a gzip stream does. */
export function isGzip(bytes: Uint8Array): boolean {
  return bytes[0] === 0x1f && bytes[1] === 0x8b
}
