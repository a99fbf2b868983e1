// Takes the place of platform.ts in the browser build.
import { Fault } from '../diagnostics/error'
import type { Host } from './host'
import { memoryHost } from './memory'

/** A browser has no files of its own. */
export const defaultHost: Host = memoryHost()

function unavailable(): never {
  throw new Fault(
    'unreadable-file',
    'gzip is not available in a browser. Inflate it with DecompressionStream.',
  )
}

export { unavailable as gunzip, unavailable as gzip }
