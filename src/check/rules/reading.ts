// What is wrong with a file as a file: its encoding, syntax, macros, header and duplicates.
import { basename, relative } from 'pathe'
import { wordOf } from '../../case/layout'
import { suggest } from '../../catalogue/finding'
import { replacement, type Diagnostic } from '../../diagnostics/diagnostic'
import { spanOf, type Span } from '../../diagnostics/source'
import { containerOf } from '../../fields/collated'
import { parseFieldClass } from '../../fields/field'
import { isInside } from '../../host/files'
import { sameEntry } from '../../values/diff'
import type { Entries, Entry } from '../../values/entries'
import type { Checker } from '../checker'
import type { CheckedFile } from '../files'

/** The evaluator reads past these, but OpenFOAM does not. */
const STOPPING = new Set(['detached-sign', 'nonstandard-fallback'])
/** These say something about foamdict or its surroundings, and not about the case. */
const BESIDE_THE_POINT = new Set(['missing-etc', 'unevaluated-code', 'message', 'include-forbidden'])
const ENVIRONMENT_NAME = /^\$[A-Z][A-Z\d]*(?:_[A-Z\d_]+|[A-Z\d]{3})\b/

const isList = ({ parsed }: CheckedFile): boolean =>
  parsed.tree.statements.some(({ kind }) => kind === 'data-list') &&
  !parsed.tree.statements.some(({ kind }) => kind === 'primitive')

function weigh(
  checker: Checker,
  file: CheckedFile,
  diagnostic: Diagnostic,
  read: boolean,
): Diagnostic | undefined {
  const { code, message } = diagnostic
  const { preparation, layout } = checker
  if (BESIDE_THE_POINT.has(code) || (code === 'not-a-dictionary' && isList(file))) return undefined
  const name = relative(layout.dir, file.path)
  if (code === 'undefined-variable' && ENVIRONMENT_NAME.test(message)) {
    return /^\$(?:FOAM|WM)_/.test(message) || preparation.hasScript
      ? undefined
      : { ...diagnostic, severity: 'warning', message: `${message} It has to be in the environment.` }
  }
  const missing = code === 'missing-include' ? /^The file (.*?) does not exist/.exec(message)?.[1] : undefined
  if (missing && preparation.makes(relative(layout.dir, missing))) return undefined
  const stops = read && (diagnostic.severity === 'error' || STOPPING.has(code)) && !preparation.edits(name)
  return {
    ...diagnostic,
    severity: stops ? 'error' : 'warning',
    message: message.replaceAll(`${layout.dir}/`, ''),
  }
}

function checkEncoding(checker: Checker, file: CheckedFile, read: boolean): void {
  const { source, encoding } = file.parsed
  const isWide = encoding.startsWith('utf-16')
  if (!isWide && source.text[0] !== '\uFEFF') return
  const at = spanOf(source, { start: 0, end: Number(source.text[0] === '\uFEFF') })
  const message = `The file ${isWide ? 'is in UTF-16' : 'starts with a byte-order mark'}, which OpenFOAM cannot read. Save it as UTF-8 without a BOM.`
  checker.report(
    file,
    { severity: 'error', code: 'bad-encoding', message, at, fix: replacement('Save as plain UTF-8', at, '') },
    { read },
  )
}

