import { FoamError } from '../diagnostics/error'
import { report, UsageError, write } from './terminal'

/** Shows why a command has failed, and sets the exit status. */
export function fail(error: unknown): void {
  if (error instanceof FoamError) report(error.diagnostics)
  else if (error instanceof UsageError) write(`error: ${error.message}\n`, 2)
  else
    write(
      `foamdict failed, through a fault of its own: ${String(process.env.FOAMDICT_DEBUG ? (error as Error).stack : error)}\n`,
      2,
    )
  process.exitCode ||= error instanceof UsageError ? 2 : 1
}
