import { suggest } from '../../../catalogue/finding'
import { part } from '../../../catalogue/parts'
import { nearest } from '../../../diagnostics/suggest'
import type { Entry } from '../../../values/entries'
import { addition } from '../../repairs'
import type { Rule } from '../../rule'
import type { Solvers } from '../../subjects/solution'

const baseOf = (name: string): string => name.replace(/Final$/, '')

function slipFor(name: string, { owner, used }: Solvers): Entry | undefined {
  // The solver of a well-known field is no slip for that of another.
  const { solved } = part('quantities')
  const strangers = [...owner.dictionary!]
    .filter((entry) => !used.has(entry) && !entry.pattern && !solved.includes(baseOf(entry.keyword)))
    .map(({ keyword }) => keyword)
  return owner.dictionary!.exact(nearest(name, strangers, name.length > 3 ? 2 : 1) ?? '')
}

/** A field that the application solves for has no entry under `solvers`. */
export const missingSolver: Rule = {
  solvers(solvers, checker) {
    const { file, owner, missing } = solvers
    if (missing.length === 0) return
    const [{ name, by }] = missing
    const names = missing.map((need) => need.name)
    const report = (advice: string, { at }: Entry, repairs = {}): void => {
      const message = `${by} needs a linear solver for ${names.join(', ')}.${advice}`
      checker.report(file, { severity: 'error', code: 'missing-solver', message, at, ...repairs })
    }
    const slip = slipFor(name, solvers)
    if (slip)
      return report(
        ` Is ${slip.keyword} meant to be it?`,
        slip,
        suggest(slip.keyword, [name], slip.at).repairs,
      )
    if (!names.every((own) => own.endsWith('Final') && owner.dictionary!.match(baseOf(own))))
      return report('', owner)
    const finals = names.map((own) => `${own}\n{\n    $${baseOf(own)};\n    relTol          0;\n}`)
    const advice = ` The last iteration of a step uses the Final form: ${name} { $${baseOf(name)}; relTol 0; }.`
    report(advice, owner, { suggestions: addition(owner, finals.join('\n')) })
  },

  controls({ file, solvers, entry, need: { name, by } }, checker) {
    if (!entry?.dictionary)
      checker.error(file, 'missing-solver', `${by} needs an entry for ${name} under solvers.`, solvers.at)
  },
}
