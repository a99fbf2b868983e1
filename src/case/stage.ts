// The files of a case with the changes that have not been saved yet.
import { relative, resolve } from 'pathe'
import { diagnose } from '../diagnostics/diagnostic'
import { FoamError } from '../diagnostics/error'
import { Document, type ParseOptions } from '../edit/document'
import { headerFor } from '../edit/files'
import { unifiedDiff } from '../edit/patch'
import { Revision } from '../edit/revision'
import { settle } from '../evaluate/options'
import { joinBytes, sameBytes } from '../host/bytes'
import { findFile } from '../host/files'
import type { Host } from '../host/host'
import { overlayHost } from '../host/overlay'
import type { Release } from '../releases/release'
import { decodeFile, storedPieces } from '../syntax/file'
import type { Dictionary } from '../values/dictionary'
import { CLOSING_DIVIDER, headerText } from '../values/stringify'

/** Documents by path, which see each other's unsaved text through their includes. */
export class Stage {
  readonly #documents = new Map<string, Document>()
  /** The revisions at which evaluations were last known to be current. */
  #seen = new Map<Document, Revision>()
  /** The host with the staged changes laid over it. */
  readonly host: Host

  constructor(
    readonly dir: string,
    readonly disk: Host,
    readonly release: Release,
    readonly options: ParseOptions,
  ) {
    this.host = overlayHost(disk, {
      paths: () => this.#changed().map(([path]) => path),
      read: (path) => (this.#documents.get(path)?.changed ? this.#documents.get(path)!.toBytes() : undefined),
    })
  }

  /** The absolute path of a file of the case, as it is stored; `undefined` if there is none, saved or staged. */
  find(name: string): string | undefined {
    const path = resolve(this.dir, name)
    return this.#documents.get(path)?.changed
      ? path
      : findFile(this.host, path, this.release.traits.origFiles)
  }

  /** The document of a file. For a missing file it is a bare header, and saved only if it gets more. */
  document(name: string, className: string = 'dictionary'): Document {
    const path = this.find(name) ?? resolve(this.dir, name)
    let document = this.#documents.get(path)
    if (!document) {
      const options = { ...this.options, release: this.release.name, caseDir: this.dir, host: this.host }
      const settings = settle(options, path)
      const stored = this.disk.stat(path) ? this.disk.readFile(path) : undefined
      const content =
        stored ?? `${headerText({ ...headerFor(path, this.dir), class: className })}\n${CLOSING_DIVIDER}\n`
      this.#documents.set(
        path,
        (document = new Document(decodeFile(content, path, settings.limits), this.release, settings, stored)),
      )
    }
    this.#refresh()
    return document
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
    document.revision = new Revision(
      { ...decodeFile(joinBytes(pieces), source.file, settings.limits), gzipped: file.gzipped },
      this.release,
      settings,
    )
  }

  /** Runs some changes, and takes them all back if one fails. */
  atomically<T>(change: () => T): T {
    const before = new Map([...this.#documents.values()].map((document) => [document, document.revision]))
    try {
      return change()
    } catch (error) {
      for (const document of this.#documents.values())
        document.revision = before.get(document) ?? document.original
      throw error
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
    return this.#changed().map(one).join('')
  }

  /** Writes all changed files or none, and returns their names. */
  save(): string[] {
    const changed = this.#changed()
    const isAsRead = (path: string, stored?: Uint8Array): boolean =>
      stored
        ? this.disk.stat(path) !== undefined && sameBytes(this.disk.readFile(path), stored)
        : !findFile(this.disk, path)
    const stale = changed.filter(([path, { stored }]) => !isAsRead(path, stored))
    const message =
      'The file has changed on disk since it was read, so nothing was saved. Open the case again.'
    if (stale.length > 0)
      throw new FoamError(stale.map(([path]) => diagnose('error', 'changed-on-disk', message, path)))
    const writes = changed.map(([path, { revision }]) => ({
      path,
      content: joinBytes(storedPieces(revision.file)),
    }))
    this.disk.writeFiles(writes)
    changed.forEach(([, document], i) => document.saved(writes[i].content))
    return changed.map(([path]) => relative(this.dir, path))
  }

  #changed(): [string, Document][] {
    return [...this.#documents]
      .filter(([, document]) => document.changed)
      .sort(([a], [b]) => a.localeCompare(b, 'en'))
  }

  /** Drops the evaluations that another document's change may have outdated. */
  #refresh(): void {
    const moved = [...this.#documents.values()].filter(
      (document) => document.revision !== (this.#seen.get(document) ?? document.original),
    )
    for (const document of this.#documents.values()) {
      if (moved.some((other) => other !== document)) document.revision.forget()
      this.#seen.set(document, document.revision)
    }
  }
}
