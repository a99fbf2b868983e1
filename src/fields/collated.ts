// Collated files, with each rank's block as a file of its own: `processors4/100/U[2]`.
import { basename, dirname } from 'pathe'
import { foamError } from '../diagnostics/error'
import { joinBytes } from '../host/bytes'
import type { FileWrite, Host } from '../host/host'
import { hostWith } from '../host/overlay'
import { gzip } from '../host/platform'
import { exclusively } from '../host/saving'
import { COLLATED_CLASS, findLists, scanHeader } from '../bulk/cut'
import type { HeaderEntries } from '../bulk/layout'
import { Cursor, memoryStore, partOf, type ByteStore } from '../bulk/store'
import { isPlainWord, quote } from '../syntax/strings'
import { headerText } from '../values/stringify'
import { blocksOf, isCollated, openData, type DataFile, type ReadOptions } from './data-file'
import { NATIVE_ARCH } from './writer'

const BLOCK = /^(.*\bprocessors\d[\d_-]*\/.*)\[(\d+)\]$/s

/** One rank's bytes, after the header that it is lent if it has none of its own. */
interface Block {
  readonly lent: Uint8Array
  readonly store: ByteStore
}

type Options = Pick<ReadOptions, 'limits'>

const open = (host: Host, path: string, { limits }: Options): DataFile =>
  openData(path, { limits, host, caseDir: dirname(path) })
const encode = (text: string): Uint8Array => new TextEncoder().encode(text)

/** The name of a block of a collated file. */
export function blockName(file: string, block: number): string {
  return `${file}[${block}]`
}

/** The collated file that a block lies in. Any other file is its own. */
export function containerOf(path: string): string {
  return BLOCK.exec(path)?.[1] ?? path
}

/** On one line, so that the block's lines keep their numbers. */
function lentHeader(header: HeaderEntries | undefined, path: string): Uint8Array {
  const entries = new Map([['version', '2.0'], ['object', basename(path)], ...(header ?? [])])
  // The note of a mesh gives the first rank's counts.
  entries.delete('note')
  const texts = Array.from(
    entries,
    ([keyword, value]) => `${keyword} ${keyword === 'version' || isPlainWord(value) ? value : quote(value)};`,
  )
  return encode(`FoamFile { ${texts.join(' ')} }`)
}

function withoutHeader(bytes: Uint8Array): Uint8Array {
  return bytes.subarray(scanHeader(memoryStore(bytes))?.end ?? 0)
}

const headerOf = (bytes: Uint8Array): HeaderEntries | undefined => scanHeader(memoryStore(bytes))?.entries

/** Whether blocks with two headers are read alike. One speaks for all, and recent releases repeat it outside them. */
function readAlike(a?: HeaderEntries, b?: HeaderEntries): boolean {
  return ['class', 'format', 'arch'].every((keyword) => a?.get(keyword) === b?.get(keyword))
}

/** A block's next bytes, under the header that it has now if that will do. */
export function underHeaderOf(old: Uint8Array, next: Uint8Array): Uint8Array {
  if (!readAlike(headerOf(old), headerOf(next))) return next
  return joinBytes([old.subarray(0, old.length - withoutHeader(old).length), withoutHeader(next)])
}

