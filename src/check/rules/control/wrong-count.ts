import { Layout } from '../../../catalogue/layout'
import type { Rule } from '../../rule'

/** `numberOfSubdomains` disagrees with `n`, or with the ranks that the case has. */
export const wrongCount: Rule = {
  decomposeParDict(file, checker) {
    const { layout } = checker
    const { entries, root } = file.dictionary
    const count = entries.exact('numberOfSubdomains')?.tokens?.[0]
    if (count?.kind !== 'number') return
    const type = checker.typeOf(['decompositionMethod'], root)
    const split = type?.roles?.includes('countsParts') ? new Layout(type, entries).find('n') : undefined
    const factors = split?.tokens?.flatMap((token) => (token.kind === 'number' ? token.value : [])) ?? []
    const product = factors.length === 3 ? factors[0] * factors[1] * factors[2] : count.value
    if (product !== count.value) {
      const message = `n (${factors.join(' ')}) makes ${product} parts, but numberOfSubdomains is ${count.value}.`
      return checker.error(file, 'wrong-count', message, count.at)
    }
    const ranks = layout.region ? 0 : layout.ranks.count
    if (ranks === 0 || ranks === count.value) return
    const message = `numberOfSubdomains is ${count.value}, but the case is decomposed for ${ranks}.`
    checker.error(file, 'wrong-count', message, count.at, { read: false })
  },
}
