import { wordOf } from '../../../case/layout'
import type { KeyDefinition } from '../../../catalogue/model'
import type { Entries } from '../../../values/entries'
import type { Checker } from '../../checker'
import type { Rule } from '../../rule'

/** The keys that controlDict needs because of what else the case says. */
function requiredKeys(entries: Entries, { needs, layout }: Checker): string[] {
  const limitsAlpha =
    ['mixture', 'miscible', 'thermoMixture'].includes(needs?.application.physics ?? '') &&
    !layout.files.modular &&
    wordOf(layout.peek('system/fvSchemes')?.find('ddtSchemes/default')) !== 'localEuler'
  return [
    wordOf(entries.exact('startFrom')) === 'startTime' && 'startTime',
    wordOf(entries.exact('stopAt')) === 'endTime' && 'endTime',
    !entries.exact('writeFrequency') && 'writeInterval',
    limitsAlpha && 'maxAlphaCo',
  ].filter((name) => name !== false)
}

/** No solver reads `application`, and only one that adjusts its step reads the Courant limits. startFrom may pass over startTime. */
function isRead(name: string, { role }: KeyDefinition, { needs, layout }: Checker): boolean {
  const isFixedStep = needs !== undefined && needs.application.algorithm !== 'PIMPLE'
  if (name === 'startTime') return wordOf(layout.control?.find('startFrom')) === 'startTime'
  if (name === 'application' || (isFixedStep && role === 'stepLimit')) return false
  return !(layout.release.traits.formatsFallBack && role === 'format')
}

/** The keys of controlDict, against the catalogue. */
export const invalidControl: Rule = {
  controlDict(file, checker) {
    const { entries, root } = file.dictionary
    const known = checker.catalogue.get('controlDict', 'controlDict')!.keys
    // Even an entry that is not read does harm when it swallows the next.
    for (const entry of entries) {
      const takesWord = entry.keyword === 'application' || known[entry.keyword]?.role === 'format'
      if (takesWord && (entry.tokens?.length ?? 0) > 1)
        checker.judge(file, {}, (validator) => validator.value({ type: 'word' }, entry, {}))
    }
    const required = requiredKeys(entries, checker)
    for (const read of [true, false]) {
      const keys = Object.fromEntries(
        Object.entries(known)
          .filter(([name, key]) => isRead(name, key, checker) === read)
          .map(([name, key]) => [name, required.includes(name) ? { ...key, required: true } : key]),
      )
      checker.judge(file, { read }, (validator) =>
        validator.keys({ name: 'controlDict', keys }, root, { shared: !read }),
      )
    }
  },
}
