import { resolve } from 'pathe'
import { isError } from '../diagnostics/diagnostic'
import { FoamError } from '../diagnostics/error'
import { findFile } from '../host/files'
import type { Detection } from '../releases/evidence'
import { ASSUMED_RELEASE, type Release } from '../releases/release'
import { decodeFile, parseFile, type DecodedFile, type ParsedFile } from '../syntax/file'
import { Dictionary } from '../values/dictionary'
import { Entries } from '../values/entries'
import type { Trace } from './context'
import { detect } from './detect'
import { Evaluator } from './evaluator'
import { settle, type EvaluateOptions, type Settings } from './options'

/** The name that diagnostics give text without a file. */
export const UNNAMED = '<input>'

/** What one release takes for an error of these kinds, another may read. */
const BY_RELEASE = ['unsupported-syntax', 'undefined-variable', 'bad-directive']

/** The release that the options or foamdict.json name, or else the likeliest for a text. */
export function releaseFor(text: string, options: EvaluateOptions, settings: Settings): Release {
  return detect(text, options, settings).release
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
    absent: evaluator.absent,
  }
  return new Dictionary({ keyword: '', dictionary }, context)
}

/** Throws a dictionary's errors, if it has any. What it returns also refuses reads that need an absent include. */
export function insist(dictionary: Dictionary): Dictionary {
  if (dictionary.diagnostics.some(isError)) throw new FoamError(dictionary.diagnostics)
  return dictionary.context.absent?.length
    ? new Dictionary(dictionary.root, { ...dictionary.context, refusesGaps: true })
    : dictionary
}

/** The other releases that a file may be read by, newest first. Files with an old banner are run on both lines. */
function otherReadings({ release, range, certainty, outsider }: Detection): Release[] {
  if (outsider) return certainty === 'certain' ? [] : [ASSUMED_RELEASE]
  const others = certainty === 'range' ? range.filter((own) => own !== release).reverse() : []
  // The releases of openfoam.com read alike, but for the oldest.
  return release.line === 'com' ? others.slice(-1) : others
}

/** Parses and evaluates a decoded file as the options say. What any release that it may be for reads is no error. */
export function evaluateDecoded(file: DecodedFile, options: EvaluateOptions, settings: Settings): Dictionary {
  const detection = detect(file.source.text, options, settings)
  const under = (release: Release): Dictionary =>
    evaluateParsed(parseFile(file, release, settings.limits), release, settings)
  let dictionary = under(detection.release)
  const errors = dictionary.diagnostics.filter(isError)
  if (errors.length > 0 && errors.every(({ code }) => BY_RELEASE.includes(code))) {
    for (const release of otherReadings(detection)) {
      const other = under(release)
      if (other.diagnostics.some(isError)) continue
      dictionary = other
      break
    }
  }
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
