// `foamdict FILE -entry a/b -value`: foamDictionary's command line.
import { dirname, isAbsolute, join, relative, resolve } from 'pathe'
import { FoamError, foamError } from '../../diagnostics/error'
import { didYouMean } from '../../diagnostics/suggest'
import { parse, type Document } from '../../edit/document'
import { pendingWrites } from '../../edit/files'
import { etcFolders } from '../../evaluate/etc'
import { findFile } from '../../host/files'
import { nodeHost } from '../../host/node'
import { Dictionary } from '../../values/dictionary'
import { Entries, spelledKeyword, type Entry } from '../../values/entries'
import { CLOSING_DIVIDER, OPENING_DIVIDER } from '../../values/stringify'
import { openInput } from '../editing'
import { countOf } from '../inputs'
import { report, UsageError, write } from '../terminal'
import { writing } from '../writing'
import { applyToolEdits } from './edits'
import { takesValue, TOOL_FLAGS, type ToolFlags } from './flags'
import { toolPath } from './paths'
import { ToolPrinter } from './print'
import { unexpandedEntries } from './unexpanded'

const DEFAULT_PRECISION = 6

function parseFlags(args: readonly string[]): { file: string; flags: ToolFlags } {
  const flags: Record<string, string | boolean> = {}
  const files: string[] = []
  for (let i = 0; i < args.length; i++) {
    const name = /^--?(.+)/.exec(args[i])?.[1]
    if (name === undefined) files.push(args[i])
    else if (!TOOL_FLAGS.includes(name))
      throw new UsageError(`There is no option ${args[i]}.${didYouMean(name, TOOL_FLAGS, '-')}`)
    else if (takesValue(name) && i + 1 === args.length) throw new UsageError(`${args[i]} needs a value.`)
    else flags[name] = takesValue(name) ? args[++i] : true
  }
  if (files.length !== 1) throw new UsageError(`Expected one file, but found ${files.length}.`)
  return { file: files[0], flags }
}

/** The entries of `own` that `other` lacks, or has with another value. */
function without(own: Entries, other: Entries, printer: ToolPrinter): Entries {
  const left = [...own].flatMap((entry): Entry | [] => {
    const match = other.exact(entry.keyword)
    if (!match?.dictionary || !entry.dictionary)
      return match && printer.entry(match) === printer.entry(entry) ? [] : entry
    const dictionary = without(entry.dictionary, match.dictionary, printer)
    return dictionary.size > 0 ? { ...entry, dictionary } : []
  })
  return new Entries(left)
}

/** openfoam.org takes a file's name from the case, and openfoam.com from the working directory. */
function inCase(name: string, flags: ToolFlags): string {
  const path = flags.case === undefined || isAbsolute(name) || name === '-' ? name : join(flags.case, name)
  return findFile(nodeHost, path) || !findFile(nodeHost, name) ? path : name
}

