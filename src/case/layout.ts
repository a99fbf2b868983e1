// Where things are in a case. The case model and the checker both find their way with this.
import { resolve } from 'pathe'
import { findFile } from '../host/files'
import type { Host } from '../host/host'
import { kept } from '../host/keeping'
import { namedEntries } from '../mesh/boundary'
import { nameOfTime, newestWith } from '../mesh/instances'
import { timesInAny } from '../mesh/ranks'
import { caseFilesOf, pathsOf, type CaseFiles } from '../catalogue/files'
import type { Release } from '../releases/release'
import type { Dictionary } from '../values/dictionary'
import type { Entry } from '../values/entries'
import { isText } from '../values/token'
import { RankFiles } from './rank-files'

/** Hidden files, backups that OpenFOAM passes over, and templates. */
const NO_FIELD = /^\.|~$|\.(?:bak|BAK|old|save|swp|m4|template)$/

/** What people call the folder that a script copies to `0`: `0.orig`, `0_org`, `0.original`, `0org`. */
const ORIGINALS = /^0[._-]?(?:or(?:i?g|iginal)?|template|init(?:ial)?|base|setup)$/i

/** A case with no `0` has its fields somewhere, so then such a name will do too. */
const IN_PLACE_OF_ZERO = /^(?:0[._-]?[a-z]{2}.*|zero|orig(?:inal)?|init(?:ial)?)$/i

/** Evaluates a file of the case as far as it goes; `undefined` if it is missing. */
export type Peek = (name: string) => Dictionary | undefined

/** The first word of an entry. */
export function wordOf(entry: Entry | undefined): string | undefined {
  const token = entry?.tokens?.[0]
  return isText(token) ? token.value : undefined
}

/** The names and folders of one region of a case. */
export class CaseLayout {
  readonly files: CaseFiles
  /** The names to give files that are not there yet. Later releases read those of earlier ones. */
  readonly newFiles: CaseFiles

  constructor(
    readonly dir: string,
    readonly host: Host,
    readonly release: Release,
    readonly peek: Peek,
    readonly region?: string,
    /** The oldest release that the case may be for. */
    oldest: Release = release,
  ) {
    this.files = caseFilesOf(release)
    this.newFiles = oldest === release ? this.files : caseFilesOf(oldest)
  }

  /** `system/fvSchemes` as `system/REGION/fvSchemes`. */
  name(plain: string): string {
    return this.region ? plain.replace('/', `/${this.region}/`) : plain
  }

  exists(name: string): boolean {
    return findFile(this.host, resolve(this.dir, name), this.release.traits.origFiles) !== undefined
  }

  isFolder(name: string): boolean {
    return this.host.stat(resolve(this.dir, name))?.kind === 'directory'
  }

  /** The region's first file of some names that exists. */
  first(names: readonly string[]): string | undefined {
    return names.map((name) => this.name(name)).find((name) => this.exists(name))
  }

  get control(): Dictionary | undefined {
    return this.peek('system/controlDict')
  }

  get application(): string | undefined {
    return wordOf(this.control?.find('application'))
  }

  /** The solver module of this region, in a release that has them. */
  get solver(): string | undefined {
    return this.files.modular
      ? wordOf(this.control?.find(this.region ? ['regionSolvers', this.region] : 'solver'))
      : undefined
  }

  /** The regions that the case declares, or else those that have schemes of their own. */
  get regions(): string[] {
    const solvers = this.control?.find('regionSolvers')?.dictionary
    const declared = solvers ? [...solvers.keywords()] : this.#listedRegions?.map(({ name }) => name)
    return (
      declared ??
      this.host.readDirectory(`${this.dir}/system`).filter((name) => this.exists(`system/${name}/fvSchemes`))
    )
  }

  /** The group that regionProperties puts this region in, such as `fluid` or `solid`. */
  get kindOfRegion(): string | undefined {
    return this.region && this.#listedRegions?.find(({ name }) => name === this.region)?.kind
  }

