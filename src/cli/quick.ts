import { run as evaluate } from './commands/eval'
import { run as get } from './commands/get'
import { fail } from './failure'

/** Runs `eval FILE` or `get FILE PATH`, with no options. */
export async function main([command, file, path]: readonly string[]): Promise<void> {
  try {
    if (command === 'eval') evaluate(file, {})
    else get(file, path, {})
  } catch (error) {
    fail(error)
  }
}
