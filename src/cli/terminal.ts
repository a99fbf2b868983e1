// Standard input and output. Plain system calls start faster than Node's streams, and leave nothing to flush.
import fs from 'node:fs'
import { relative } from 'node:path'
import type { Diagnostic } from '../diagnostics/diagnostic'
import { formatDiagnostic } from '../diagnostics/render'
import { joinBytes } from '../host/bytes'
import { guarded } from '../host/node-errors'
import { encode } from '../syntax/encoding'

/** Wrong usage, which ends the program with status 2. */
export class UsageError extends Error {}

/** Standard output or standard error. */
export type Stream = 1 | 2

/** Tries a system call again for as long as a pipe is not ready. */
function patiently(call: () => number): number {
  for (;;) {
    try {
      return call()
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'EAGAIN') throw error
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 5)
    }
  }
}

/** Writes all of some output. A reader that has gone ends the program quietly. */
export function write(output: string | Uint8Array, stream: Stream = 1): void {
  const bytes = typeof output === 'string' ? joinBytes(encode(output, 'utf-8')) : output
  guarded('write', '<stdout>', () => {
    try {
      for (let done = 0; done < bytes.length;)
        done += patiently(() => fs.writeSync(stream, bytes, done, Math.min(bytes.length - done, 2 ** 30)))
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code === 'EPIPE' || stream === 2) process.exit()
      throw error
    }
  })
}

/** Writes a value as JSON. */
export function writeJson(value: unknown): void {
  write(`${JSON.stringify(value, undefined, 2)}\n`)
}

/** All of standard input. */
export function readStandardInput(): Uint8Array {
  const pieces: Uint8Array[] = []
  for (let size = 1; size > 0;) {
    const piece = new Uint8Array(65536)
    size = guarded('read', '<stdin>', () => patiently(() => fs.readSync(0, piece)))
    pieces.push(piece.subarray(0, size))
  }
  return joinBytes(pieces)
}

/** Whether a stream is a terminal. */
export function isTerminal(stream: Stream): boolean {
  return (
    fs.fstatSync(stream).isCharacterDevice() &&
    (stream === 1 ? process.stdout : process.stderr).isTTY === true
  )
}

/** Whether to colour a stream: on a terminal, unless `NO_COLOR` is set. */
export function usesColour(stream: Stream): boolean {
  return !process.env.NO_COLOR && process.env.TERM !== 'dumb' && isTerminal(stream)
}

/** Text in an ANSI style, if standard output takes colour. */
export function painted(style: number, text: string): string {
  return usesColour(1) ? `\x1b[${style}m${text}\x1b[0m` : text
}

/** A path below the working directory, relative to it; any other as it is. */
export function shortName(file: string): string {
  const short = file.startsWith('/') ? relative(process.cwd(), file) : file
  return short.startsWith('..') || short === '' ? file : short
}

/** `1 file`, `2 files`. */
export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`
}

/** Shows diagnostics. */
export function report(diagnostics: readonly Diagnostic[], stream: Stream = 2): void {
  if (diagnostics.length === 0) return
  const options = { colour: usesColour(stream), fileName: shortName }
  write(diagnostics.map((diagnostic) => `${formatDiagnostic(diagnostic, options)}\n`).join(''), stream)
}

/** Shows a unified diff. */
export function writePatch(patch: string): void {
  write(
    usesColour(1)
      ? patch.replace(/^[-+@].*/gm, (line) => painted({ '-': 31, '+': 32 }[line[0]] ?? 36, line))
      : patch,
  )
}
