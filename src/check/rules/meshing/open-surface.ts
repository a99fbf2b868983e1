import { wordOf } from '../../../case/layout'
import type { Rule } from '../../rule'

/** What is to be refined inside or outside of a surface that has holes, and so has neither. */
export const openSurface: Rule = {
  refinement({ file, kind, entry, shape }, checker) {
    const mode = kind === 'refinementRegion' ? entry.dictionary!.exact('mode') : undefined
    const isTrusted = checker.typeOf(['searchableSurface'], shape.entry)?.roles?.includes('takenAsClosed')
    if (
      !shape.path ||
      isTrusted ||
      !['inside', 'outside'].includes(wordOf(mode) ?? '') ||
      checker.preparation.changesSurfaces
    )
      return
    if (checker.files.surface(shape.path)?.isClosed !== false) return
    const message = `${shape.path} is not closed, so nothing is ${wordOf(mode)} it. Close it, or refine by distance.`
    checker.error(file, 'open-surface', message, mode!.at)
  },
}
