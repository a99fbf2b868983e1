import { wordOf } from '../../../case/layout'
import { didYouMean } from '../../../diagnostics/suggest'
import type { Rule } from '../../rule'

/** The neighbour of a cyclic patch is not there. */
export const unknownNeighbour: Rule = {
  blockPatch({ file, patch, entry, names }, checker) {
    const neighbour = entry.dictionary!.exact('neighbourPatch')
    const name = wordOf(neighbour)
    if (patch.type !== 'cyclic' || !neighbour || names.has(name ?? '')) return
    const message = `There is no patch ${name}.${didYouMean(name ?? '', names)}`
    checker.error(file, 'unknown-patch', message, neighbour.tokens?.[0]?.at)
  },
}
