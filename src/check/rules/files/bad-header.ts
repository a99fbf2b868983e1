import { wordOf } from '../../../case/layout'
import { keysOfKind } from '../../../catalogue/files'
import { suggest } from '../../../catalogue/finding'
import type { Rule } from '../../rule'

/** A header lacks an entry, or has a value that OpenFOAM cannot read. */
export const badHeader: Rule = {
  header({ file, read, header, lacking }, checker) {
    if (!header) return
    if (lacking.length > 0)
      return checker.error(file, 'bad-header', `The header needs ${lacking.join(' and ')}.`, header.at, {
        read,
      })
    const { excessTokensStop, formatsFallBack } = checker.layout.release.traits
    const keys = keysOfKind('header', checker.layout.release).FoamFile.keys!
    for (const { tokens = [], keyword, at } of header.dictionary!) {
      if (tokens.length > 1 && Object.hasOwn(keys, keyword) && keys[keyword].type !== 'string')
        checker.error(file, 'bad-header', `${keyword} takes one value.`, at, {
          read: read && excessTokensStop,
        })
    }
    const entry = header.dictionary!.exact('format')!
    const [format, at] = [wordOf(entry) ?? '', entry.tokens?.[0]?.at]
    if (keys.format.options!.includes(format)) return
    const { advice, repairs } = suggest(format, keys.format.options!, at)
    const message = `The format must be ascii or binary.${advice}`
    checker.report(
      file,
      { severity: 'error', code: 'bad-header', message, at, ...repairs },
      { read: read && !formatsFallBack },
    )
  },
}
