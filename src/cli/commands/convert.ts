import { join, resolve } from 'pathe'
import { keyShapes } from '../../catalogue/key-shapes'
import { conversionWrites, formatOf, hasFormat, obstacleTo, type Conversion } from '../../fields/convert'
import { isCollated, openData, type DataFile, type ReadOptions } from '../../fields/data-file'
import { isTimeName } from '../../fields/times'
import { ownFiles } from '../../fields/walk'
import type { Format } from '../../fields/writer'
import type { FileWrite } from '../../host/host'
import { nodeHost } from '../../host/node'
import type { Steps } from '../../host/node-lock'
import { saving } from '../../host/node-write'
import { bareLayouts } from '../../bulk/layout'
import { countOf, isFolder, readingOptions, type ReadingFlags } from '../inputs'
import { counted, isTerminal, report, UsageError, write } from '../terminal'
import { writing } from '../writing'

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

function filesOf(paths: readonly string[]): string[] {
  return [...new Set(paths.flatMap((path) => (isFolder(path) ? bulkFiles(path) : path)))]
}

function conversionOf(flags: Flags): Conversion {
  if (flags.format !== undefined && !['ascii', 'binary', 'gzip'].includes(flags.format))
    throw new UsageError(`--format takes ascii or binary, not '${flags.format}'.`)
  const [format, gzip] =
    flags.format === 'gzip' ? [undefined, true] : [flags.format as Format | undefined, flags.gzip]
  const wanted = { format, gzip, precision: countOf('--precision', flags.precision) }
  if (Object.values(wanted).every((value) => value === undefined))
    throw new UsageError('convert needs --format, --gzip, --no-gzip or --precision.')
  return { ...wanted, release: readingOptions(flags).release, shapesOf: keyShapes }
}

/** What can be done to a file. If that is less than was asked, it says so. */
function possible(file: DataFile, conversion: Conversion, isNamed: boolean): Conversion {
  const className = file.header?.get('class')
  const isOtherList = bareLayouts(className).length > 0 && conversion.format !== formatOf(file)
  if (!hasFormat(file) && conversion.format && (isNamed || isOtherList || isCollated(file)))
    write(`${file.name}: the format of a ${className ?? 'file with no header'} stays as it is.\n`, 2)
  const obstacle = obstacleTo(file, conversion)
  if (obstacle) report([obstacle])
  return obstacle ? { ...conversion, format: undefined } : conversion
}

function* convert(paths: readonly string[], conversion: Conversion, options: ReadOptions): Steps {
  const named = paths.filter((path) => !isFolder(path))
  const shows = isTerminal(2)
  const writes: FileWrite[] = []
  let count = 0
  for (const file of filesOf(paths)) {
    const data = openData(file, options)
    const own = possible(data, conversion, named.includes(file))
    const [first, ...others] = hasFormat(data) || named.includes(file) ? conversionWrites(data, own) : []
    yield 0
    if (!first) continue
    const index = ++count
    // Opened again when its turn comes, so that only one file's numbers are in memory at a time.
    const content = (function* (): Generator<Uint8Array> {
      if (shows) write(`\r\x1b[K[${index}/${count}] ${file}`, 2)
      yield* conversionWrites(openData(file, options), own)[0].content as Iterable<Uint8Array>
    })()
    writes.push({ path: first.path, content }, ...others)
  }
  try {
    yield* saving(writes)
  } finally {
    if (shows) write('\r\x1b[K', 2)
  }
  write(`Converted ${counted(count, 'file')}.\n`)
}

/** `foamdict convert`. All files change, or none. */
export async function run(paths: string[], flags: Flags): Promise<void> {
  const conversion = conversionOf(flags)
  // The files are listed again under the lock, as undoing an earlier save may change their names.
  await writing(filesOf(paths), () => convert(paths, conversion, readingOptions(flags)))
}
