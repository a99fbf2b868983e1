import { spanOf } from '../../../diagnostics/source'
import type { Rule } from '../../rule'

/** A file does not start with `FoamFile`. */
export const missingHeader: Rule = {
  header({ file, read, header }, checker) {
    if (header) return
    const { source, tree } = file.parsed
    const start = tree.statements[0]?.start ?? 0
    const at = spanOf(source, { start, end: start + 1 })
    checker.error(
      file,
      'missing-header',
      'The file must start with a FoamFile header, or OpenFOAM will not read it.',
      at,
      { read },
    )
  },
}
