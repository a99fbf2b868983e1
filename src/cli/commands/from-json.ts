import { foamError } from '../../diagnostics/error'
import { resolveLimits } from '../../diagnostics/limits'
import { writeDictionary } from '../../edit/files'
import { nodeHost } from '../../host/node'
import { decodeFile, type DecodedFile } from '../../syntax/file'
import { fromJSON } from '../../values/json'
import { stringify } from '../../values/stringify'
import { STDIN } from '../inputs'
import { readStandardInput, write } from '../terminal'
import { writing } from '../writing'

/** Throws unless the bytes were UTF-8 or UTF-16. Nothing in a file says which code page it is in, so none is guessed. */
function insistOnUnicode({ source, encoding }: DecodedFile): void {
  const isUtf32 = /^\uFEFF?\0.\0|^.\0.\0|^\0\0/s.test(source.text)
  const start = isUtf32 ? 0 : source.text.search(encoding === 'latin1' ? /[\x80-\xff]/ : /[\uDC80-\uDCFF]/u)
  if (start < 0) return
  const byte = (source.text.charCodeAt(start) & 0xff).toString(16).toUpperCase()
  const cause = isUtf32
    ? 'it seems to be UTF-32'
    : source.text.includes('\0')
      ? 'it seems to be UTF-16 that was cut short or damaged'
      : `the byte 0x${byte} shows a legacy code page, such as Windows-1252, GBK or Shift JIS`
  const message = `The file is not UTF-8: ${cause}. Save it as UTF-8, or convert it with iconv.`
  throw foamError(
    'bad-encoding',
    message,
    source.text.includes('\0') ? source.file : { source, start, end: start + 1 },
  )
}

function readJson(file: string): Parameters<typeof fromJSON>[0] {
  const decoded =
    file === '-'
      ? decodeFile(readStandardInput(), STDIN, resolveLimits())
      : decodeFile(nodeHost.readFile(file), file, resolveLimits())
  const { source, fault } = decoded
  if (fault) throw foamError(fault.code, fault.message, source.file)
  insistOnUnicode(decoded)
  try {
    return JSON.parse(source.text.replace(/^\uFEFF+/, (marks) => ' '.repeat(marks.length))) as Parameters<
      typeof fromJSON
    >[0]
  } catch (error) {
    const { message } = error as Error
    const start = Number(
      /at position (\d+)/.exec(message)?.[1] ?? (/end of JSON/.test(message) ? source.text.length : 0),
    )
    throw foamError('bad-json', `The file is not JSON: ${message.replace(/ in JSON at position.*/, '')}.`, {
      source,
      start,
      end: start + 1,
    })
  }
}

/** `foamdict from-json`. */
export async function run(
  file: string,
  flags: { output?: string; class?: string; object?: string },
): Promise<void> {
  const entries = fromJSON(readJson(file))
  const header = { ...(flags.class && { class: flags.class }), ...(flags.object && { object: flags.object }) }
  const { output = '-' } = flags
  if (output !== '-')
    return void (await writing([output], () => void writeDictionary(output, entries, { header })))
  write(
    stringify(entries, flags.class || flags.object ? { header: { object: 'dictionary', ...header } } : {}),
  )
}
