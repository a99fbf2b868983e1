import { namedEntries } from '../../../mesh/boundary'
import type { Entry } from '../../../values/entries'
import type { NumberToken } from '../../../values/token'
import type { Checker } from '../../checker'
import type { CheckedFile } from '../../files'
import type { Rule } from '../../rule'
import { twinPatches } from '../../shared/twin-patches'

const code = 'bad-boundary'

function numberAt({ dictionary }: Entry, keyword: string): NumberToken | undefined {
  const token = dictionary!.exact(keyword)?.tokens?.[0]
  return token?.kind === 'number' ? token : undefined
}

/** Returns whether there was one. */
function reportTwins(file: CheckedFile, checker: Checker): boolean {
  const twins = twinPatches(file)
  for (const [{ at }, entry] of twins) {
    const message = `There are two patches called ${entry.keyword}; the other is on line ${at!.source.locate(at!.start).line}. OpenFOAM keeps both, and cannot tell them apart.`
    checker.report(file, { severity: 'warning', code, message, at: entry.at })
  }
  return twins.length > 0
}

/**
 * In polyMesh/boundary, two patches have one name, or one does not start where the one before it ends. checkMesh
 * refuses such a mesh, but a solver runs on it.
 */
export const badBoundary: Rule = {
  boundary(file, checker) {
    if (checker.preparation.remakesMesh || reportTwins(file, checker)) return
    const patches = namedEntries(file.dictionary.entries)
    for (const [i, patch] of patches.slice(1).entries()) {
      const [start, size, next] = [
        numberAt(patches[i], 'startFace'),
        numberAt(patches[i], 'nFaces'),
        numberAt(patch, 'startFace'),
      ]
      if (!start || !size || !next || start.value + size.value === next.value) continue
      const end = start.value + size.value
      const outcome = end < next.value ? 'some faces are in no patch' : 'some faces are in two patches'
      const message = `${patch.keyword} starts at face ${next.value}, but ${patches[i].keyword} ends before face ${end}, so ${outcome}.`
      return checker.report(file, { severity: 'warning', code, message, at: next.at })
    }
  },
}
