import { resolve } from 'pathe'
import { isError } from '../diagnostics/diagnostic'
import { FoamError } from '../diagnostics/error'
import { findFile } from '../host/files'
import { resolveRelease, type Release } from '../releases/release'
import { decodeFile, parseFile, type DecodedFile, type ParsedFile } from '../syntax/file'
import { Dictionary } from '../values/dictionary'
import { Entries } from '../values/entries'
import type { Trace } from './context'
import { detectRelease } from './detect'
import { Evaluator } from './evaluator'
import { settle, type EvaluateOptions, type Settings } from './options'

/** The name that diagnostics give text without a file. */
export const UNNAMED = '<input>'

/** The release that the options name, or else the one detected for a text. */
export function releaseFor(text: string, options: EvaluateOptions, settings: Settings): Release {
  return options.release === undefined ? detectRelease(text, settings) : resolveRelease(options.release)
}

/** Evaluates a parsed file, whatever errors it has. */
export function evaluateParsed(
  file: ParsedFile,
  release: Release,
  settings: Settings,
  trace?: Trace,
): Dictionary {
  const evaluator = new Evaluator(settings, release, file.source, trace)
  const dictionary = evaluator.run(file)
  const context = {
    file: file.source.file,
    release,
    limits: settings.limits,
    diagnostics: evaluator.diagnostics,
  }
  return new Dictionary({ keyword: '', dictionary }, context)
}

/** Throws a dictionary's errors, if it has any. */
export function insist(dictionary: Dictionary): Dictionary {
  if (dictionary.diagnostics.some(isError)) throw new FoamError(dictionary.diagnostics)
  return dictionary
}

/** Parses and evaluates a decoded file as the options say. */
export function evaluateDecoded(
  file: DecodedFile,
  options: EvaluateOptions,
  settings: Settings,
  trace?: Trace,
): Dictionary {
  const release = releaseFor(file.source.text, options, settings)
  const dictionary = evaluateParsed(parseFile(file, release, settings.limits), release, settings, trace)
  return options.tolerant ? dictionary : insist(dictionary)
}

/** Evaluates text or bytes as OpenFOAM would. Throws a `FoamError`, unless `tolerant` is set. */
export function evaluate(input: string | Uint8Array, options: EvaluateOptions = {}): Dictionary {
  const settings = settle(options)
  return evaluateDecoded(decodeFile(input, options.file ?? UNNAMED, settings.limits), options, settings)
}

/** Reads and decodes the file of some settings, or its `.gz`. `name` is what diagnostics call it. */
export function readTopFile(
  name: string,
  { host, limits, path = resolve(host.cwd, name) }: Settings,
): DecodedFile {
  try {
    return decodeFile(host.readFile(path), name, limits)
  } catch (error) {
    // Looking first would ask the disk twice for every file that is there.
    const found = findFile(host, path)
    if (!found || found === path) throw error
    return decodeFile(host.readFile(found), name + found.slice(path.length), limits)
  }
}

/** Evaluates a file, or its `.gz`, as OpenFOAM would. Throws a `FoamError`, unless `tolerant` is set. */
export function evaluateFile(file: string, options: EvaluateOptions = {}): Dictionary {
  const settings = settle(options, file)
  let decoded: DecodedFile
  try {
    decoded = readTopFile(file, settings)
  } catch (error) {
    if (!options.tolerant || !(error instanceof FoamError)) throw error
    const context = {
      file,
      release: releaseFor('', options, settings),
      limits: settings.limits,
      diagnostics: error.diagnostics,
    }
    return new Dictionary({ keyword: '', dictionary: new Entries() }, context)
  }
  return evaluateDecoded(decoded, options, settings)
}