/** Of a directive that is not expanded, only its name is the keyword. */
function keywordShown(entry: Entry): string {
  return (entry.form === 'code' && /^#\s*\w+/.exec(entry.keyword)?.[0]) || spelledKeyword(entry)
}

/** The file that some flags write, if they do. */
function writtenBy(file: string, flags: ToolFlags): string[] {
  const edits = [flags.set, flags.add, flags.merge, flags.rename, flags.remove].some(
    (flag) => flag !== undefined,
  )
  const name = flags.output ?? (edits && file !== '-' ? file : undefined)
  return name === undefined ? [] : [inCase(name, flags)]
}

class Tool {
  readonly #document: Document
  readonly #printer: ToolPrinter

  constructor(
    readonly file: string,
    readonly flags: ToolFlags,
  ) {
    const path = inCase(file, flags)
    const isNew = flags.create && !findFile(nodeHost, path)
    this.#document = isNew ? parse('', { file: path }) : this.#open(path)
    const precision = countOf('-precision', flags.precision ?? flags.writePrecision) ?? DEFAULT_PRECISION
    this.#printer = new ToolPrinter(precision, this.#document.revision.release.line === 'com')
  }

  run(): void {
    const { flags } = this
    const document = this.#document
    if (flags.includes) return this.#print(this.#includes())
    if (flags.expand && (flags.entry === undefined || !document.revision.release.traits.toolExpandsOnRequest))
      return this.#expand()
    const readers = {
      text: (text: string) => unexpandedEntries(parse(text, { file: '<value>' }).revision),
      file: (name: string) => unexpandedEntries(this.#open(name).revision),
    }
    const set = applyToolEdits(document, flags, readers)
    if (!set && flags.output === undefined) return this.#query()
    if (flags.output !== undefined)
      nodeHost.writeFiles([{ path: resolve(inCase(flags.output, flags)), content: document.toBytes() }])
    else if (this.file === '-') return write(document.toBytes())
    else nodeHost.writeFiles(pendingWrites(document))
    const { toolReportsNewEntries } = document.revision.release.traits
    const written = (path: string[]): Entry | undefined =>
      this.#view(document, true).find(path) ?? document.revision.dictionary.find(path)
    for (const entry of set?.flatMap((path) => written(path) ?? []) ?? []) {
      if (!toolReportsNewEntries) this.#print(this.#printer.entry(entry))
      else if (flags.set !== undefined) this.#print(`New entry ${this.#printer.entry(entry)}\n`)
    }
  }

  #open(file: string): Document {
    return openInput(file, { release: this.flags.release, case: this.flags.case })
  }

  #print(text: string): void {
    if (!this.flags.quiet) write(text)
  }

  #view(document: Document, unexpanded?: boolean): Dictionary {
    const { revision } = document
    unexpanded ??=
      this.flags.disableFunctionEntries ||
      (revision.release.traits.toolExpandsOnRequest && !this.flags.expand && !this.flags.includes)
    if (unexpanded) {
      const context = {
        file: revision.source.file,
        release: revision.release,
        limits: revision.settings.limits,
        diagnostics: [],
      }
      return new Dictionary({ keyword: '', dictionary: unexpandedEntries(revision) }, context)
    }
    const dictionary = document.evaluate()
    if (!this.flags.quiet) report(dictionary.diagnostics)
    return dictionary
  }

  #includes(): string {
    const { settings, trace } = this.#document.revision
    this.#view(this.#document)
    const shown = (path: string): string => {
      const below = relative(settings.folder, path)
      return below.startsWith('..') ? path : `${dirname(this.file).replace(/^\.?$/, '.')}/${below}`
    }
    return trace.includes.map(({ path, found }) => (found ? `"${shown(path)}"\n` : '')).join('')
  }

  #expand(): void {
    const { revision } = this.#document
    const body = this.#printer.file(this.#view(this.#document).entries)
    const text = `//\n// "${this.file}"\n//\n${body}${revision.release.line === 'com' ? OPENING_DIVIDER : `\n\n${CLOSING_DIVIDER}`}\n`
    if (this.flags.output === undefined) return this.#print(text)
    nodeHost.writeFiles([
      { path: resolve(inCase(this.flags.output, this.flags)), content: new TextEncoder().encode(text) },
    ])
  }

  #other(): Entries | undefined {
    const { diff, 'diff-etc': inEtc } = this.flags
    if (diff !== undefined || inEtc === undefined)
      return diff === undefined ? undefined : this.#view(this.#open(diff)).entries
    const { settings, release } = this.#document.revision
    const found = etcFolders(settings, release)
      .map((folder) => findFile(nodeHost, `${folder}/${inEtc}`))
      .find(Boolean)
    if (!found)
      throw foamError(
        'missing-etc',
        'The file is in no etc folder. Source an installation, or set WM_PROJECT_DIR.',
        inEtc,
      )
    return this.#view(this.#open(found)).entries
  }

  #query(): void {
    const { flags } = this
    const printer = this.#printer
    const whole = this.#view(this.#document)
    const path = toolPath(whole.root, flags.entry ?? '')
    let entry = whole.root
    try {
      if (flags.entry !== undefined) entry = whole.require(path)
    } catch (error) {
      if (error instanceof FoamError && whole.context.release.traits.toolReportsNewEntries)
        process.exitCode = 2
      throw error
    }
    const other = this.#other()
    if (other) {
      const left = new Dictionary(
        { keyword: '', dictionary: without(whole.entries, other, new ToolPrinter(17, false)) },
        whole.context,
      )
      entry = flags.entry === undefined ? left.root : left.require(path)
    }
    if (flags.keywords)
      this.#print(
        Array.from(
          new Dictionary(entry, whole.context).getDictionary('').entries,
          (own) => `${keywordShown(own)}\n`,
        ).join(''),
      )
    else if (flags.entry === undefined) this.#print(printer.file(entry.dictionary!))
    else if (!flags.value) this.#print(printer.entry(entry))
    else this.#print(entry.tokens ? `${printer.value(entry.tokens)}\n` : printer.body(entry.dictionary!))
  }
}

/** Runs foamDictionary's command line. As there, wrong usage exits with 1. */
export async function runTool(args: readonly string[]): Promise<void> {
  try {
    const { file, flags } = parseFlags(args)
    const run = (): void => new Tool(file, flags).run()
    const written = writtenBy(file, flags)
    if (written.length > 0) await writing(written, run)
    else run()
  } catch (error) {
    if (error instanceof UsageError) process.exitCode = 1
    if (!(error instanceof FoamError) || !args.includes('-quiet')) throw error
    process.exitCode ||= 1
  }
}
