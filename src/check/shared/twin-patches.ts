// The patches of polyMesh/boundary that share a name. Evaluation merges them, which OpenFOAM does not.
import type { Entry } from '../../values/entries'
import type { CheckedFile } from '../files'
import { remembered } from './remembered'

/** Each patch that has the name of an earlier one, with that one. */
export const twinPatches: (boundary: CheckedFile) => [first: Entry, twin: Entry][] = remembered(
  ({ trace }: CheckedFile): [Entry, Entry][] => {
    const first = new Map<string, Entry>()
    const twins: [Entry, Entry][] = []
    for (const { entry, scope } of trace.definitions) {
      if (!entry.dictionary || !scope.parent || scope.parent.parent) continue
      if (first.has(entry.keyword)) twins.push([first.get(entry.keyword)!, entry])
      else first.set(entry.keyword, entry)
    }
    return twins
  },
)
