import { join, resolve } from 'pathe'
import { conversionWrites, hasFormat } from '../../fields/convert'
import { isCollated, openData, type DataFile } from '../../fields/data-file'
import { isTimeName } from '../../fields/times'
import { ownFiles } from '../../fields/walk'
import type { Format } from '../../fields/writer'
import type { FileWrite } from '../../host/host'
import { nodeHost } from '../../host/node'
import { countOf, isFolder, readingOptions, type ReadingFlags } from '../inputs'
import { isTerminal, UsageError, write } from '../terminal'

interface Flags extends ReadingFlags {
  readonly format?: string
  readonly gzip?: boolean
  readonly precision?: string
}

/** The files of a case that may hold bulk numbers: those in time folders and in meshes. */
function bulkFiles(folder: string): string[] {
  const absolute = resolve(nodeHost.cwd, folder)
  const isCase = isFolder(`${absolute}/system`)
  const paths = nodeHost.glob(absolute, ['**'], {
    ignore: [
      '**/postProcessing/**/*',
      '**/dynamicCode/**/*',
      '**/boundaryData/**/*',
      '**/*.orig/**/*',
      '**/node_modules/**/*',
    ],
  })
  const holdsBulk = (path: string): boolean =>
    path
      .split('/')
      .slice(0, -1)
      .some((part) => part === 'polyMesh' || isTimeName(part))
  const wanted = paths.filter((path) => !isCase || holdsBulk(path))
  return ownFiles(nodeHost, absolute, wanted).map((path) => join(folder, path))
}

/** `foamdict convert`. All files change, or none. */
export function run(paths: string[], flags: Flags): void {
  if (flags.format !== undefined && !['ascii', 'binary', 'gzip'].includes(flags.format))
    throw new UsageError(`--format takes ascii or binary, not '${flags.format}'.`)
  const [format, gzip] =
    flags.format === 'gzip' ? [undefined, true] : [flags.format as Format | undefined, flags.gzip]
  const conversion = { format, gzip, precision: countOf('--precision', flags.precision) }
  if (Object.values(conversion).every((value) => value === undefined))
    throw new UsageError('convert needs --format, --gzip, --no-gzip or --precision.')

  const open = (file: string): DataFile => openData(file, readingOptions(flags))
  const named = paths.filter((path) => !isFolder(path))
  const files = [...new Set([...named, ...paths.filter(isFolder).flatMap(bulkFiles)])]
  const shows = isTerminal(2)
  const writes: FileWrite[] = []
  const converted: string[] = []
  for (const file of files) {
    const data = open(file)
    if (!hasFormat(data) && format && (named.includes(file) || isCollated(data))) {
      write(
        `${file}: the format of a ${data.header?.get('class') ?? 'file with no header'} stays as it is.\n`,
        2,
      )
    }
    const own = hasFormat(data) || named.includes(file) ? conversionWrites(data, conversion) : []
    if (own.length === 0) continue
    const index = converted.push(file)
    // Opened again when its turn comes, so that only one file's numbers are in memory at a time.
    const content = (function* (): Generator<Uint8Array> {
      if (shows) write(`\r\x1b[K[${index}/${converted.length}] ${file}`, 2)
      yield* conversionWrites(open(file), conversion)[0].content as Iterable<Uint8Array>
    })()
    writes.push({ path: own[0].path, content }, ...own.slice(1))
  }
  try {
    nodeHost.writeFiles(writes)
  } finally {
    if (shows) write('\r\x1b[K', 2)
  }
  write(`Converted ${converted.length} ${converted.length === 1 ? 'file' : 'files'}.\n`)
}
