// Opening the files that a dictionary names.
import { dirname, resolve } from 'pathe'
import { Fault, FoamError } from '../diagnostics/error'
import type { Span } from '../diagnostics/source'
import { didYouMean } from '../diagnostics/suggest'
import { findFile, isInside } from '../host/files'
import { folderOf } from '../host/paths'
import { decodeFile, parseFile, type ParsedFile } from '../syntax/file'
import { Entries } from '../values/entries'
import type { Context, Frame } from './context'

/** A file costs as many values as it would hold at this many characters each, every time that it is read again. */
const CHARACTERS_PER_VALUE = 4
const VALUES_PER_INCLUDE = 50

/** The file that OpenFOAM would open for a path, if there is one. Refuses one outside `includeRoots`. */
export function locateFile(context: Context, path: string, at: Span): string | undefined {
  const { host, includeRoots } = context.settings
  const found = context.files.has(path) ? path : findFile(host, path, context.traits.origFiles)
  if (!includeRoots) return found
  // The answer is the same whether or not the file exists, so that it gives nothing away.
  let existing = found ?? path
  while (!host.stat(existing) && dirname(existing) !== existing) existing = dirname(existing)
  const real = host.realPath(existing)
  if (includeRoots.some((root) => isInside(real, root))) return found
  throw new Fault('include-forbidden', `${path} lies outside the folders that includes may read.`, at)
}

/** The fault of a file that is not there. */
export function missingFile(context: Context, path: string, at: Span): Fault {
  const { host } = context.settings
  const other = host.stat(path)
  if (other)
    return new Fault(
      'missing-include',
      `${path} is ${other.kind === 'directory' ? 'a folder' : 'not a plain file'}.`,
      at,
    )
  const advice = didYouMean(path.slice(path.lastIndexOf('/') + 1), host.readDirectory(dirname(path)))
  return new Fault('missing-include', `The file ${path} does not exist.${advice}`, at)
}

/** Reads a file once. `content` stands in for a file that foamdict knows by heart. */
export function loadFile(context: Context, path: string, at: Span, content?: string): ParsedFile {
  const { host, limits } = context.settings
  let file = context.files.get(path)
  context.spend(VALUES_PER_INCLUDE + (file?.source.text.length ?? 0) / CHARACTERS_PER_VALUE, at)
  try {
    file ??= parseFile(decodeFile(content ?? host.readFile(path), path, limits), context.release, limits)
  } catch (error) {
    throw error instanceof FoamError
      ? new Fault('unreadable-file', `${path}: ${error.diagnostics[0].message}`, at)
      : error
  }
  context.files.set(path, file)
  return file
}

/** Whether a frame is reading a file, under any name. Following links is slow, so names and texts come first. */
function isReading({ settings }: Context, frame: Frame, path: string, text: string): boolean {
  const own = frame.from ? frame.path : settings.path
  if (own === undefined || (frame.source.text !== text && !own.endsWith(path.slice(path.lastIndexOf('/')))))
    return false
  return settings.host.realPath(own) === settings.host.realPath(path)
}

/** Runs an action with a loaded file as the current frame. */
export function inFile<T>(context: Context, path: string, at: Span, action: () => T): T {
  const { limits } = context.settings
  const outer = context.frame
  const { source } = context.files.get(path)!
  const chain = [path]
  for (let frame: typeof outer | undefined = outer; frame; frame = frame.from?.frame) {
    chain.unshift(frame.source.file)
    if (!isReading(context, frame, path, source.text)) continue
    context.stop(`The includes form a cycle: ${chain.join(' -> ')}.`, at, 'include-cycle')
  }
  if (outer.depth >= limits.includeDepth) {
    context.stop(
      `Includes nest more than ${limits.includeDepth} deep. Raise limits.includeDepth if that is meant.`,
      at,
    )
  }
  context.frame = {
    source,
    folder: folderOf(path),
    path,
    from: { at, frame: outer },
    depth: outer.depth + 1,
  }
  try {
    return context.within('include', at, action)
  } finally {
    context.frame = outer
  }
}

/** Reads the entries of a file into a dictionary. */
export function readFileInto(
  context: Context,
  path: string,
  at: Span,
  scope: Parameters<Context['read']>[1],
  content?: string,
): void {
  const { tree } = loadFile(context, path, at, content)
  inFile(context, path, at, () => {
    context.reportProblems(tree.problems)
    context.read(tree.statements, scope)
  })
}

/** Another file, evaluated on its own, for `$file!name`. Its name is relative to the top file. */
export function foreignFile(context: Context, name: string, at: Span): Entries {
  const wanted = resolve(context.settings.folder, name)
  const path = locateFile(context, wanted, at)
  context.trace?.includes.push({ at, path: path ?? wanted, found: path !== undefined })
  if (!path) throw missingFile(context, wanted, at)
  let entries = context.foreign.get(path)
  if (entries) return entries
  const { mode, references, codeBlock, trail } = context
  Object.assign(context, { mode: 'merge', references: undefined, codeBlock: undefined, trail: undefined })
  try {
    readFileInto(context, path, at, { entries: (entries = new Entries()) })
  } finally {
    Object.assign(context, { mode, references, codeBlock, trail })
  }
  context.foreign.set(path, entries)
  return entries
}
