import { diagnose, isError, type Diagnostic } from './diagnostic'
import { formatDiagnostic } from './render'
import type { Span } from './source'

const ERRORS_IN_MESSAGE = 5

/** The one exception that a file's content, or a file that cannot be read or written, gives rise to. */
export class FoamError extends Error {
  override readonly name = 'FoamError'

  constructor(
    /** Everything that was found, warnings included; at least one is an error. */
    readonly diagnostics: readonly Diagnostic[],
  ) {
    const errors = diagnostics.filter(isError)
    const shown = errors.slice(0, ERRORS_IN_MESSAGE).map((error) => formatDiagnostic(error))
    if (errors.length > shown.length) shown.push(`and ${errors.length - shown.length} more errors`)
    super(shown.join('\n'))
  }
}

/** A `FoamError` with one diagnostic, at a span or about a whole file. */
export function foamError(code: string, message: string, at: Span | string): FoamError {
  return new FoamError([diagnose('error', code, message, at)])
}

/**
 * A fault found by code that may not know which file it is reading. It never reaches a user:
 * whoever knows the place turns it into a diagnostic, usually through `locating`.
 */
export class Fault extends Error {
  constructor(
    readonly code: string,
    message: string,
    /** The exact place, where the thrower knows it. */
    readonly at?: Span,
    /** Else the offset in the text that the thrower was given, where it knows that. */
    readonly offset?: number,
  ) {
    super(message)
  }
}

/** Runs `action`, and turns a `Fault` into a `FoamError` at the fault's own place or else at `at`. */
export function locating<T>(at: Span | string, action: () => T): T {
  try {
    return action()
  } catch (error) {
    throw error instanceof Fault ? foamError(error.code, error.message, error.at ?? at) : error
  }
}
