// A copy of a case without its results.
import { foamError } from '../diagnostics/error'
import { containerOf } from '../fields/collated'
import { isTimeName, timeNames } from '../fields/times'
import { isInside } from '../host/files'
import type { FileWrite, Host } from '../host/host'
import { overlayHost } from '../host/overlay'
import { exclusively } from '../host/saving'
import { withinRank } from '../mesh/ranks'
import { relocated } from './clone-paths'
import { wordOf, type CaseLayout } from './layout'
import { pinning } from './pinning'
import type { Stage } from './stage'

const RESULTS = /^(?:processors?\d|postProcessing$|dynamicCode$|VTK$|log\.|log$)/
/** What a save leaves beside a file while it is under way. */
const OF_A_SAVE = /^\.(?:foamdict-(?:lock|journal)|.*\.[a-z\d]{12}-\d+\.(?:new|old|none))$/

/** The files at and below a path within a case, with links followed but for those that lead in a circle. */
function filesAt(
  host: Host,
  dir: string,
  name: string,
  passed: readonly string[] = [host.realPath(dir)],
): string[] {
  const [path, real] = [`${dir}/${name}`, host.realPath(`${dir}/${name}`)]
  const kind = host.stat(path)?.kind
  if (kind !== 'directory') return kind === 'file' ? [name] : []
  const children = passed.includes(real)
    ? []
    : host.readDirectory(path).filter((child) => !OF_A_SAVE.test(child))
  return children.flatMap((child) => filesAt(host, dir, `${name}/${child}`, [...passed, real]))
}

/** What a restart from a time needs of the case's folder (`''`) or a rank's: that time, and its mesh from earlier ones. */
function restartFiles({ dir, host }: CaseLayout, folder: string, time: string): string[] {
  const meshes = new Map<string, string>()
  const files: string[] = []
  for (const own of timeNames(host, `${dir}/${folder}`).filter((name) => Number(name) <= Number(time))) {
    for (const name of filesAt(host, dir, folder + own)) {
      if (Number(own) === Number(time)) files.push(name)
      if (name.includes('/polyMesh/')) meshes.set(name.slice((folder + own).length), name)
    }
  }
  return [...files, ...meshes.values()]
}

/** The set-up: all but the results, with the earliest time. */
function setUpFiles(layout: CaseLayout): string[] {
  const { dir, host } = layout
  const [first] = timeNames(host, dir)
  const keeps = (name: string): boolean =>
    !RESULTS.test(name) && (!isTimeName(name) || (name === first && (Number(name) <= 0 || !layout.originals)))
  return host
    .readDirectory(dir)
    .filter((name) => name[0] !== '.' && keeps(name))
    .flatMap((name) => filesAt(host, dir, name))
}

/** The results that the copy cannot do without: a time with a staged change, or one that controlDict names. */
function neededResults(layout: CaseLayout, changes: readonly string[]): string[] {
  const { dir, host, rankFiles, startTime } = layout
  const staged = new Set(changes)
  const [own, onRanks] = [new Set<string>(), new Set<string>()]
  for (const name of changes) {
    const twin = withinRank(name)
    // A change that is in the case's own copy too needs no ranks.
    if (twin === undefined) own.add(name.split('/')[0])
    else if (!staged.has(twin)) onRanks.add(twin.split('/')[0])
  }
  if (
    wordOf(layout.control?.find('startFrom')) === 'startTime' &&
    Number(startTime) > Number(layout.timeFolders[0])
  )
    (layout.isFolder(startTime) ? own : onRanks).add(startTime)
  const folders =
    onRanks.size > 0 ? [...new Set(rankFiles.sets.flat().map(({ folder }) => `${folder}/`))] : []
  const atTimes = (folder: string, times: Iterable<string>): string[] =>
    [...times].filter(isTimeName).flatMap((time) => restartFiles(layout, folder, time))
  return [
    ...atTimes('', own),
    ...folders.flatMap((folder) => [...filesAt(host, dir, `${folder}constant`), ...atTimes(folder, onRanks)]),
  ]
}

/** The logs, the results and a foamdict.json above the case stay behind, so the copy may need to be told its release. */
function pinOfCopy(stage: Stage, names: ReadonlySet<string>, target: string): FileWrite[] {
  const { certainty, outsider } = stage.detection
  if (outsider || (certainty !== 'given' && certainty !== 'certain')) return []
  const paths = new Map([...names].map((name) => [`${target}/${name}`, name]))
  const read = (path: string): Uint8Array | undefined =>
    paths.has(path) ? stage.bytesOf(paths.get(path)!) : undefined
  return pinning(
    overlayHost(stage.disk, { paths: () => paths.keys(), read }),
    target,
    stage.release,
    stage.options,
  )
}

const notEmpty = (target: string): Error =>
  foamError('unwritable-file', 'Cannot clone the case here: the folder is not empty.', target)

/** Copies a case as it is staged. Throws a `FoamError`, and copies nothing, if the copy would not mean the same. */
export function copyCase(stage: Stage, layout: CaseLayout, target: string): void {
  const { dir, disk, changes } = stage
  if (disk.stat(target)?.kind === 'file') throw notEmpty(target)
  if (isInside(target, dir)) throw foamError('unwritable-file', 'Cannot clone a case into itself.', target)
  const results = neededResults(layout, changes)
  const others = changes.filter((name) => withinRank(name) === undefined)
  const names = new Set([...setUpFiles(layout), ...results, ...others].map(containerOf))
  const rewritten = relocated(stage, names, target)
  const write = (name: string): FileWrite => ({
    path: `${target}/${name}`,
    modeOf: `${dir}/${name}`,
    content: {
      *[Symbol.iterator]() {
        yield rewritten.get(name) ?? stage.bytesOf(name)
      },
    },
  })
  const all = new Set([...names, ...rewritten.keys()])
  const copy = (): void => {
    if (disk.readDirectory(target).some((name) => !OF_A_SAVE.test(name))) throw notEmpty(target)
    const pin = pinOfCopy(stage, all, target)
    const copies = [...all].map(write).filter(({ path }) => path !== pin[0]?.path)
    disk.writeFiles([...copies, ...pin], target)
  }
  exclusively(disk, [target], copy, target)
}
