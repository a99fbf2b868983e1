// What a case shows of its release: its logs and results, its files, and their banners.
import { FoamError } from '../../diagnostics/error'
import { findFile, readHead } from '../../host/files'
import type { Sign } from '../../releases/evidence'
import type { ReleaseRange } from '../../releases/range'
import { decodeFile } from '../../syntax/file'
import type { Settings } from '../options'
import { BANNER_LENGTH, bannerIn, logIn, type Banner } from './banners'
import { codeOf, syntaxSigns } from './syntax'

/** The signs of a case, by where they stand among those of a file in it. */
export interface CaseSigns {
  /** Records of runs, and the case's files. */
  readonly first: readonly Sign[]
  /** The syntax of the set-up, and the logs of utilities. */
  readonly second: readonly Sign[]
  readonly banners: readonly Banner[]
  readonly habits: readonly Sign[]
}

/** A file that openfoam.org brought in, and those whose place it took. A case with both is made for both lines. */
const NEWER_FILES: readonly { name: string; since: number; older: readonly string[] }[] = [
  { name: 'physicalProperties', since: 10, older: ['transportProperties', 'thermophysicalProperties'] },
  { name: 'fvModels', since: 9, older: ['fvOptions'] },
  { name: 'fvConstraints', since: 9, older: ['fvOptions'] },
  { name: 'momentumTransport', since: 8, older: ['turbulenceProperties'] },
]
/** It has had a physicalProperties of its own in every release. */
const ALWAYS_PHYSICAL = 'electrostaticFoam'
const SETTINGS_FOLDERS = ['constant', 'system']
/** Their banners count, the mesh's first since a utility wrote that one. */
const WITH_BANNERS = [
  'constant/polyMesh/boundary',
  'system/controlDict',
  'system/fvSchemes',
  'system/fvSolution',
]
/** Where people compute, beside controlDict. */
const WITH_SYNTAX = ['system/blockMeshDict', '0/U', '0.orig/U']
const LOG_NAME = /^log\b|^log[_A-Z]|\.(?:log|out|o\d+)$/
const LOG_FOLDERS = ['log', 'logs']
const SOLVER_NAME = /^foam(?:Multi)?Run$|(?<!To)Foam$/
const MOST_LOGS = 16
const MOST_REGIONS = 8
const LOG_HEAD = 8192
/** How much of a dictionary is searched for signs. */
export const LOOKED_AT = 65536

class Inspection {
  readonly #control: string
  readonly #code: string
  readonly #application?: string
  readonly #names: string[]

  constructor(readonly settings: Settings) {
    this.#control = this.#head('system/controlDict', LOOKED_AT)
    this.#code = codeOf(this.#control)
    this.#application = /^\s*application\s+"?(\w+)/m.exec(this.#code)?.[1]
    this.#names = this.#list('')
  }

