// What depends on running in Node. The browser build takes platform.browser.ts in this file's place.
import { Fault } from '../diagnostics/error'
import type { Host } from './host'
import { nodeHost } from './node'

const MIB = 2 ** 20

/** The host used when the caller gives none. */
export const defaultHost: Host = nodeHost

/** Inflates gzip, to at most `limit` bytes. Throws a `Fault` for a corrupt or endless stream. */
export function gunzip(bytes: Uint8Array, limit?: number): Uint8Array {
  // Numbers with real digits shrink about 3 times and mesh labels 10; only filler shrinks 200 times.
  limit ??= Math.min(2048 * MIB, Math.max(64 * MIB, 200 * bytes.length))
  try {
    // Gzip ends with the size of its content. One chunk of that size spares joining many.
    const size = bytes.subarray(-4).reduceRight((sum, byte) => sum * 256 + byte, 0)
    const chunkSize = Math.max(16 * 1024, Math.min(size + 1, 64 * MIB, 1000 * bytes.length))
    const options = { maxOutputLength: Math.min(limit, 4095 * MIB), chunkSize }
    return process.getBuiltinModule('node:zlib').gunzipSync(bytes, options)
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException
    if (code === 'ERR_BUFFER_TOO_LARGE') {
      const advice = 'Raise limits.inflatedBytes if that is meant.'
      throw new Fault('limit-exceeded', `The gzip data inflates to more than ${limit} bytes. ${advice}`)
    }
    throw new Fault(
      'corrupt-gzip',
      `Expected whole gzip data in its ${bytes.length} bytes, but found: ${message}.`,
    )
  }
}

/** Deflates to gzip. */
export function gzip(bytes: Uint8Array): Uint8Array {
  return process.getBuiltinModule('node:zlib').gzipSync(bytes)
}
