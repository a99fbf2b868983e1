import { basename, dirname } from 'pathe'
import { wordOf } from '../../../case/layout'
import { didYouMean } from '../../../diagnostics/suggest'
import type { Rule } from '../../rule'
import { nameInCase } from '../../../case/named-paths'

/** A key names a file of data that the case does not have, and that nothing is to make. */
export const missingDataFile: Rule = {
  key({ file, key: { role }, entry, by, weight }, checker) {
    const { layout, preparation } = checker
    const written =
      role === 'positions' ? `constant/${wordOf(entry)}` : role === 'dataFile' ? wordOf(entry) : undefined
    const name = written && nameInCase(layout.dir, written)
    if (
      !name ||
      layout.exists(name) ||
      preparation.makes(name) ||
      preparation.script.includes(basename(name))
    )
      return
    const others = layout.host.readDirectory(`${layout.dir}/${dirname(name)}`)
    const message = `${by} needs the file ${name}.${didYouMean(basename(name), others)}`
    checker.error(file, 'missing-file', message, entry.tokens![0].at, weight)
  },
}
