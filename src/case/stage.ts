// The files of a case with the changes that have not been saved yet.
import { dirname, relative, resolve } from 'pathe'
import { isError } from '../diagnostics/diagnostic'
import { FoamError } from '../diagnostics/error'
import { Document, type ParseOptions } from '../edit/document'
import type { Undo } from '../edit/draft'
import { headerFor } from '../edit/files'
import { unifiedDiff } from '../edit/patch'
import { Revision } from '../edit/revision'
import { settle } from '../evaluate/options'
import { blockHost, collate, containerOf, underHeaderOf } from '../fields/collated'
import { joinBytes } from '../host/bytes'
import { findFile } from '../host/files'
import type { FileInfo, Host } from '../host/host'
import { Keeper, type KeepingHost } from '../host/keeping'
import { hostWith, overlayHost } from '../host/overlay'
import { asRecovered, exclusively, insistUnchanged } from '../host/saving'
import { isRankFolder } from '../mesh/ranks'
import type { Detection } from '../releases/evidence'
import type { Release } from '../releases/release'
import { decodeFile, storedPieces } from '../syntax/file'
import type { Dictionary } from '../values/dictionary'
import { CLOSING_DIVIDER, headerText, type Header } from '../values/stringify'
import { pinning } from './pinning'

/** A document that has been edited. */
interface Change {
  readonly document: Document
  /** It is known to differ from what was read. */
  isCertain?: boolean
  bytes?: Uint8Array
}

/** Documents by path, which see each other's unsaved text through their includes. */
export class Stage {
  readonly #documents = new Map<string, Document>()
  /** The edited documents. Their edits may have cancelled out. */
  readonly #changed = new Map<string, Change>()
  /** For each folder, the changed files below it that are not on disk yet. */
  readonly #added = new Map<string, Set<string>>()
  /** The paths that some evaluation has looked at. A change to any other outdates none. */
  readonly #consulted = new Set<string>()
  /** Every change since the outermost `atomically` began. */
  #undo?: Undo[]
  /** What the disk has said within the call at hand, which takes it to stand still. */
  #moment?: { id: number; readonly stats: Map<string, FileInfo | undefined> }
  #moments = 0
  /** Set while `looking` makes its first try. */
  #look?: { hasGlanced: boolean }
  /** The saved files. Each rank's block of a collated file is a file of its own. */
  readonly #saved: Host
  readonly #evaluating: Host
  /** The host with the staged changes laid over it. */
  readonly host: KeepingHost
  readonly release: Release

