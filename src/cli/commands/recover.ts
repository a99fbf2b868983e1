import { foamError } from '../../diagnostics/error'
import { isFolder } from '../inputs'
import { write } from '../terminal'
import { writing } from '../writing'

/** `foamdict recover`. Taking the lock does all that there is to do. */
export async function run(dir: string = '.'): Promise<void> {
  if (!isFolder(dir))
    throw foamError('unreadable-file', 'Cannot open the case: there is no such folder.', dir)
  if ((await writing([dir], () => {})) === 0) write('No save is pending.\n')
}
