// Times calls of foamDictionary for the process that has forked this one. Starting a program from a large process
// would be slower for the program, and would leave that process to fault all of its pages in again.
import { run, timed } from './support.mjs'

/** The time of a call; none if it fails, as v1912 does on some newer syntax and on code. */
function callTime(file) {
  try {
    return [timed(() => run('foamDictionary', [file]))]
  } catch {
    return []
  }
}

process.on('message', (files) => process.send(files.flatMap(callTime)))
