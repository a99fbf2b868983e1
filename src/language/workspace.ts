// The editor's buffers over the files of a host, and what is known about each.
import { basename, dirname } from 'pathe'
import { checkFiles, openForCheck, withPinned, type CheckOptions } from '../check/check'
import { Checker } from '../check/checker'
import { CaseFiles, type CheckedFile, type FileCache } from '../check/files'
import type { Diagnostic } from '../diagnostics/diagnostic'
import { detect } from '../evaluate/detect'
import { findCaseDir, settle } from '../evaluate/options'
import { pinnedSettings } from '../evaluate/pinned'
import type { Host } from '../host/host'
import { overlayHost } from '../host/overlay'
import { defaultHost } from '../host/platform'

/** A document with the evaluation that gives it its meaning. */
export interface Analysis {
  readonly path: string
  /** The document on its own. */
  readonly own: CheckedFile
  /** The file that includes it, if it is a fragment of one; else the document itself. */
  readonly context: CheckedFile
  /** Its case and region. Outside a case, the folder stands in for one. */
  readonly checker: Checker
  readonly inCase: boolean
  /** Checks the whole case, once. */
  check(): { diagnostics: readonly Diagnostic[]; read: readonly CheckedFile[] }
}

/** The path of a URI. One that is no file gets a path that no file has. */
export function pathOf(uri: string): string {
  const [, host, path] = /^file:\/\/([^/]*)(\/[^?#]*)/i.exec(uri) ?? []
  if (path === undefined) return `/<unsaved>/${encodeURIComponent(uri)}`
  const decoded = path.replace(/(?:%[\da-f]{2})+/gi, (run) =>
    new TextDecoder().decode(Uint8Array.from(run.slice(1).split('%'), (byte) => parseInt(byte, 16))),
  )
  return host && host !== 'localhost'
    ? `//${host}${decoded}`
    : decoded.replace(/^\/([a-z]):/i, (_, drive: string) => `${drive.toUpperCase()}:`)
}

/** Buffers, and the caches of the cases that they lie in. */
export class Workspace {
  readonly host: Host
  readonly #buffers = new Map<string, { uri: string; text: string; bytes?: Uint8Array; version: number }>()
  readonly #caches = new Map<
    string,
    { release: string; files: FileCache; stamps: Map<CheckedFile, string> }
  >()
  #version = 0

  constructor(readonly options: CheckOptions) {
    this.host = overlayHost(options.host ?? defaultHost, {
      paths: () => this.#buffers.keys(),
      read: (path) => {
        const buffer = this.#buffers.get(path)
        return buffer && (buffer.bytes ??= new TextEncoder().encode(buffer.text))
      },
    })
  }

  set(uri: string, text: string): void {
    this.#buffers.set(pathOf(uri), { uri, text, version: ++this.#version })
  }

  close(uri: string): void {
    this.#buffers.delete(pathOf(uri))
    const open = [...this.#buffers.keys()]
    for (const dir of this.#caches.keys())
      if (!open.some((path) => path.startsWith(dir))) this.#caches.delete(dir)
  }

  /** The URI of a path: the editor's own spelling, if it has the file open. */
  uriOf(path: string): string {
    const encoded = (): string =>
      path
        .split('/')
        .map((part) => encodeURIComponent(part.replace(/\p{Cs}/gu, '\uFFFD')).replace(/^([A-Z])%3A$/, '$1:'))
        .join('/')
    return (
      this.#buffers.get(path)?.uri ??
      (path.startsWith('//') ? `file:${encoded()}` : `file://${path[0] === '/' ? '' : '/'}${encoded()}`)
    )
  }

  /** What is known about a document now; `undefined` if there is no such buffer or file. */
  analyse(uri: string): Analysis | undefined {
    const path = pathOf(uri)
    const { host } = this
    if (host.stat(path)?.kind !== 'file') return undefined
    const caseDir = path.startsWith('/<unsaved>/') ? undefined : findCaseDir(host, dirname(path))
    const given = { ...this.options, host, confined: true, shown: path }
    const fresh = caseDir ? openForCheck(caseDir, given) : this.#loneFile(path, given)
    const options = withPinned(given, fresh.settings)
    const files = new CaseFiles(fresh.settings, fresh.detection, options, this.#cacheFor(fresh))
    const own = files.get(path)!
    let result: ReturnType<Analysis['check']> | undefined
    const check = (): ReturnType<Analysis['check']> =>
      (result ??= this.#stamping(files, caseDir ? checkFiles(files, options) : { diagnostics: [], read: [] }))
    const includer = own.dictionary.has('FoamFile')
      ? undefined
      : check().read.find(({ trace }) => trace.includes.some((include) => include.path === path))
    const context = includer ?? own
    const top = new Checker(files, options, [])
    const region =
      caseDir && top.layout.regions.find((name) => context.path.slice(caseDir.length).split('/')[2] === name)
    const checker = region ? new Checker(files, options, [], region) : top
    return this.#stamping(files, { path, own, context, checker, inCase: caseDir !== undefined, check })
  }

  #loneFile(path: string, options: CheckOptions): CaseFiles {
    const settings = settle({ ...options, caseDir: dirname(path) })
    const text = this.#buffers.get(path)?.text ?? basename(path)
    return new CaseFiles(
      settings,
      detect(text, { ...options, tolerant: true }, { ...settings, path, inCase: false }),
      options,
    )
  }

  /** Says which content of a file and of its includes was read. */
  #stampOf({ path, trace }: CheckedFile): string {
    const one = (own: string): string => {
      const info = this.#buffers.has(own) ? undefined : this.host.stat(own)
      return `${this.#buffers.get(own)?.version} ${info?.size} ${info?.modified}`
    }
    return [path, ...new Set(trace.includes.map((include) => include.path))].map(one).join()
  }

  /** Notes what the files that have just been read were read from. */
  #stamping<T>({ settings, cache }: CaseFiles, result: T): T {
    const stamps = this.#caches.get(settings.caseDir)?.stamps
    for (const file of cache.values()) if (stamps && !stamps.has(file)) stamps.set(file, this.#stampOf(file))
    return result
  }

  /** The files of a case that are still as they were read. */
  #cacheFor({ settings, release }: CaseFiles): FileCache {
    const name = `${release.name} ${release.assumed} ${pinnedSettings(settings).etcDirs}`
    let cache = this.#caches.get(settings.caseDir)
    if (cache?.release !== name)
      this.#caches.set(settings.caseDir, (cache = { release: name, files: new Map(), stamps: new Map() }))
    for (const [path, file] of cache.files) {
      if (cache.stamps.get(file) === this.#stampOf(file)) continue
      cache.files.delete(path)
      cache.stamps.delete(file)
    }
    return cache.files
  }
}