function checkHeader(checker: Checker, file: CheckedFile, read: boolean): void {
  const [first] = file.dictionary.entries
  const header = first?.keyword === 'FoamFile' ? first.dictionary : undefined
  const { source, tree } = file.parsed
  if (!header) {
    const start = tree.statements[0]?.start ?? 0
    return checker.error(
      file,
      'missing-header',
      'The file must start with a FoamFile header.',
      spanOf(source, { start, end: start + 1 }),
      { read },
    )
  }
  const { release } = checker.layout
  const lacking = [
    ...(release.traits.headerNeedsVersion ? ['version'] : []),
    'format',
    'class',
    'object',
  ].filter((keyword) => !header.exact(keyword))
  if (lacking.length > 0)
    return checker.error(file, 'bad-header', `The header needs ${lacking.join(' and ')}.`, first.at, { read })
  const at = (keyword: string): Span | undefined => header.exact(keyword)!.tokens?.[0]?.at
  const [format, className, object] = ['format', 'class', 'object'].map(
    (keyword) => wordOf(header.exact(keyword)) ?? '',
  )
  for (const { tokens = [], keyword, at: own } of header) {
    const isJoined = tokens.length > 1 && /^(?:version|format|class|object)$/.test(keyword)
    if (isJoined)
      checker.error(file, 'bad-header', `${keyword} takes one value.`, own, {
        read: read && release.traits.excessTokensStop,
      })
  }
  if (format !== 'ascii' && format !== 'binary') {
    const { advice, repairs } = suggest(format, ['ascii', 'binary'], at('format'))
    checker.report(
      file,
      {
        severity: 'error',
        code: 'bad-header',
        message: `The format must be ascii or binary.${advice}`,
        at: at('format'),
        ...repairs,
      },
      { read: read && !release.traits.formatsFallBack },
    )
  }
  const name = basename(containerOf(file.path)).replace(/\.(?:gz|orig)$/, '')
  const isCore = /^(?:controlDict|fvSchemes|fvSolution|\w+Properties|momentumTransport|g)$/.test(name)
  const wanted = name === 'g' ? 'uniformDimensionedVectorField' : 'dictionary'
  if (isCore && className !== 'dictionary' && className !== wanted) {
    const fix = replacement(`Write ${wanted}`, at('class') ?? first.at!, wanted)
    checker.report(
      file,
      {
        severity: 'error',
        code: 'header-mismatch',
        message: `The class of ${name} must be ${wanted}, and not ${className}.`,
        at: at('class'),
        fix,
      },
      { read },
    )
  }
  // A variant such as `controlDict.fine` or `alpha.water` may go by the name of its kind.
  if (
    (isCore || parseFieldClass(className)) &&
    object !== '' &&
    !name.startsWith(object) &&
    !object.startsWith(`${name}.`) &&
    at('object')
  ) {
    const message = `The header says object ${object}, but the file is ${name}. Was it copied from there?`
    checker.report(file, {
      severity: 'warning',
      code: 'header-mismatch',
      message,
      at: at('object'),
      fix: replacement(`Write ${name}`, at('object')!, name),
    })
  }
}

/** A keyword given twice in one dictionary of one file, with nothing to show that it was meant. */
function checkDuplicates(checker: Checker, file: CheckedFile): void {
  const { definitions, references } = file.trace
  const used = new Set(references.map(({ entry }) => entry?.node))
  const seen = new Map<Entries, Map<string, Entry>>()
  const removes = /#\s*(?:remove|inputMode)/.test(file.parsed.source.text)
  for (const { entry, scope } of removes ? [] : definitions) {
    if (
      entry.at?.source !== file.parsed.source ||
      entry.trail ||
      entry.node!.mode ||
      entry.node!.keyword.text.includes('/')
    )
      continue
    const own = seen.get(scope.entries) ?? seen.set(scope.entries, new Map()).get(scope.entries)!
    const first = own.get(entry.keyword)
    own.set(entry.keyword, entry)
    if (!first || used.has(first.node) || (first.tokens && entry.tokens && sameEntry(first, entry))) continue
    const outcome = first.dictionary && entry.dictionary ? 'merges the two' : 'takes this one'
    const message = `${entry.keyword} is also given on line ${first.at!.source.locate(first.at!.start).line}, and OpenFOAM ${outcome}.`
    checker.report(file, { severity: 'warning', code: 'duplicate-keyword', message, at: entry.at })
  }
}

/** Checks a file that is read on its own. `read` is whether any program will. */
export function checkReading(checker: Checker, file: CheckedFile, read: boolean, needsHeader: boolean): void {
  checkEncoding(checker, file, read)
  for (const diagnostic of file.diagnostics) {
    const weighed = weigh(checker, file, diagnostic, read)
    if (weighed) checker.diagnostics.push(weighed)
  }
  if (file.broken) return
  if (needsHeader) checkHeader(checker, file, read)
  checkDuplicates(checker, file)
  for (const { path, found } of file.trace.includes) {
    const included = found && isInside(path, checker.layout.dir) ? checker.files.get(path) : undefined
    if (included) checkEncoding(checker, included, read)
  }
}
