// The built server, over the protocol, with a tutorial's 0/U grown to 500 lines.
import { spawn } from 'node:child_process'
import fs from 'node:fs'
import v8 from 'node:v8'
import vm from 'node:vm'
import { createLanguageService } from 'foamdict/language-service'
import { createMessageConnection, StreamMessageReader, StreamMessageWriter } from 'vscode-jsonrpc/node.js'
import { CLI, ENV, ms, quantile, row, SCRATCH, short, TUTORIALS } from './support.mjs'

const dir = `${SCRATCH}/pitzDaily`
fs.cpSync(`${TUTORIALS}/incompressible/simpleFoam/pitzDaily`, dir, { recursive: true, dereference: true })
const padding = Array.from(
  { length: 75 },
  (_, i) => `inflow${i}\n{\n    type fixedValue;\n    value uniform (#eval{ ${i}/2 } 0 0);\n}\n`,
)
const lines = `${fs.readFileSync(`${dir}/0/U`, 'utf8')}${padding.join('\n')}`.split('\n')
const line = lines.findIndex((text) => text.includes('noSlip'))
const place = { line, character: lines[line].indexOf('noSlip') }
const uri = `file://${dir}/0/U`

const server = spawn(process.execPath, [CLI, 'lsp', '--stdio'], { env: ENV })
const client = createMessageConnection(
  new StreamMessageReader(server.stdout),
  new StreamMessageWriter(server.stdin),
)
let onDiagnostics
client.onNotification('textDocument/publishDiagnostics', (params) => onDiagnostics(params))
client.listen()
await client.sendRequest('initialize', { processId: null, rootUri: null, capabilities: {} })

/** Sends a notification, and gives the milliseconds until the document's diagnostics come. */
async function untilDiagnostics(method, params) {
  const start = performance.now()
  const published = new Promise(
    (resolve) => (onDiagnostics = (own) => own.uri === params.textDocument.uri && resolve()),
  )
  await client.sendNotification(`textDocument/${method}`, params)
  await published
  return performance.now() - start
}
const open = (own, text) =>
  untilDiagnostics('didOpen', { textDocument: { uri: own, languageId: 'foam', version: 0, text } })
const complete = () =>
  client.sendRequest('textDocument/completion', { textDocument: { uri }, position: place })

await open(uri, lines.join('\n'))
const [diagnosed, completed] = [[], []]
for (let version = 1; version <= 400; version++) {
  const range = { start: place, end: { line, character: place.character + 1 } }
  const start = performance.now()
  const done = untilDiagnostics('didChange', {
    textDocument: { uri, version },
    contentChanges: [{ range, text: 'nmo'[version % 3] }],
  })
  if (version % 2 === 0) diagnosed.push(await done)
  else completed.push((await complete(), performance.now() - start))
  await done
}
for (const [name, times] of Object.entries({ diagnostics: diagnosed, completion: completed })) {
  row(
    `Keystroke to ${name}, ${lines.length} lines, 95th percentile`,
    `median ${ms(quantile(times, 0.5))}`,
    '',
    quantile(times, 0.95),
    { most: 30, unit: ' ms' },
  )
}

// A request is sent again and again while the field opens. Only the server's share of each wait counts.
const rows = 3_200_000
const text = lines
  .join('\n')
  .replace(
    'uniform (0 0 0)',
    `nonuniform List<vector> ${rows}\n(\n${'(0.1234567 -1.234567 12.345678)\n'.repeat(rows)})`,
  )
const body = Buffer.from(
  JSON.stringify({
    jsonrpc: '2.0',
    method: 'textDocument/didOpen',
    params: { textDocument: { uri: `file://${dir}/1/U`, languageId: 'foam', version: 0, text } },
  }),
)
let isOpen = false
onDiagnostics = (own) => (isOpen ||= own.uri.endsWith('/1/U'))
server.stdin.write(`Content-Length: ${body.length}\r\n\r\n`)
await new Promise((resolve) => server.stdin.write(body, resolve))
const waits = []
for (let last = false; !last;) {
  const start = performance.now()
  last = isOpen
  await complete()
  waits.push(performance.now() - start)
}
row(`Longest wait while a ${short(text.length / 1e6)} MB field opens`, '', '', Math.max(...waits), {
  most: 1000,
  unit: ' ms',
})
client.dispose()
server.kill()

v8.setFlagsFromString('--expose-gc')
const collect = vm.runInNewContext('gc')
const service = createLanguageService({ env: ENV })
const heapAfter = (from, to) => {
  for (let i = from; i < to; i++) {
    service.update(uri, lines.with(line, `type slip${i}; "in${i}.*" ${i};`).join('\n'))
    service.diagnostics(uri)
    service.completion(uri, place)
  }
  collect()
  return process.memoryUsage().heapUsed / 1e6
}
const [early, late] = [heapAfter(0, 500), heapAfter(500, 5500)]
row(
  'Growth of the heap over 5,000 edits',
  `${short(late)} MB`,
  `before them, ${short(early)} MB`,
  late - early,
  { most: 5, unit: ' MB' },
)
