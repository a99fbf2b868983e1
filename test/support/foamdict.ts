import { spawn, spawnSync } from 'node:child_process'
import { once } from 'node:events'
import fs from 'node:fs'
import path from 'node:path'
import { evaluate, FoamError, memoryHost, stringify } from '../../src/entries/index'
import { scratchFolder } from './programs'
import { filesBelow } from './tutorials'

/** The root of the project. */
export const ROOT = path.resolve(import.meta.dirname, '../..')
/** The built command. */
export const CLI = path.join(ROOT, 'dist/cli.cjs')

/** Runs the built command. */
export function foamdict(
  args: string[],
  options: { cwd?: string; input?: string | Uint8Array; env?: object } = {},
) {
  const { status, stdout, stderr } = spawnSync(process.execPath, [CLI, ...args], {
    ...options,
    env: { ...process.env, ...options.env },
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
  })
  return { status, stdout, stderr }
}

/** Starts Node, and gives its process and the promise of how it ends. */
export function startNode(args: string[], options: { cwd?: string; env?: object } = {}) {
  const child = spawn(process.execPath, args, { ...options, env: { ...process.env, ...options.env } })
  const output = { stdout: '', stderr: '' }
  for (const stream of ['stdout', 'stderr']) child[stream].on('data', (piece) => (output[stream] += piece))
  const ended = once(child, 'close').then(([status, signal]) => ({ status, signal, ...output }))
  return { child, ended }
}

/** The arguments that make Node run a script, with all of the built library in scope. */
export const script = (code: string) => [
  '-e',
  `const fs = require('fs'); Object.assign(globalThis, require('${ROOT}/dist/index.cjs'), require('${ROOT}/dist/case.cjs'))\n${code}`,
]

/** All that is below a folder, hidden files and empty folders too, with each file's bytes. */
export function snapshot(folder: string) {
  const names = (fs.readdirSync(folder, { recursive: true }) as string[]).sort()
  const content = (file: string) => (fs.lstatSync(file).isFile() ? fs.readFileSync(file, 'latin1') : null)
  return Object.fromEntries(names.map((name) => [name, content(path.join(folder, name))]))
}

/** Text with single spaces for all its white space. */
export const squeezed = (text: string) => text.replace(/\s+/g, ' ').trim()

/** Evaluates text as `/case/system/dict`, beside some files of that case. */
export function evaluated(text: string, { files = {}, ...options }: Record<string, unknown> = {}) {
  const host = memoryHost({ 'system/dict': text, ...(files as object) }, { cwd: '/case' })
  return evaluate(text, { file: '/case/system/dict', host, ...options })
}

/** What text evaluates to, on one line. */
export const expanded = (text: string, options?: Record<string, unknown>) =>
  squeezed(stringify(evaluated(text, options)))

/** Diagnostics as `line:column severity code`. */
export const brief = (diagnostics) =>
  diagnostics.map(({ line, column, severity, code }) => `${line}:${column} ${severity} ${code}`)

/** The first error of the `FoamError` that an action must throw. */
export function failure(action: () => unknown) {
  try {
    action()
  } catch (error) {
    if (!(error instanceof FoamError)) throw error
    return error.diagnostics.find(({ severity }) => severity === 'error')!
  }
  throw new Error('Expected a FoamError')
}

/** A header on one line. */
export const header = (object: string, className = 'dictionary') =>
  `FoamFile { version 2.0; format ascii; class ${className}; object ${object}; }\n`

const CHANNEL = path.join(ROOT, 'examples/channel')
const CHANNEL_FILES = Object.fromEntries(
  filesBelow(CHANNEL).map((name) => [name, fs.readFileSync(path.join(CHANNEL, name), 'utf8')]),
)

type Changes = Record<string, string | null | ((text: string) => string)>

/** Some files with some replaced, and those given as `null` left out. */
export function changed(original: Record<string, string>, changes: Changes) {
  const files = { ...original }
  for (const [name, change] of Object.entries(changes)) {
    const next = typeof change === 'function' ? change(files[name]) : change
    if (next === files[name]) throw new Error(`The change to ${name} changes nothing`)
    if (next === null)
      for (const own of Object.keys(files).filter((own) => own.startsWith(name))) delete files[own]
    else files[name] = next
  }
  return files
}

/** The files of the example case, with changes. */
export const channelFiles = (changes: Changes = {}) => changed(CHANNEL_FILES, changes)

/** A scratch copy of the example case. */
export const copyChannel = (changes?: Changes) => scratchFolder(channelFiles(changes))

/** The text of a file in a folder. */
export const read = (folder: string, name: string) => fs.readFileSync(path.join(folder, name), 'utf8')
