// What a value would be once written, on its own.
import { Fault } from '../diagnostics/error'
import type { Document } from '../edit/document'
import { evaluateDecoded } from '../evaluate/evaluate'
import { decodeFile } from '../syntax/file'
import { isPlainWord } from '../syntax/strings'
import type { Entry } from '../values/entries'
import { isFoam, type Foam } from '../values/foam'
import type { Input, InputObject } from '../values/input'
import { segmentOf } from '../values/path'
import { stringify } from '../values/stringify'

/** The same few values go to patch after patch, so this many previews are kept for each document. */
const MOST_KEPT = 16
const kept = new WeakMap<Document, Map<string, Entry>>()

/** Directives and all but the simplest variables may read files, or variables whose names do not show. */
const READS_MORE = /#|!|\$\W/

const texts = new WeakMap<object, string>()

/** A value as it is written under the keyword `value`. */
export function textOf(value: Input): string {
  if (!isFixed(value)) return stringify({ value })
  if (!texts.has(value)) texts.set(value, stringify({ value }))
  return texts.get(value)!
}

/** Whether a value is an object whose text cannot change: syntax, or one that `fixed` has made. */
function isFixed(value: Input): value is Foam | InputObject {
  return isFoam(value) || texts.has(value as object)
}

/** A copy of an object for the length of one call, whose text is worked out only once. */
export function fixed(value: InputObject): InputObject {
  const copy = { ...value }
  texts.set(copy, stringify({ value: copy }))
  return copy
}

function evaluated({ original }: Document, text: string): Entry | undefined {
  const { settings, release, source } = original
  const decoded = decodeFile(text, source.file, settings.limits)
  const [entry] = evaluateDecoded(decoded, { release: release.name, tolerant: true }, settings).entries
  return entry
}

function remembered(document: Document, text: string): Entry | undefined {
  if (READS_MORE.test(text)) return evaluated(document, text)
  const { env } = document.original.settings
  const key = [text, ...Array.from(text.matchAll(/\$([^\s;)]+)/g), ([, name]) => env[name])].join('\0')
  if (!kept.has(document) || kept.get(document)!.size > MOST_KEPT) kept.set(document, new Map())
  const previews = kept.get(document)!
  if (!previews.has(key)) previews.set(key, evaluated(document, text)!)
  return previews.get(key)
}

/** A value as an entry of a document. Its macros fail, and are not judged. Throws a `Fault` for a bad keyword. */
export function preview(document: Document, keyword: string, value: Input): Entry {
  if (isFoam(value) && value.statement) return evaluated(document, stringify({ [keyword]: value }))!
  const entry = isPlainWord(keyword)
    ? { ...remembered(document, textOf(value))!, keyword }
    : evaluated(document, stringify({ [keyword]: value }))
  if (entry?.keyword === segmentOf(keyword).name) return entry
  throw new Fault(
    'bad-path',
    `${JSON.stringify(keyword)} cannot be a name: OpenFOAM would read it as a path.`,
  )
}