/** A collated file with some blocks replaced. The rest is copied as it is, a block at a time. */
function* replaced({ store }: DataFile, next: ReadonlyMap<number, Uint8Array>): Generator<Uint8Array> {
  let position = 0
  for (const [i, { start, end }] of findLists(store).entries()) {
    const given = next.get(i)
    if (given) {
      const bytes = scanHeader(partOf(store, start, end)) ? given : withoutHeader(given)
      const before = new Cursor(store).text(position, start)
      yield Uint8Array.from(before.replace(/\d+(?=\s*\($)/, String(bytes.length)), (each) =>
        each.charCodeAt(0),
      )
      yield bytes
    } else yield store.slice(position, end)
    position = end
  }
  yield store.slice(position, store.size)
}

/** A new collated file, in the form that every release reads: the first block has the header for all. */
function* created(path: string, blocks: ReadonlyMap<number, Uint8Array>): Generator<Uint8Array> {
  yield encode(
    headerText({ class: COLLATED_CLASS, object: basename(path) }, { format: 'binary', arch: NATIVE_ARCH }),
  )
  for (let i = 0; i < blocks.size; i++) {
    const given = blocks.get(i)
    if (!given)
      throw foamError('wrong-count', `Expected a block for each rank, but block ${i} is missing.`, path)
    const bytes = i === 0 ? given : withoutHeader(given)
    yield* [encode(`\n// Processor${i}\n${bytes.length}\n(`), bytes, encode(')\n')]
  }
}

/** Some writes, with those of blocks joined into one write of each collated file. */
export function collate(host: Host, writes: readonly FileWrite[], options: Options): FileWrite[] {
  const containers = new Map<string, Map<number, Uint8Array>>()
  const plain = writes.filter(({ path, content }) => {
    const [, container, index] = BLOCK.exec(path) ?? []
    if (container === undefined) return true
    containers.set(
      container,
      (containers.get(container) ?? new Map()).set(Number(index), joinBytes(content!)),
    )
  })
  const whole = Array.from(containers, ([path, blocks]): FileWrite => {
    const old = host.stat(path) && open(host, path, options)
    const [first] = blocks.values()
    const pieces =
      old && readAlike(blocksOf(old)[0]?.header, headerOf(first))
        ? replaced(old, blocks)
        : created(path, blocks)
    return { path, content: old?.gzipped ? gzip(joinBytes(pieces)) : pieces }
  })
  return [...plain, ...whole]
}

/** A host on which blocks can be read and written. */
export function blockHost(base: Host, options: Options): Host {
  const opened = new Map<string, { stamp: string; blocks: Block[] }>()

  function blocksIn(container: string): Block[] {
    const info = base.stat(container)
    if (info?.kind !== 'file') return []
    const stamp = `${info.size} ${info.modified}`
    if (opened.get(container)?.stamp !== stamp) {
      const file = open(base, container, options)
      const blocks = (isCollated(file) ? blocksOf(file) : []).map(({ store, header }) => ({
        store,
        lent: scanHeader(store) ? new Uint8Array() : lentHeader(header, container),
      }))
      opened.set(container, { stamp, blocks })
    }
    return opened.get(container)!.blocks
  }

  function blockAt(path: string): Block | undefined {
    const match = path.endsWith(']') && !base.stat(path) ? BLOCK.exec(path) : null
    return match ? blocksIn(match[1])[Number(match[2])] : undefined
  }

  function fill({ lent, store }: Block, target: Uint8Array, position: number): number {
    const head = lent.subarray(position, position + target.length)
    const start = Math.max(0, position - lent.length)
    const rest = target.subarray(head.length, head.length + Math.max(0, store.size - start))
    target.set(head)
    store.copy(rest, start)
    return head.length + rest.length
  }

  return hostWith(base, {
    stat(path) {
      const block = blockAt(path)
      if (!block) return base.stat(path)
      return { ...base.stat(containerOf(path))!, size: block.lent.length + block.store.size }
    },
    readFile(path) {
      const block = blockAt(path)
      if (!block) return base.readFile(path)
      const bytes = new Uint8Array(block.lent.length + block.store.size)
      fill(block, bytes, 0)
      return bytes
    },
    readInto(path, target, position) {
      const block = blockAt(path)
      return block ? fill(block, target, position) : base.readInto(path, target, position)
    },
    writeFiles(writes: readonly FileWrite[], caseDir?: string) {
      base.writeFiles(collate(base, writes, options), caseDir)
      opened.clear()
    },
    // What was read before the lock was taken may be out of date, whatever the file's time says.
    exclusively: (paths, action, caseDir) =>
      exclusively(base, paths, () => (opened.clear(), action()), caseDir),
  })
}
