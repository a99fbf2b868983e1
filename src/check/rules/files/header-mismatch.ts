import { basename } from 'pathe'
import { wordOf } from '../../../case/layout'
import { part } from '../../../catalogue/parts'
import { fitsAny } from '../../../catalogue/utilities'
import { replacement } from '../../../diagnostics/diagnostic'
import type { Span } from '../../../diagnostics/source'
import { containerOf } from '../../../fields/collated'
import { parseFieldClass } from '../../../fields/field'
import { fieldClass } from '../../../values/stringify'
import type { Entry } from '../../../values/entries'
import type { Rule } from '../../rule'

/** The class that a solver insists on for a file, if it does. */
function classFor(name: string): string | undefined {
  return Object.entries(part('files').header.classes!).find(([pattern]) => fitsAny(name, [pattern]))?.[1]
}

const code = 'header-mismatch'
const valueOf = (entry?: Entry): [string | undefined, Span | undefined] => [
  wordOf(entry),
  entry?.tokens?.[0]?.at,
]

/** A header gives another class than the solver reads the file as, or names another file. */
export const headerMismatch: Rule = {
  header({ file, read, header, lacking }, checker) {
    if (!header || lacking.length > 0) return
    const name = basename(containerOf(file.path)).replace(/\.(?:gz|orig)$/, '')
    const [className = '', classAt] = valueOf(header.dictionary!.exact('class'))
    const wanted = classFor(name)
    if (wanted && className !== 'dictionary' && className !== wanted) {
      const message = `The class of ${name} must be ${wanted}, and not ${className}.`
      const fix = replacement(`Write ${wanted}`, classAt ?? header.at!, wanted)
      checker.report(file, { severity: 'error', code, message, at: classAt, fix }, { read })
    }

    const [object, at] = valueOf(header.dictionary!.exact('object'))
    if (!object || !at || !(wanted || parseFieldClass(className))) return
    // A variant such as `controlDict.fine` or `alpha.water` may go by the name of its kind.
    if (name.startsWith(object) || object.startsWith(`${name}.`)) return
    const message = `The header says object ${object}, but the file is ${name}. Was it copied from there?`
    checker.report(file, {
      // OpenFOAM does not look at it.
      severity: 'info',
      code,
      message,
      at,
      fix: replacement(`Write ${name}`, at, name),
    })
  },

  field({ file, name, need }, checker) {
    const wanted = need && fieldClass(need.geometry, need.type)
    const [className, at] = valueOf(file.dictionary.find('FoamFile/class'))
    if (!wanted || !at || className === wanted || className === 'dictionary') return
    const message = `${name} is a ${wanted}, but the header says class ${className}.`
    checker.report(file, {
      severity: 'error',
      code,
      message,
      at,
      fix: replacement(`Write ${wanted}`, at, wanted),
    })
  },
}
