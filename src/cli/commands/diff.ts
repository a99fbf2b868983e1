import { resolve } from 'pathe'
import { isError } from '../../diagnostics/diagnostic'
import { FoamError } from '../../diagnostics/error'
import { evaluateFile } from '../../evaluate/evaluate'
import type { EvaluateOptions } from '../../evaluate/options'
import { evaluateListFile } from '../../fields/list-entry'
import { dictionaryFiles } from '../../fields/walk'
import { nodeHost } from '../../host/node'
import type { Dictionary } from '../../values/dictionary'
import { compareFiles, diff } from '../../values/diff'
import type { Entry } from '../../values/entries'
import { entryTokens } from '../../values/input'
import { abridged } from '../../values/origin'
import { inlineText } from '../../values/print'
import {
  evaluateQuietly,
  isFolder,
  keepingOn,
  noteUnfinishedSave,
  readingOptions,
  type ReadingFlags,
} from '../inputs'
import { painted, UsageError, write, writeJson } from '../terminal'

interface Flags extends ReadingFlags {
  readonly json?: boolean
  readonly exitCode?: boolean
}

function shown({ tokens, dictionary }: Entry): string {
  const list = ({ type, count }: { type: string; count: number }): string => `List<${type}> of ${count}`
  return abridged(
    tokens ? inlineText(tokens, { list }) : `{ ${inlineText(entryTokens(dictionary!), { list })} }`,
    200,
  )
}

function lines(a: Dictionary, b: Dictionary): string[] {
  return compareFiles(a, b).map(({ kind, path, before, after }) => {
    const where = path.join('/')
    if (kind === 'added') return painted(32, `+ ${where}: ${shown(after!)}`)
    if (kind === 'removed') return painted(31, `- ${where}: ${shown(before!)}`)
    return painted(
      33,
      `~ ${where}${kind === 'reordered' ? ' (order of patterns)' : ''}: ${shown(before!)} -> ${shown(after!)}`,
    )
  })
}

/** In a whole case, a fragment is compared as far as it evaluates. */
function evaluateMember(file: string, options: EvaluateOptions): Dictionary {
  const dictionary = evaluateListFile(file, options) ?? evaluateFile(file, { ...options, tolerant: true })
  const errors = dictionary.has('FoamFile') ? dictionary.diagnostics.filter(isError) : []
  if (errors.length > 0) throw new FoamError(errors)
  return dictionary
}

function compareCases(a: string, b: string, flags: Flags): object[] {
  const options = readingOptions(flags)
  const [inA, inB] = [a, b].map((folder) => {
    noteUnfinishedSave(folder)
    const absolute = resolve(nodeHost.cwd, folder)
    const files = [
      ...dictionaryFiles(nodeHost, absolute, true),
      ...nodeHost.glob(absolute, ['constant/**/polyMesh/boundary{,.gz}']),
    ]
    return new Set(files.map((file) => file.replace(/\.gz$/, '')))
  })
  const found: object[] = []
  for (const file of [...new Set([...inA, ...inB])].sort()) {
    if (inA.has(file) !== inB.has(file)) {
      found.push({ file, kind: inA.has(file) ? 'removed' : 'added', path: [] })
      if (!flags.json) write(`${painted(1, file)}: only in ${inA.has(file) ? a : b}\n`)
      continue
    }
    keepingOn(() => {
      const [before, after] = [a, b].map((folder) => evaluateMember(`${folder}/${file}`, options))
      const own = flags.json ? diff(before, after) : lines(before, after).map((line) => ({ line }))
      for (const difference of own) found.push({ file, ...difference })
      if (!flags.json && own.length > 0)
        write(`${painted(1, file)}\n${own.map((each) => `  ${(each as { line: string }).line}\n`).join('')}`)
    })
  }
  return found
}

function comparePair(a: string, b: string, flags: Flags): unknown[] {
  const options = readingOptions(flags)
  const [before, after] = [a, b].map(
    (file) => (file === '-' ? undefined : evaluateListFile(file, options)) ?? evaluateQuietly(file, options),
  )
  if (flags.json) return diff(before, after)
  const own = lines(before, after)
  write(own.map((line) => `${line}\n`).join(''))
  return own
}

/** `foamdict diff`. */
export function run(a: string, b: string, flags: Flags): void {
  if (isFolder(a) !== isFolder(b) && nodeHost.stat(a) && nodeHost.stat(b))
    throw new UsageError('diff takes two files or two cases, not one of each.')
  const found =
    isFolder(a) && isFolder(b) ? compareCases(a, b, flags) : comparePair(isFolder(a) ? b : a, b, flags)
  if (flags.json) writeJson(found)
  if (flags.exitCode && found.length > 0) process.exitCode = 1
}
