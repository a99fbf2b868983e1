import { resolveLimits, type Limits } from '../diagnostics/limits'
import type { Environment, Host } from '../host/host'
import { folderOf, resolveIn } from '../host/paths'
import { defaultHost } from '../host/platform'
import type { ReleaseName } from '../releases/release'

/** How to read a file. Every option may be left out. */
export interface EvaluateOptions {
  /** Default: that of foamdict.json, or detected from the case, the file and the environment; else com's rules with org's directives. */
  readonly release?: ReleaseName
  /** Gives `FOAM_CASE`, and stands for the working directory. Default: the nearest folder above with `system/`. */
  readonly caseDir?: string
  /** Where `#includeEtc` and `#includeFunc` look. Default: those of foamdict.json, or the folders that `env` leads to. */
  readonly etcDirs?: readonly string[]
  /** Replaces the host's environment. */
  readonly env?: Environment
  /** For text or bytes: the name in diagnostics, and where relative includes start. */
  readonly file?: string
  /** Where files come from. Default: the machine's own, or none in a browser. */
  readonly host?: Host
  /** Refuse to include any file outside these folders, symbolic links followed. Default: no limit. */
  readonly includeRoots?: readonly string[]
  readonly limits?: Partial<Limits>
  /** Return what could be evaluated, with the errors in its `diagnostics`, and do not throw. */
  readonly tolerant?: boolean
  /** With none sourced, look for an installation of the release in the usual places. @internal */
  readonly findsInstallation?: boolean
}

/** The options of one evaluation, with their defaults filled in. */
export interface Settings {
  readonly host: Host
  readonly env: Environment
  readonly limits: Limits
  /** The absolute path of the top file, if it has one. */
  readonly path?: string
  /** Where its relative includes start. */
  readonly folder: string
  readonly caseDir: string
  /** Whether `caseDir` was given or found, and is not just the folder at hand. */
  readonly inCase: boolean
  /** When `system` had last changed, if the search for the case has just seen that. */
  readonly systemModified?: number
  readonly etcDirs?: readonly string[]
  readonly includeRoots?: readonly string[]
  readonly findsInstallation?: boolean
}

/** A case's own folders, which are not searched for a case of their own if they lie in one. */
const PARTS_OF_A_CASE = ['/system', '/constant', '/0', '/0.orig']

/** A case, and when its `system` folder last changed. */
interface FoundCase {
  readonly dir: string
  readonly modified?: number
}

function caseAt(host: Host, dir: string): FoundCase | undefined {
  const info = host.stat(`${dir === '/' ? '' : dir}/system`)
  return info?.kind === 'directory' ? { dir, modified: info.modified } : undefined
}

/** Asking the disk is a fifth of the cost of a small file, so the likeliest folder is tried first. */
function findCase(host: Host, folder: string): FoundCase | undefined {
  const owner = PARTS_OF_A_CASE.some((name) => folder.endsWith(name)) && caseAt(host, folderOf(folder))
  for (let current = folder; !owner; current = folderOf(current)) {
    const found = caseAt(host, current)
    if (found || current.endsWith('/') || !current.includes('/')) return found
  }
  return owner
}

/** The nearest folder, from this one upwards, that has a `system` folder. */
export function findCaseDir(host: Host, folder: string): string | undefined {
  return findCase(host, folder)?.dir
}

/** Fills in the defaults for a file, or for text that has none. */
export function settle(options: EvaluateOptions, file: string | undefined = options.file): Settings {
  const host = options.host ?? defaultHost
  const absolute = (name: string): string => resolveIn(name.startsWith('/') ? '/' : host.cwd, name)
  const path = file === undefined ? undefined : absolute(file)
  const given = options.caseDir === undefined ? undefined : absolute(options.caseDir)
  const folder = path ? folderOf(path) : (given ?? host.cwd)
  const around = given === undefined && path ? findCase(host, folder) : undefined
  const found = given ?? around?.dir
  return {
    host,
    env: options.env ?? host.env,
    limits: resolveLimits(options.limits),
    path,
    folder,
    caseDir: found ?? folder,
    inCase: found !== undefined,
    systemModified: around?.modified,
    etcDirs: options.etcDirs?.map(absolute),
    includeRoots: options.includeRoots?.map((root) => host.realPath(absolute(root))),
    findsInstallation: options.findsInstallation,
  }
}
