import { resolveLimits, type Limits } from '../diagnostics/limits'
import type { Environment, Host } from '../host/host'
import { folderOf, resolveIn } from '../host/paths'
import { defaultHost } from '../host/platform'
import type { ReleaseName } from '../releases/release'

/** How to read a file. Every option may be left out. */
export interface EvaluateOptions {
  /** Default: detected from the case, the file and the environment; else com's rules with org's directives. */
  readonly release?: ReleaseName
  /** Gives `FOAM_CASE`, and stands for the working directory. Default: the nearest folder above with `system/`. */
  readonly caseDir?: string
  /** Where `#includeEtc` and `#includeFunc` look. Default: the folders that `env` leads to. */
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
  readonly etcDirs?: readonly string[]
  readonly includeRoots?: readonly string[]
}

/** The nearest folder, from this one upwards, that has a `system` folder. */
export function findCaseDir(host: Host, folder: string): string | undefined {
  for (let current = folder; ; current = folderOf(current)) {
    if (host.stat(`${current === '/' ? '' : current}/system`)?.kind === 'directory') return current
    if (current.endsWith('/') || !current.includes('/')) return undefined
  }
}

/** Fills in the defaults for a file, or for text that has none. */
export function settle(options: EvaluateOptions, file: string | undefined = options.file): Settings {
  const host = options.host ?? defaultHost
  const absolute = (name: string): string => resolveIn(name.startsWith('/') ? '/' : host.cwd, name)
  const path = file === undefined ? undefined : absolute(file)
  const given = options.caseDir === undefined ? undefined : absolute(options.caseDir)
  const folder = path ? folderOf(path) : (given ?? host.cwd)
  const found = given ?? (path && findCaseDir(host, folder))
  return {
    host,
    env: options.env ?? host.env,
    limits: resolveLimits(options.limits),
    path,
    folder,
    caseDir: found ?? folder,
    inCase: found !== undefined,
    etcDirs: options.etcDirs?.map(absolute),
    includeRoots: options.includeRoots?.map((root) => host.realPath(absolute(root))),
  }
}
