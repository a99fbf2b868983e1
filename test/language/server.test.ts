// The built server, through the protocol and through Neovim.
import { spawn, spawnSync } from 'node:child_process'
import fs from 'node:fs'
import { pathToFileURL } from 'node:url'
import { expect, onTestFinished, test } from 'vitest'
import { createMessageConnection, StreamMessageReader, StreamMessageWriter } from 'vscode-jsonrpc/node'
import { CLI, copyChannel, read, ROOT } from '../support/foamdict'
import { describeWith } from '../support/programs'
import { documentOf } from './support'

test('a client over the protocol', async () => {
  const dir = copyChannel()
  const server = spawn(process.execPath, [CLI, 'lsp', '--stdio'])
  onTestFinished(() => void server.kill())
  const client = createMessageConnection(
    new StreamMessageReader(server.stdout),
    new StreamMessageWriter(server.stdin),
  )
  const published = new Map()
  client.onNotification('textDocument/publishDiagnostics', ({ uri, diagnostics }) =>
    published.set(uri, diagnostics),
  )
  client.listen()
  const uri = pathToFileURL(`${dir}/0/U`).href
  const text = read(dir, '0/U')
  const at = (word) => documentOf(text).positionAt(text.indexOf(word))
  const request = (method, params = {}) =>
    client.sendRequest(`textDocument/${method}`, { textDocument: { uri }, ...params })
  const codes = () => published.get(uri)?.map(({ code }) => code)

  const { capabilities } = await client.sendRequest('initialize', {
    processId: null,
    rootUri: null,
    capabilities: {},
  })
  expect(capabilities.textDocumentSync.change).toBe(2)
  await client.sendNotification('initialized', {})
  await client.sendNotification('textDocument/didOpen', {
    textDocument: { uri, languageId: 'foam', version: 1, text },
  })
  await expect.poll(codes, { timeout: 20_000 }).toEqual([])

  const range = { start: at('FoamFile'), end: documentOf(text).positionAt(text.length) }
  expect((await request('inlayHint', { range })).map(({ label }) => label)).toEqual([
    '= 2',
    '= uniform (2 0 0)',
  ])
  expect(await request('documentLink')).toMatchObject([
    { target: pathToFileURL(`${dir}/system/parameters`).href },
  ])
  expect(
    await request('references', { position: at('speed'), context: { includeDeclaration: false } }),
  ).toHaveLength(3)
  expect((await request('documentSymbol')).at(-1).children.map(({ name }) => name)).toEqual([
    'inlet',
    'outlet',
    'walls',
  ])
  expect(await request('foldingRange')).toContainEqual({
    startLine: at('walls').line,
    endLine: at('noSlip').line,
  })
  const { data } = await request('semanticTokens/full')
  expect([...data.slice(0, 3), capabilities.semanticTokensProvider.legend.tokenTypes[data[3]]]).toEqual([
    0,
    0,
    8,
    'namespace',
  ])
  await expect(request('rename', { position: at('walls'), newName: 'inlet' })).rejects.toThrow(
    'There already is a patch inlet.',
  )

  const slip = { start: at('Slip'), end: at('lip') }
  await client.sendNotification('textDocument/didChange', {
    textDocument: { uri, version: 2 },
    contentChanges: [{ range: slip, text: 's' }],
  })
  await expect.poll(codes, { timeout: 20_000 }).toEqual(['unknown-type'])
  expect(await request('codeAction', { range: slip, context: { diagnostics: [] } })).toMatchObject([
    { edit: { changes: { [uri]: [{ newText: 'noSlip' }] } } },
  ])

  fs.writeFileSync(`${dir}/system/parameters`, '')
  await client.sendNotification('workspace/didChangeWatchedFiles', { changes: [] })
  await expect.poll(codes, { timeout: 20_000 }).toContain('undefined-variable')

  await client.sendRequest('shutdown')
  const ended = new Promise((resolve) => server.on('exit', resolve))
  await client.sendNotification('exit')
  expect(await ended).toBe(0)
})

describeWith('nvim', 'in Neovim', () => {
  test("with the manual's set-up: diagnostics, completion, hover, definition, rename and formatting", () => {
    const [, setUp] = /```lua\n([^]*?)```/.exec(read(ROOT, 'docs/editors.md'))
    const dir = copyChannel({
      '0/U': (text) => text.replace('type            noSlip', 'type noSlp'),
      'bin/foamdict': `#!/bin/sh\nexec "${process.execPath}" "${CLI}" "$@"\n`,
      'init.lua': setUp,
    })
    fs.chmodSync(`${dir}/bin/foamdict`, 0o755)
    const env = { ...process.env, PATH: `${dir}/bin:${process.env.PATH}`, HOME: dir }
    const { stderr } = spawnSync(
      'nvim',
      [
        '--headless',
        '-n',
        '-i',
        'NONE',
        '-u',
        'init.lua',
        '0/U',
        '-c',
        `luafile ${ROOT}/fixtures/neovim-steps.lua`,
      ],
      { cwd: dir, env, encoding: 'utf8', timeout: 90_000 },
    )
    const seen = JSON.parse(read(dir, 'seen.json'))
    expect(seen, stderr).toMatchObject({
      filetype: 'foam',
      diagnostics: [expect.stringContaining('Did you mean noSlip?')],
      hover: expect.stringContaining('speed 2;'),
      definition: expect.stringMatching(/system\/parameters$/),
    })
    expect(seen.completions).toContain('noSlip')
    expect(read(dir, '0/U')).toMatch(/plates\n {4}\{\n {8}type {12}noSlp;/)
    expect(read(dir, 'system/blockMeshDict')).toContain('plates')
  })
})
