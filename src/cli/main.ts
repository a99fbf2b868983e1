import { fail } from './failure'
import { dispatch } from './program'

/** Runs a command line, and sets the exit status. It never rejects. */
export function main(args: readonly string[]): Promise<void> {
  return dispatch(args).catch(fail)
}