  get signs(): CaseSigns {
    const [ofSolver, ofUtilities] = this.#logs()
    const files = this.#settingsFiles()
    if (this.#application === ALWAYS_PHYSICAL) files.delete('physicalProperties')
    const banner = (name: string): Banner | [] =>
      bannerIn(
        name === 'system/controlDict' ? this.#control : this.#head(name),
        'hint',
        `the banner of ${name}`,
      ) ?? []
    const banners = WITH_BANNERS.flatMap(banner)
    return {
      first: [...ofSolver, ...this.#results(), ...this.#controlSigns(), ...this.#fileSigns(files)],
      second: [...this.#syntax(banners), ...ofUtilities],
      banners,
      habits: this.#habits(files),
    }
  }

  #list(folder: string): string[] {
    return this.settings.host.readDirectory(`${this.settings.caseDir}/${folder}`)
  }

  /** The start of a file; empty if it cannot be read, which whoever needs its content will report. */
  #head(name: string, length: number = BANNER_LENGTH): string {
    const { host, caseDir, limits } = this.settings
    const path = findFile(host, `${caseDir}/${name}`)
    if (!path) return ''
    try {
      if (path.endsWith('.gz'))
        return host.stat(path)!.size > LOOKED_AT
          ? ''
          : decodeFile(host.readFile(path), path, limits).source.text.slice(0, length)
      const head = readHead(host, path, Math.min(length, host.stat(path)!.size))
      return new TextDecoder(head[0] === 0xff ? 'utf-16le' : 'utf-8').decode(head)
    } catch (error) {
      if (error instanceof FoamError) return ''
      throw error
    }
  }

  /** The logs of the solver and those of other programs, newest first. A mesher may be another line's. */
  #logs(): [Sign[], Sign[]] {
    const { host, caseDir } = this.settings
    const inFolders = LOG_FOLDERS.filter((name) => this.#names.includes(name)).flatMap((folder) =>
      this.#list(folder).map((name) => `${folder}/${name}`),
    )
    const namesSolver = (name: string): number => Number(name.includes(this.#application ?? 'foamRun'))
    const logs = [...this.#names.filter((name) => LOG_NAME.test(name)), ...inFolders]
      .sort((a, b) => namesSolver(b) - namesSolver(a))
      .slice(0, MOST_LOGS)
      .map((name) => ({ name, modified: host.stat(`${caseDir}/${name}`)?.modified ?? 0 }))
      .sort((a, b) => b.modified - a.modified)
      .flatMap(({ name }) => logIn(this.#head(name, LOG_HEAD), name) ?? [])
    const isSolver = ({ program }: (typeof logs)[number]): boolean =>
      program === this.#application || SOLVER_NAME.test(program)
    return [
      logs.filter(isSolver).map(({ banner }) => banner),
      logs.filter((log) => !isSolver(log)).map(({ banner }): Sign => ({ ...banner, trust: 'hint' })),
    ]
  }

  /** The banner that a solver wrote at the latest time. A case's first time is the user's own. */
  #results(): Sign[] {
    for (const folder of [
      '',
      ...this.#names.filter((name) => /^processor0$|^processors\d+$/.test(name)).map((name) => `${name}/`),
    ]) {
      const times = (folder ? this.#list(folder) : this.#names)
        .filter((name) => /^-?[\d.]/.test(name) && Number.isFinite(Number(name)))
        .sort((a, b) => Number(a) - Number(b))
      const latest = times.at(-1)
      if (latest === undefined || Number(latest) === 0) continue
      const fields = times.length > 1 || Number(latest) > 0 ? ['U', 'p', 'T'] : []
      for (const name of ['uniform/time', ...fields].map((own) => `${folder}${latest}/${own}`)) {
        const banner = bannerIn(this.#head(name), 'record', `the banner of ${name}`)
        if (banner) return [banner]
      }
    }
    return []
  }

  /** That of controlDict, and that of other files where it all speaks against a banner's line. */
  #syntax(banners: readonly Banner[]): Sign[] {
    const others =
      banners.length > 0 ? WITH_SYNTAX.flatMap((name) => syntaxSigns(this.#head(name, LOOKED_AT), name)) : []
    const isAgainst = banners.some(({ line }) => others.every(({ releases }) => !releases.startsWith(line)))
    return [...syntaxSigns(this.#control, 'system/controlDict'), ...(isAgainst ? others : [])]
  }

  #controlSigns(): Sign[] {
    const sign = (releases: ReleaseRange, reason: string): Sign => ({ releases, trust: 'content', reason })
    const isModular =
      /^(?:solver\s+\w+\s*;|regionSolvers\b)/m.test(this.#code) ||
      /^foam(?:Multi)?Run$/.test(this.#application ?? '')
    // com's users keep function objects in a file of that name too, but they have to include it.
    const hasFunctionsFile =
      !/\bfunctions\b/.test(this.#code) &&
      this.settings.host.stat(`${this.settings.caseDir}/system/functions`)?.kind === 'file'
    return [
      ...(isModular ? [sign('org-11..', 'system/controlDict names a solver module')] : []),
      ...(hasFunctionsFile ? [sign('org-12..', 'the case has system/functions')] : []),
    ]
  }

  /** The names of the files in `constant` and `system`, and in their regions, without a phase or a suffix. */
  #settingsFiles(): Set<string> {
    const regions = this.#list('system')
      .filter((name) => !/\.|Dict|^fv[A-Z]/.test(name))
      .slice(0, MOST_REGIONS)
    const folders = SETTINGS_FOLDERS.flatMap((folder) => [
      folder,
      ...regions.map((name) => `${folder}/${name}`),
    ])
    const isBackup = (name: string): boolean => /\.(?:bak|old|save)$/i.test(name)
    return new Set(
      folders.flatMap((folder) =>
        this.#list(folder)
          .filter((name) => !isBackup(name))
          .map((name) => name.split('.')[0]),
      ),
    )
  }

  #fileSigns(files: ReadonlySet<string>): Sign[] {
    return NEWER_FILES.filter(
      ({ name, older }) => files.has(name) && !older.some((own) => files.has(own)),
    ).map(({ name, since }) => ({
      releases: `org-${since}..`,
      trust: 'content',
      reason: `the case has ${name}`,
    }))
  }

  /** Later releases still read the old names, and stand scripts in for the old solvers, so these count last. */
  #habits(files: ReadonlySet<string>): Sign[] {
    const habit = (newest: number, reason: string): Sign => ({
      releases: `com org-..${newest}`,
      trust: 'habit',
      reason,
    })
    const oldNames = NEWER_FILES.toReversed().flatMap(({ name, since, older }) => {
      const own = files.has(name) ? undefined : older.find((other) => files.has(other))
      return own ? habit(since - 1, `the case has ${own}, and no ${name}`) : []
    })
    const hasOwnSolver = this.#application?.endsWith('Foam')
    return [...oldNames, ...(hasOwnSolver ? [habit(10, `the application is ${this.#application}`)] : [])]
  }
}

/** Looks at a case. It reads the starts of a few files, and evaluates none. */
export function signsOfCase(settings: Settings): CaseSigns {
  return new Inspection(settings).signs
}
