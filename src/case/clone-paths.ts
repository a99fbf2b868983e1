// The paths in a case that lead out of it, made to lead to the same files from where its copy lies.
import { dirname, relative, resolve } from 'pathe'
import { tokenizeLeaves } from '../../grammar/dictionary'
import { directiveName, type TextEdit } from '../../grammar/dictionary/tree'
import { foamError } from '../diagnostics/error'
import { Revision } from '../edit/revision'
import { settle } from '../evaluate/options'
import { dictionaryFiles } from '../fields/walk'
import { joinBytes } from '../host/bytes'
import { isInside } from '../host/files'
import type { Host } from '../host/host'
import { overlayHost } from '../host/overlay'
import { decodeFile, storedPieces } from '../syntax/file'
import type { Stage } from './stage'

/** The starts of a path that stand for a folder of the case. */
const ANCHORS: Readonly<Record<string, string>> = {
  '$FOAM_CASE/': '',
  '${FOAM_CASE}/': '',
  '<case>/': '',
  '<system>/': 'system',
  '<constant>/': 'constant',
}
const RELATIVE_INCLUDES = ['include', 'sinclude', 'includeIfPresent']

/** Where a case is, and where its copy will be. */
interface Move {
  readonly from: string
  readonly to: string
}

/** The text that makes a path, written in a file of the case, lead from the copy to where it does now. */
function redirected(
  { from, to }: Move,
  file: string,
  written: string,
  isInclude: boolean,
): string | undefined {
  const anchor = Object.keys(ANCHORS).find((own) => written.startsWith(own))
  if (anchor === undefined && !(isInclude && written.startsWith('../'))) return undefined
  const base = anchor === undefined ? dirname(file) : ANCHORS[anchor]
  // Only the folders before the first variable are known here.
  const [, folders, rest] = /^((?:[^$/]*\/)*)(.*)$/s.exec(written.slice(anchor?.length))!
  const now = resolve(from, base, folders)
  const wanted = isInside(now, from) ? resolve(to, relative(from, now)) : now
  if (resolve(to, base, folders) === wanted) return undefined
  const text = `${anchor ?? ''}${relative(resolve(to, base), wanted) || '.'}/${rest}`
  // A leading `./` would stand for the case.
  return anchor === undefined ? text.replace(/^\.\//, '') : text
}

function pathEdits(move: Move, name: string, { text, release }: Revision): TextEdit[] {
  const { leaves } = text.includes('../') ? tokenizeLeaves(text, release.traits) : { leaves: [] }
  return leaves.flatMap((leaf, i) => {
    const isInclude =
      leaves[i - 1]?.kind === 'directive' && RELATIVE_INCLUDES.includes(directiveName(leaves[i - 1]))
    const path =
      leaf.kind === 'string' ? redirected(move, name, leaf.text.slice(1, -1), isInclude) : undefined
    return path === undefined
      ? []
      : { start: leaf.start + 1, end: leaf.end - 1, text: path.replaceAll('"', '\\"') }
  })
}

/** Throws unless a file of the copy includes what the original does, or the copy's own version of that. */
function insistOnIncludes({ from, to }: Move, original: Revision, copy: Revision): void {
  for (const [i, { path, found, at }] of original.trace.includes.entries()) {
    const now = copy.trace.includes[i]
    const isSame =
      now?.found === found && (!found || [path, resolve(to, relative(from, path))].includes(now.path))
    if (isSame) continue
    const message = `Cannot clone the case to ${to}: from there this include would not lead to ${path}. Clone it beside the original, or write the path out.`
    throw foamError('missing-include', message, at)
  }
}

/**
 * The contents, by path within the case, that a copy of some files needs so that it reads what the original does:
 * files with their paths rewritten, and included files that would have been left behind.
 */
export function relocated(stage: Stage, names: ReadonlySet<string>, target: string): Map<string, Uint8Array> {
  const { dir, disk, release, options } = stage
  const move = { from: dir, to: target }
  const open = (host: Host, caseDir: string, name: string): Revision => {
    const settings = settle({ ...options, host, caseDir }, `${caseDir}/${name}`)
    return new Revision(
      decodeFile(host.readFile(settings.path!), settings.path!, settings.limits),
      release,
      settings,
    )
  }
  const written = [...dictionaryFiles(disk, dir), ...stage.changes].filter((name) => names.has(name))
  const originals = new Map(written.map((name) => [name, open(stage.host, dir, name)]))
  const including = [...originals].filter(([, { text }]) => /#\s*s?include/.test(text))
  const contents = new Map<string, Uint8Array>()
  for (const { path, found } of including.flatMap(([, { trace }]) => trace.includes)) {
    const name = relative(dir, path)
    if (!found || !isInside(path, dir) || originals.has(name)) continue
    originals.set(name, open(stage.host, dir, name))
    if (!names.has(name)) contents.set(name, stage.host.readFile(path))
  }
  for (const [name, revision] of originals) {
    const edits = pathEdits(move, name, revision)
    if (edits.length > 0) contents.set(name, joinBytes(storedPieces(revision.edited(edits).file)))
  }

  const copies = new Map([...names, ...contents.keys()].map((name) => [`${target}/${name}`, name]))
  const read = (path: string): Uint8Array | undefined => {
    const name = copies.get(path)
    return name === undefined ? undefined : (contents.get(name) ?? stage.bytesOf(name))
  }
  const copy = overlayHost(disk, { paths: () => copies.keys(), read })
  for (const [name, revision] of including) insistOnIncludes(move, revision, open(copy, target, name))
  return contents
}
