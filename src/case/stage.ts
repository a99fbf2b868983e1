// The files of a case with the changes that have not been saved yet.
import { dirname, relative, resolve } from 'pathe'
import { FoamError } from '../diagnostics/error'
import { Document, type ParseOptions } from '../edit/document'
import { headerFor } from '../edit/files'
import { unifiedDiff } from '../edit/patch'
import { Revision } from '../edit/revision'
import { settle } from '../evaluate/options'
import { blockHost, collate, containerOf, underHeaderOf } from '../fields/collated'
import { joinBytes } from '../host/bytes'
import { findFile } from '../host/files'
import type { Host } from '../host/host'
import { overlayHost } from '../host/overlay'
import { asRecovered, exclusively, insistUnchanged } from '../host/saving'
import { isRankFolder } from '../mesh/ranks'
import type { Release } from '../releases/release'
import { decodeFile, storedPieces } from '../syntax/file'
import type { Dictionary } from '../values/dictionary'
import { CLOSING_DIVIDER, headerText, type Header } from '../values/stringify'

/** Documents by path, which see each other's unsaved text through their includes. */
export class Stage {
  readonly #documents = new Map<string, Document>()
  /** The changed documents, with their bytes once those have been asked for. */
  readonly #changed = new Map<string, { document: Document; bytes?: Uint8Array }>()
  /** For each folder, the changed files below it that are not on disk yet. */
  readonly #added = new Map<string, Set<string>>()
  /** The paths that some evaluation has looked at. A change to any other outdates none. */
  readonly #consulted = new Set<string>()
  /** Every change since the outermost `atomically` began. */
  #undo?: [Document, Revision][]
  /** The saved files. Each rank's block of a collated file is a file of its own. */
  readonly #saved: Host
  readonly #evaluating: Host
  /** The host with the staged changes laid over it. */
  readonly host: Host

  constructor(
    readonly dir: string,
    readonly disk: Host,
    readonly release: Release,
    readonly options: ParseOptions,
  ) {
    const paths = (folder: string): Iterable<string> => this.#added.get(folder) ?? []
    const read = (path: string): Uint8Array | undefined => {
      const change = this.#changed.get(path)
      return change && (change.bytes ??= change.document.toBytes())
    }
    this.#saved = blockHost(asRecovered(disk, dir), options)
    this.host = overlayHost(this.#saved, { paths, read })
    this.#evaluating = overlayHost(this.#saved, {
      paths,
      read: (path) => (this.#consulted.add(path), read(path)),
    })
  }

  /** The changed files, as paths within the case. */
  get changes(): string[] {
    return this.#sortedChanges().map(([path]) => relative(this.dir, path))
  }

  /** The absolute path of a file of the case, as it is stored; `undefined` if there is none, saved or staged. */
  find(name: string): string | undefined {
    const path = resolve(this.dir, name)
    return this.#changed.has(path) ? path : findFile(this.host, path, this.release.traits.origFiles)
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
    document.onChange = (before) => {
      this.#undo?.push([document, before])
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
      ? [...this.#changed.keys()].filter((own) => own !== path && containerOf(own) === path)
      : []
    if (blocks.length === 0) return this.host.readFile(path)
    const writes = blocks.map((own) => ({ path: own, content: this.host.readFile(own) }))
    return joinBytes(collate(this.#saved, writes, this.options)[0].content!)
  }

  /** What a file means now, as far as it evaluates; `undefined` if there is no such file. */
  peek(name: string): Dictionary | undefined {
    return this.find(name) ? this.document(name).revision.dictionary : undefined
  }

  /** What a file means now. Throws a `FoamError` for any error but a missing installation, which hides only what it would add. */
  read(name: string): Dictionary | undefined {
    const dictionary = this.peek(name)
    if (dictionary?.diagnostics.some(({ severity, code }) => severity === 'error' && code !== 'missing-etc'))
      throw new FoamError(dictionary.diagnostics)
    return dictionary
  }

  /** Gives a file a whole new content, which is compressed if the old one was. */
  replace(name: string, pieces: Iterable<Uint8Array>): void {
    const document = this.document(name)
    const { source, settings, file } = document.revision
    const isBlock = containerOf(settings.path!) !== settings.path
    const bytes = isBlock ? underHeaderOf(document.toBytes(), joinBytes(pieces)) : joinBytes(pieces)
    document.revision = new Revision(
      { ...decodeFile(bytes, source.file, settings.limits), gzipped: file.gzipped },
      this.release,
      settings,
    )
  }

  /** Runs some changes, and takes them all back if one fails. */
  atomically<T>(change: () => T): T {
    const outer = this.#undo
    const undo = (this.#undo ??= [])
    const start = undo.length
    try {
      return change()
    } catch (error) {
      this.#undo = undefined
      for (const [document, before] of undo.splice(start).reverse()) {
        // What it includes may be another state by now.
        before.forget()
        document.revision = before
      }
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

  /** Writes all changed files or none, and returns their names. */
  save(): string[] {
    const changed = this.#sortedChanges()
    const writes = changed.map(([path, { revision }]) => ({
      path,
      content: joinBytes(storedPieces(revision.file)),
    }))
    const files = [...new Set(writes.map(({ path }) => containerOf(path)))]
    const write = (): void => {
      insistUnchanged(
        this.#saved,
        changed.map(([path, { stored }]) => [path, stored]),
      )
      this.#saved.writeFiles(writes, this.dir)
      // A block reads back with the header that its file has for all.
      writes.forEach(({ path, content }, i) =>
        changed[i][1].saved(containerOf(path) === path ? content : this.#saved.readFile(path)),
      )
    }
    exclusively(this.#saved, [this.dir, ...files], write, this.dir)
    this.#changed.clear()
    this.#added.clear()
    return files.map((path) => relative(this.dir, path))
  }

  #sortedChanges(): [string, Document][] {
    const { compare } = new Intl.Collator('en')
    return Array.from(this.#changed, ([path, { document }]): [string, Document] => [path, document]).sort(
      ([a], [b]) => compare(a, b),
    )
  }

  /** Takes a document's new state in, in a time that does not depend on how many others there are. */
  #note(path: string, document: Document): void {
    const { changed, stored } = document
    if (changed) this.#changed.set(path, { document })
    else this.#changed.delete(path)
    for (let below = path; !stored && dirname(below) !== below; below = dirname(below)) {
      const added = this.#added.get(dirname(below)) ?? new Set()
      if (changed) added.add(path)
      else added.delete(path)
      this.#added.set(dirname(below), added)
    }
    if (!this.#consulted.has(path)) return
    for (const other of this.#documents.values()) if (other !== document) other.revision.forget()
  }
}
