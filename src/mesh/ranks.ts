// The folders of a decomposed case.
import { containerOf } from '../fields/collated'
import { timeNames } from '../fields/times'
import type { Host } from '../host/host'
import { kept } from '../host/keeping'

/** A folder that holds files of one rank. */
export interface RankFolder {
  readonly folder: string
  /** The rank's block in the folder's files, if it is collated. */
  readonly block?: number
}

const COLLATED = /^processors(\d{1,6})(?:_(\d+)-(\d+))?$/

/** Whether a name is that of a rank's folder, or of a collated one. */
export function isRankFolder(name: string): boolean {
  return /^processor\d+$/.test(name) || COLLATED.test(name)
}

/** For a path within a case that lies in a rank's folder, the path within that: `100/U`. */
export function withinRank(name: string): string | undefined {
  const [folder, ...rest] = containerOf(name).split('/')
  return isRankFolder(folder) ? rest.join('/') : undefined
}

/** The collated folders, for each number of ranks that they are complete for. */
function collatedSets(names: readonly string[]): RankFolder[][] {
  const byCount = new Map<number, RankFolder[]>()
  for (const name of names) {
    const [folder, count, first = '0', last = Infinity] = COLLATED.exec(name) ?? []
    if (!folder) continue
    const ranks = byCount.get(Number(count)) ?? []
    for (let rank = Number(first); rank <= Math.min(Number(last), Number(count) - 1); rank++)
      ranks[rank] = { folder, block: rank - Number(first) }
    byCount.set(Number(count), ranks)
  }
  return [...byCount].flatMap(([count, ranks]) =>
    count > 0 && ranks.filter(Boolean).length === count ? [ranks] : [],
  )
}

/**
 * The sets of folders of a decomposed case, each with one for every rank. There are two, the plain one first, if
 * the case was decomposed with one file handler and run with the other. Of decompositions for different numbers
 * of ranks, the one that has come furthest counts.
 */
export function rankSets(host: Host, caseDir: string): RankFolder[][] {
  return kept(host, `ranks\0${caseDir}`, (own) => findRankSets(own, caseDir))
}

function findRankSets(host: Host, caseDir: string): RankFolder[][] {
  const names = host.readDirectory(caseDir).filter((name) => name.startsWith('processor'))
  const present = new Set(names)
  const plain: RankFolder[] = []
  while (present.has(`processor${plain.length}`)) plain.push({ folder: `processor${plain.length}` })
  const sets = [plain, ...collatedSets(names)].filter((set) => set.length > 0)
  if (sets.length < 2) return sets
  const reach = ([{ folder }]: RankFolder[]): number =>
    Number(timeNames(host, `${caseDir}/${folder}`).at(-1) ?? -Infinity)
  const furthest = sets.reduce((best, set) => (reach(set) > reach(best) ? set : best))
  return sets.filter((set) => set.length === furthest.length)
}

/** The time folders in any of some folders, earliest first. Of two names for one time, the first counts. */
export function timesInAny(host: Host, folders: readonly string[]): readonly string[] {
  return kept(host, `times\0${folders.join('\0')}`, (own) => {
    const names = folders.flatMap((folder) => timeNames(own, folder))
    const byTime = new Map(names.toReversed().map((name) => [Number(name), name]))
    return [...byTime.values()].sort((a, b) => Number(a) - Number(b))
  })
}
