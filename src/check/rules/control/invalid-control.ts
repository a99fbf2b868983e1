import { wordOf } from '../../../case/layout'
import type { Entries } from '../../../values/entries'
import type { Checker } from '../../checker'
import type { Rule } from '../../rule'

const FORMAT_KEYS = /Format$|Compression$/
const ADJUSTABLE_STEP_KEYS = /^(?:adjustTimeStep|max)/

/** The keys that controlDict needs because of what else the case says. */
function requiredKeys(entries: Entries, { needs, layout }: Checker): string[] {
  const limitsAlpha =
    needs?.application.physics === 'mixture' &&
    !layout.files.modular &&
    wordOf(layout.peek('system/fvSchemes')?.find('ddtSchemes/default')) !== 'localEuler'
  return [
    wordOf(entries.exact('startFrom')) === 'startTime' && 'startTime',
    wordOf(entries.exact('stopAt')) === 'endTime' && 'endTime',
    !entries.exact('writeFrequency') && 'writeInterval',
    limitsAlpha && 'maxAlphaCo',
  ].filter((name) => name !== false)
}

/** No solver reads `application`, and only one that adjusts its step reads the Courant limits. */
function isRead(name: string, { needs, layout }: Checker): boolean {
  const isFixedStep = needs !== undefined && needs.application.algorithm !== 'PIMPLE'
  if (name === 'application' || (isFixedStep && ADJUSTABLE_STEP_KEYS.test(name))) return false
  return !(layout.release.traits.formatsFallBack && FORMAT_KEYS.test(name))
}

/** The keys of controlDict, against the catalogue. */
export const invalidControl: Rule = {
  controlDict(file, checker) {
    const { entries, root } = file.dictionary
    // Even an entry that is not read does harm when it swallows the next.
    for (const entry of entries) {
      const takesWord = entry.keyword === 'application' || FORMAT_KEYS.test(entry.keyword)
      if (takesWord && (entry.tokens?.length ?? 0) > 1)
        checker.judge(file, {}, (validator) => validator.value({ type: 'word' }, entry, {}))
    }
    const required = requiredKeys(entries, checker)
    const all = Object.entries(checker.catalogue.get('controlDict', 'controlDict')!.keys)
    for (const read of [true, false]) {
      const keys = Object.fromEntries(
        all
          .filter(([name]) => isRead(name, checker) === read)
          .map(([name, key]) => [name, required.includes(name) ? { ...key, required: true } : key]),
      )
      checker.judge(file, { read }, (validator) =>
        validator.keys({ name: 'controlDict', keys }, root, { shared: !read }),
      )
    }
  },
}
