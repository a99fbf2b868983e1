import { FoamError } from '../../diagnostics/error'

/** What a reading gives, or nothing if the file has a fault there. */
export function orUnknown<T>(read: () => T): T | undefined {
  try {
    return read()
  } catch (error) {
    if (error instanceof FoamError) return undefined
    throw error
  }
}