  get #listedRegions(): { name: string; kind: string }[] | undefined {
    let [depth, kind] = [0, '']
    return this.peek('constant/regionProperties')
      ?.find('regions')
      ?.tokens?.flatMap((token) => {
        depth += token.value === '(' ? 1 : token.value === ')' ? -1 : 0
        if (isText(token) && depth === 1) kind = token.value
        return isText(token) && depth === 2 ? { name: token.value, kind } : []
      })
  }

  /** Where the ranks' files are. */
  get rankFiles(): RankFiles {
    return new RankFiles(this)
  }

  /** The time folders of the case and of its ranks, earliest first. */
  get timeFolders(): readonly string[] {
    return timesInAny(this.host, [this.dir, ...this.rankFiles.leaders])
  }

  /** Whether a solver has left anything behind. */
  get hasResults(): boolean {
    return this.timeFolders.length > 1 || this.isFolder('postProcessing')
  }

  /** `0.orig`, or else the folder of its kin that the case has. */
  get originals(): string | undefined {
    if (this.isFolder('0.orig')) return '0.orig'
    return kept(this.host, `originals\0${this.dir}`, (host) => {
      const names = host.readDirectory(this.dir)
      const find = (pattern: RegExp): string | undefined =>
        names.find((name) => pattern.test(name) && this.isFolder(name))
      return find(ORIGINALS) ?? (names.includes('0') ? undefined : find(IN_PLACE_OF_ZERO))
    })
  }

  /** A case may keep several, to choose from. */
  get allOriginals(): string[] {
    return this.host.readDirectory(this.dir).filter((name) => name === this.originals || ORIGINALS.test(name))
  }

  /** The time folders, with the originals before them if there are any. */
  get times(): string[] {
    const { originals } = this
    return [...(originals ? [originals] : []), ...this.timeFolders]
  }

  /** The folder that a solver would start from, or the originals that stand in for it. */
  get startTime(): string {
    const times = this.timeFolders
    const from = wordOf(this.control?.find('startFrom')) ?? 'latestTime'
    const given = this.control?.find('startTime')?.tokens?.[0]?.value ?? 0
    const found =
      from === 'latestTime'
        ? times.at(-1)
        : from === 'firstTime'
          ? times[0]
          : typeof given === 'number'
            ? nameOfTime(times, given)
            : undefined
    const hasFiles = (folder: string): boolean => this.host.readDirectory(`${this.dir}/${folder}`).length > 0
    const isEmpty = (): boolean =>
      found === undefined || (Number(found) === 0 && !this.#foldersAt(found).some(hasFiles))
    return (isEmpty() ? this.originals : undefined) ?? found ?? times[0] ?? '0'
  }

  /** The names of the files in a time folder, the case's own or its ranks', that may be fields. */
  fieldFiles(time: string = this.startTime): string[] {
    return this.#fieldsIn(this.#foldersAt(time))
  }

  /** The same for every time, as the names of the undecomposed files. */
  get allFieldFiles(): string[] {
    // Finding the ranks lists the case's folder, which is too slow to do for each time.
    const { rankFiles } = this
    return this.times.flatMap((time) =>
      this.#fieldsIn([time, ...rankFiles.leadersAt(time)]).map((name) => this.name(`${time}/${name}`)),
    )
  }

  #fieldsIn(folders: readonly string[]): string[] {
    const names = folders.flatMap((own) => {
      const folder = resolve(this.dir, own, this.region ?? '')
      return this.host
        .readDirectory(folder)
        .filter((name) => !NO_FIELD.test(name) && this.host.stat(`${folder}/${name}`)?.kind === 'file')
    })
    const suffix = this.release.traits.origFiles ? /(?:\.orig)?(?:\.gz)?$/ : /\.gz$/
    return [...new Set(names.map((name) => name.replace(suffix, '')))].sort()
  }

  /** A copy of a field's file that exists: the case's own, or else the first rank's. */
  fieldFile(name: string, time: string = this.startTime): string | undefined {
    const file = this.name(`${time}/${name}`)
    return this.exists(file) ? file : this.rankFiles.first(file)
  }

  #foldersAt(time: string): string[] {
    return [time, ...this.rankFiles.leadersAt(time)]
  }

  /** The region's polyMesh/boundary: the newest up to the start time. */
  get boundaryFile(): string | undefined {
    const { host, dir } = this
    const fileAt = (instance: string): string => this.name(`${instance}/polyMesh/boundary`)
    const has = (instance: string): boolean => this.exists(fileAt(instance))
    const newest = newestWith(host, timesInAny(host, [dir]), Number(this.startTime), fileAt(''), has)
    return newest !== undefined || has('constant') ? fileAt(newest ?? 'constant') : undefined
  }

  /** Whether the region, or one of the case's, has a whole mesh. Some tools leave a boundary file alone. */
  get isMeshed(): boolean {
    const own = this.boundaryFile?.replace(/boundary$/, 'points')
    const others = this.region ? [] : this.regions.map((name) => `constant/${name}/polyMesh/points`)
    return [own, ...others].some((name) => name && this.exists(name))
  }

  /** Whether a coupled patch comes before its neighbour; `undefined` if the mesh does not say. */
  isOwnerSide(patch: string): boolean | undefined {
    const file = this.boundaryFile
    const boundary = file && this.peek(file)
    const patches = boundary ? namedEntries(boundary.entries) : []
    const at = patches.findIndex(({ keyword }) => keyword === patch)
    const other = patches.findIndex(
      ({ keyword }) => keyword === wordOf(patches[at]?.dictionary?.exact('neighbourPatch')),
    )
    return at < 0 || other < 0 ? undefined : at < other
  }

  get blockMeshFile(): string | undefined {
    return this.first(pathsOf('blockMeshDict', this.release))
  }

  /** The file and the path in it that hold function objects. */
  get functions(): { file: string; path: string[] } {
    const own = this.files.functions
    const isApart =
      own !== undefined &&
      (this.exists(own) || (this.newFiles.functions === own && !this.control?.has('functions')))
    return isApart ? { file: own, path: [] } : { file: 'system/controlDict', path: ['functions'] }
  }

  /** How many ranks have folders, and whether those are collated. */
  get ranks(): { count: number; collated: boolean } {
    const { sets } = this.rankFiles
    return { count: sets[0]?.length ?? 0, collated: sets.at(-1)?.[0].block !== undefined }
  }
}
