import { wordToken } from '../../../values/token'
import type { Rule } from '../../rule'
import { namesIn, unknownNames } from '../../shared/names'
import { needed, requireKeys } from '../../shared/required-keys'

const code = 'unknown-specie'
/** The keys that name the specie that makes up the rest, newest first. */
const FILLERS = ['defaultSpecie', 'inertSpecie']
/** A term of an equation is a coefficient, a name, and an exponent: `2H2^1.5`. */
const TERM = /^[\d.]*(?:e[-+]\d+)?\s*([^^\s]+)/

/** The inert specie, or one of a reaction, is not among the species. */
export const unknownSpecie: Rule = {
  species({ file, by, names }, checker) {
    const entry = FILLERS.map((key) => file.dictionary.find(key)).find(Boolean)
    if (!entry && checker.needs?.solvers.some(({ name }) => name === 'Yi'))
      requireKeys(
        checker,
        file,
        file.dictionary.root,
        by,
        needed(checker, 'thermophysicalProperties', FILLERS[1]),
      )
    for (const finding of unknownNames(namesIn(entry), new Set(names.map(({ value }) => value)), 'specie'))
      checker.report(file, { severity: 'error', code, ...finding })
  },

  reaction({ file, entry, names }, checker) {
    const [equation] = namesIn(entry.dictionary!.exact('reaction'))
    const terms = equation?.value.split(/\s\+\s|=/).flatMap((term) => TERM.exec(term.trim())?.[1] ?? []) ?? []
    const used = terms.filter((term) => !term.includes('+')).map((term) => wordToken(term, equation.at))
    for (const { message, at } of unknownNames(used, new Set(names.map(({ value }) => value)), 'specie'))
      checker.warn(file, code, message, at)
  },
}
