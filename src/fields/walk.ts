// The dictionaries below a folder, without meshes, results and whatever else lies in a case.
import { isError } from '../diagnostics/diagnostic'
import { resolveLimits } from '../diagnostics/limits'
import type { Host } from '../host/host'
import { isInside, readHead } from '../host/files'
import { isGzip } from '../host/bytes'
import { ASSUMED_RELEASE } from '../releases/release'
import { bareLayouts } from '../bulk/layout'
import { decodeFile, parseFile } from '../syntax/file'
import { isTimeName } from './times'

const NEVER_SET_UP = [
  'polyMesh*',
  'processor*',
  'postProcessing',
  'dynamicCode',
  'VTK',
  'triSurface',
  'boundaryData',
  'faMesh',
  'node_modules',
]
const NOT_DICTIONARIES =
  /(?:^|\/)(?:log\.[^/]*|All[a-z][^/]*)$|\.(?:stl|obj|vtk|vtp|csv|dat|md|txt|sh|py|m4|[CHch]|png|foam|bak)(?:\.gz)?$|~$/
const START = 4096
const LARGEST_FRAGMENT = 2 ** 20

function isResult(host: Host, folder: string, path: string): boolean {
  const parts = `${folder}/${path}`.split('/')
  const first = folder.split('/').length
  return parts
    .slice(0, -1)
    .some(
      (part, i) =>
        i >= first &&
        isTimeName(part) &&
        Number(part) !== 0 &&
        host.stat(`${parts.slice(0, i).join('/')}/system`),
    )
}

/** What a file holds. One with no header counts only without `needsHeader`, as a fragment to include or a table. */
function kindOf(host: Host, path: string, needsHeader: boolean = false): 'dictionary' | 'list' | undefined {
  const limits = resolveLimits()
  const start = readHead(host, path, START)
  const bytes = isGzip(start) ? host.readFile(path) : start
  const text = decodeFile(bytes, path, limits).source.text.slice(0, START)
  if (/^[\s\uFEFF]*FoamFile\s*(?:\{|$)/m.test(text))
    return bareLayouts(/\bclass\s+([\w<>]+)/.exec(text)?.[1]).length === 0 ? 'dictionary' : 'list'
  // A fragment to include has no header. It counts if it lies where set-up does, and reads as entries.
  if (
    needsHeader ||
    !/\/(?:system|constant|0|0\.orig)\//.test(path) ||
    host.stat(path)!.size > LARGEST_FRAGMENT
  )
    return undefined
  const { tree } = parseFile(decodeFile(host.readFile(path), path, limits), ASSUMED_RELEASE, limits)
  const has = (...kinds: string[]): boolean => tree.statements.some(({ kind }) => kinds.includes(kind))
  if (tree.problems.some(isError)) return undefined
  return has('primitive', 'dictionary') ? 'dictionary' : has('data-list') ? 'list' : undefined
}

/** Whether a file is a dictionary: one with a header, or unless `needsHeader` a fragment to include. */
export function isDictionary(host: Host, path: string, needsHeader: boolean = false): boolean {
  return kindOf(host, path, needsHeader) === 'dictionary'
}

/** Of some paths below a folder, those that no link leads out of it, and each file once: the ones to rewrite. */
export function ownFiles(host: Host, folder: string, paths: readonly string[]): string[] {
  const root = host.realPath(folder)
  const byTarget = new Map(paths.toReversed().map((path) => [host.realPath(`${folder}/${path}`), path]))
  return [...byTarget].flatMap(([target, path]) => (isInside(target, root) ? path : [])).sort()
}

/** The dictionaries that people edit below an absolute folder, relative to it; `withLists` adds the files of plain data. */
export function dictionaryFiles(host: Host, folder: string, withLists: boolean = false): string[] {
  const paths = host.glob(folder, ['**'], { ignore: NEVER_SET_UP.map((name) => `**/${name}/**/*`) })
  return paths.filter(
    (path) =>
      !NOT_DICTIONARIES.test(path) &&
      !isResult(host, folder, path) &&
      (withLists ? kindOf : isDictionary)(host, `${folder}/${path}`),
  )
}
