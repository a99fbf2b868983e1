// Keys that a type does not read. Most are variables or left-overs, so only the likely mistakes are worth a word.
import { nearest } from '../diagnostics/suggest'
import { repairsOf, type Finding } from './finding'
import type { Layout } from './layout'
import type { CatalogueType } from './model'
import { otherKeyNames } from './renames'

type Judged = Pick<CatalogueType, 'name' | 'keys'> & Partial<CatalogueType>

const withoutDigits = (name: string): string => name.replace(/\d/g, '')

/** The absent key that a keyword is another release's name for, or else a slip of. */
function meantKey(
  type: Judged,
  keyword: string,
  absent: string[],
): [key: string, advice: string] | undefined {
  const others = type.family ? otherKeyNames(type.family, type.lineage ?? [], keyword) : []
  const renamed = others.find((name) => absent.includes(name))
  if (renamed) return [renamed, `This release calls it ${renamed}.`]
  const candidates = absent.filter((name) => withoutDigits(name) !== withoutDigits(keyword))
  const near = keyword.length < 4 ? undefined : nearest(keyword, candidates, keyword.length > 9 ? 2 : 1)
  return near === undefined ? undefined : [near, `Did you mean ${near}?`]
}

/** A warning for each unknown key that stands for a known one that is absent. `blamed` have been reported already. */
export function strayKeys(type: Judged, layout: Layout, blamed: ReadonlySet<string>): Finding[] {
  const known = new Set(Object.entries(type.keys).flatMap(([name, { aliases = [] }]) => [name, ...aliases]))
  const entries = [...layout.entries, ...(layout.coeffs?.dictionary ?? [])]
  return entries.flatMap(({ keyword, at, pattern }): Finding[] => {
    if (known.has(keyword) || blamed.has(keyword) || pattern) return []
    const absent = Object.keys(type.keys).filter((name) => !layout.find(name) && !type.keys[name].instead)
    const [key, advice] = meantKey(type, keyword, absent) ?? []
    if (!key) return []
    const message = `${type.name} does not read ${keyword}. ${advice}`
    const repairs = repairsOf(keyword, key, at)
    return [{ severity: 'warning', code: 'unknown-keyword', message, at, ...repairs }]
  })
}
