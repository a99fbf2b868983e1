import { foamError } from '../../diagnostics/error'
import { resolveLimits } from '../../diagnostics/limits'
import { writeDictionary } from '../../edit/files'
import { nodeHost } from '../../host/node'
import { decodeFile } from '../../syntax/file'
import { fromJSON } from '../../values/json'
import { stringify } from '../../values/stringify'
import { STDIN } from '../inputs'
import { readStandardInput, write } from '../terminal'
import { writing } from '../writing'

function readJson(file: string): Parameters<typeof fromJSON>[0] {
  const { source } =
    file === '-'
      ? decodeFile(readStandardInput(), STDIN, resolveLimits())
      : decodeFile(nodeHost.readFile(file), file, resolveLimits())
  try {
    return JSON.parse(source.text.replace(/^\uFEFF/, ' ')) as Parameters<typeof fromJSON>[0]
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
