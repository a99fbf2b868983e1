/** Environment variables. */
export type Environment = Readonly<Record<string, string | undefined>>

/** What is at a path, with symbolic links followed. */
export interface FileInfo {
  /** `other` is a device, a pipe or a socket. */
  readonly kind: 'file' | 'directory' | 'other'
  readonly size: number
  /** Changes whenever the content does. Without it, the language service sees only changes of size. */
  readonly modified?: number
}

/** A file's next content, whole or in pieces; `null` removes the file. */
export interface FileWrite {
  readonly path: string
  readonly content: Uint8Array | Iterable<Uint8Array> | null
  /** A file whose mode a new file takes, so that a copy of a script can be run. */
  readonly modeOf?: string
}

/** Which paths `glob` leaves out or takes in. */
export interface GlobOptions {
  /** Patterns of paths to leave out; `x/**` prunes the folder x. */
  readonly ignore?: readonly string[]
  /** List folders and not files. */
  readonly directories?: boolean
}

/** A save that was cut short, and that the next write will undo. */
export interface UnfinishedSave {
  readonly journal: string
  /** For each file that it has replaced, the hidden file that has its old content, and the one that says it had none. */
  before(): ReadonlyMap<string, { readonly old: string; readonly none: string }>
}

/** Files and environment. Paths are absolute and use `/`. A failure is a `FoamError` that names the file. */
export interface Host {
  /** The folder that relative paths start from. */
  readonly cwd: string
  readonly env: Environment
  /** What is at a path, or `undefined` when nothing is. */
  stat(path: string): FileInfo | undefined
  /** The bytes of a file as they are stored. */
  readFile(path: string): Uint8Array
  /** Fills `target` from a byte position on, and returns how many bytes the file had for it. */
  readInto(path: string, target: Uint8Array, position: number): number
  /** The names in a folder, sorted; none when it is missing. */
  readDirectory(path: string): string[]
  /** The path with symbolic links resolved, or the path itself when nothing is there. */
  realPath(path: string): string
  /** Sorted paths below a folder, relative to it, that match `*`, `**`, `?`, `[a-z]` and `{a,b}` patterns. */
  glob(directory: string, patterns: readonly string[], options?: GlobOptions): string[]
  /** Makes all of the writes or none. Creates folders, keeps modes and follows symbolic links. */
  writeFiles(writes: readonly FileWrite[]): void
  /** `caseDir` holds the lock and the journal, even if it is no case yet. @internal */
  writeFiles(writes: readonly FileWrite[], caseDir?: string): void
  /** Runs an action while no other process writes to some files or cases. @internal */
  exclusively?<T>(paths: readonly string[], action: () => T, caseDir?: string): T
  /** The save that was cut short in a folder, or in the case around it. @internal */
  unfinishedSave?(folder: string): UnfinishedSave | undefined
}