  constructor(
    readonly dir: string,
    readonly disk: Host,
    readonly detection: Detection,
    readonly options: ParseOptions,
  ) {
    this.release = detection.release
    this.#saved = blockHost(asRecovered(disk, dir), options)
    const host = this.#overlaid()
    this.host = Object.assign(host, { keeper: new Keeper(host, () => this.#moment?.id) })
    this.#evaluating = this.#overlaid((path) => this.#consulted.add(path))
  }

  /** The changed files, as paths within the case. */
  get changes(): string[] {
    return this.#sortedChanges().map(([path]) => relative(this.dir, path))
  }

  /** The absolute path of a file of the case, as it is stored; `undefined` if there is none, saved or staged. */
  find(name: string): string | undefined {
    return findFile(this.host, resolve(this.dir, name), this.release.traits.origFiles)
  }

  /** The document of a file. For a missing file it is a bare header, and saved only if it gets more. */
  document(name: string, className: string = 'dictionary'): Document {
    const path = this.find(name) ?? resolve(this.dir, name)
    if (this.#documents.has(path)) return this.#documents.get(path)!
    const options = { ...this.options, release: this.release.name, caseDir: this.dir, host: this.#evaluating }
    const settings = settle(options, path)
    const stored = this.#saved.stat(path) ? this.#saved.readFile(path) : undefined
    const content =
      stored ?? `${headerText({ ...this.headerFor(path), class: className })}\n${CLOSING_DIVIDER}\n`
    const document = new Document(decodeFile(content, path, settings.limits), this.release, settings, stored)
    document.onChange = (undo) => {
      this.#undo?.push(() => {
        undo()
        // What it includes may be another state by now.
        document.forget()
        this.#note(path, document)
      })
      this.#note(path, document)
    }
    this.#documents.set(path, document)
    return document
  }

  /** The header that a file's place implies. A rank's folder is a case of its own to OpenFOAM. */
  headerFor(name: string): Header {
    const path = containerOf(resolve(this.dir, name))
    const [first] = relative(this.dir, path).split('/')
    return headerFor(path, isRankFolder(first) ? `${this.dir}/${first}` : this.dir)
  }

  /** The bytes that a file would have after a save. */
  bytesOf(name: string): Uint8Array {
    const path = resolve(this.dir, name)
    const blocks = name.startsWith('processors')
      ? [...this.#changed.keys()].filter(
          (own) => own !== path && containerOf(own) === path && this.#change(own),
        )
      : []
    if (blocks.length === 0) return this.host.readFile(path)
    const writes = blocks.map((own) => ({ path: own, content: this.host.readFile(own) }))
    return joinBytes(collate(this.#saved, writes, this.options)[0].content!)
  }

  /** What a file means now, as far as it evaluates; `undefined` if there is no such file. */
  peek(name: string): Dictionary | undefined {
    if (!this.#look) return this.find(name) ? this.document(name).revision.dictionary : undefined
    this.#look.hasGlanced = true
    return this.glance(name)
  }

  /** The same, with no pass over an edited file, and so with places that are not to be shown. */
  glance(name: string): Dictionary | undefined {
    return this.find(name) ? this.document(name).meaning : undefined
  }

  /** Runs an action that only reads, with `peek` and `read` as cheap as `glance`. If it fails, it is run again to say where. */
  looking<T>(action: () => T): T {
    if (this.#look) return action()
    return this.#atOnce(() => {
      const look = (this.#look = { hasGlanced: false })
      try {
        return action()
      } catch (error) {
        if (!look.hasGlanced) throw error
      } finally {
        this.#look = undefined
      }
      return action()
    })
  }

  /** What a file means now. Throws a `FoamError` if it has errors. */
  read(name: string): Dictionary | undefined {
    const dictionary = this.peek(name)
    if (dictionary?.diagnostics.some(isError)) throw new FoamError(dictionary.diagnostics)
    return dictionary
  }

  /** Gives a file a whole new content, which is compressed if the old one was. */
  replace(name: string, pieces: Iterable<Uint8Array>): void {
    const document = this.document(name)
    const { source, settings, decoded } = document.original
    const isBlock = containerOf(settings.path!) !== settings.path
    const bytes = isBlock ? underHeaderOf(document.toBytes(), joinBytes(pieces)) : joinBytes(pieces)
    const next = { ...decodeFile(bytes, source.file, settings.limits), gzipped: decoded.gzipped }
    document.replace(new Revision(next, this.release, settings))
  }

  /** Runs some changes, and takes them all back if one fails. */
  atomically<T>(change: () => T): T {
    const outer = this.#undo
    const undo = (this.#undo ??= [])
    const start = undo.length
    try {
      return this.#atOnce(change)
    } catch (error) {
      this.#undo = undefined
      for (const own of undo.splice(start).reverse()) own()
      throw error
    } finally {
      this.#undo = outer
    }
  }

  /** The staged changes as a unified diff. */
  diff(): string {
    const one = ([path, { original, revision, stored }]: [string, Document]): string => {
      const name = relative(this.dir, path)
      return (
        unifiedDiff(name, stored && original.text, revision.text) ||
        `--- ${name}\n+++ ${name}\nIts lists of numbers differ.\n`
      )
    }
    return this.#sortedChanges().map(one).join('')
  }

  /** Writes all changed files or none, and returns their names. A release that was named is pinned with them. */
  save(): string[] {
    const changed = this.#sortedChanges()
    const writes = changed.map(([path, { revision }]) => ({
      path,
      content: joinBytes(storedPieces(revision.decoded)),
    }))
    const files = [...new Set(writes.map(({ path }) => containerOf(path)))]
    const write = (): void => {
      insistUnchanged(
        this.#saved,
        changed.map(([path, { stored }]) => [path, stored]),
      )
      const isNamed = writes.length > 0 && this.options.release !== undefined
      const pin = isNamed ? pinning(this.host, this.dir, this.release, this.options) : []
      this.#saved.writeFiles([...writes, ...pin], this.dir)
      // A block reads back with the header that its file has for all.
      writes.forEach(({ path, content }, i) =>
        changed[i][1].saved(containerOf(path) === path ? content : this.#saved.readFile(path)),
      )
    }
    exclusively(this.#saved, [this.dir, ...files], write, this.dir)
    this.#changed.clear()
    this.#added.clear()
    this.host.keeper.clear()
    this.#moment?.stats.clear()
    return files.map((path) => relative(this.dir, path))
  }

  #atOnce<T>(action: () => T): T {
    if (this.#moment) return action()
    this.#moment = { id: ++this.#moments, stats: new Map() }
    try {
      return action()
    } finally {
      this.#moment = undefined
    }
  }

  /** The saved files with the staged changes laid over them. `onAsk` hears of each file that is asked for. */
  #overlaid(onAsk?: (path: string) => void): Host {
    const saved = hostWith(this.#saved, {
      stat: (path) => {
        const stats = this.#moment?.stats
        if (stats && !stats.has(path)) stats.set(path, this.#saved.stat(path))
        return stats ? stats.get(path) : this.#saved.stat(path)
      },
    })
    const read = (path: string): Uint8Array | undefined => {
      onAsk?.(path)
      const change = this.#change(path)
      return change && (change.bytes ??= change.document.toBytes())
    }
    const host = overlayHost(saved, { paths: (folder) => this.#added.get(folder) ?? [], read })
    // Most only ask whether a file is there, and its size would cost a pass over its text.
    const stat = (path: string): FileInfo | undefined => {
      const document = this.#changed.get(path)?.document
      if (!document || (document.stored && !saved.stat(path))) return host.stat(path)
      onAsk?.(path)
      return {
        kind: 'file',
        get size() {
          return host.stat(path)!.size
        },
      }
    }
    return hostWith(host, { stat })
  }

  /** The change of a file, unless its edits have cancelled out. */
  #change(path: string): Change | undefined {
    const change = this.#changed.get(path)
    if (!change || change.isCertain || (change.isCertain = change.document.changed)) return change
    this.#changed.delete(path)
    return undefined
  }

  #sortedChanges(): [string, Document][] {
    const { compare } = new Intl.Collator('en')
    for (const path of [...this.#changed.keys()]) this.#change(path)
    return Array.from(this.#changed, ([path, { document }]): [string, Document] => [path, document]).sort(
      ([a], [b]) => compare(a, b),
    )
  }

  /** Takes a document's new state in, in a time that does not depend on how many others there are. */
  #note(path: string, document: Document): void {
    const { stored } = document
    // Comparing costs a pass over the text. It waits, unless the file's being there depends on it.
    const changed = stored !== undefined || document.changed
    const cameOrWent = !stored && changed !== this.#changed.has(path)
    if (cameOrWent) this.host.keeper.clear()
    // What is kept may have come from this file.
    if (this.#moment) this.#moment.id = ++this.#moments
    if (changed) this.#changed.set(path, { document })
    else this.#changed.delete(path)
    for (let below = path; cameOrWent && dirname(below) !== below; below = dirname(below)) {
      const added = this.#added.get(dirname(below)) ?? new Set()
      if (changed) added.add(path)
      else added.delete(path)
      this.#added.set(dirname(below), added)
    }
    if (!this.#consulted.has(path)) return
    for (const other of this.#documents.values()) if (other !== document) other.forget()
  }
}
