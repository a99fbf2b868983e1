// The manual's new solver, kind of file and rename take effect in a build that differs in nothing but data.
import fs from 'node:fs'
import { createRequire } from 'node:module'
import { pathToFileURL } from 'node:url'
import { build } from 'esbuild'
import { beforeAll, expect, test } from 'vitest'
import { derive, partsModule, literalOf } from '../../scripts/catalogue/generate'
import { DATA_FOLDER } from '../../scripts/catalogue/data/load'
import * as stockCase from '../../src/entries/case'
import * as stockCore from '../../src/entries/index'
import * as stockEditor from '../../src/entries/language-service'
import { swap } from '../check/support'
import { channelFiles, header, read, ROOT } from '../support/foamdict'
import { scratchFolder } from '../support/programs'
import { dataWith } from './support'

const stock = { ...stockCore, ...stockCase, ...stockEditor }
let extended

/** Each example in YAML starts with a comment that names the file that it is, or is added to. */
function examples() {
  const blocks = [...read(ROOT, 'docs/catalogue.md').matchAll(/^```yaml\n# (\S+)\n([^]*?)^```/gm)]
  const old = (name) =>
    fs.existsSync(`${ROOT}/${DATA_FOLDER}/${name}`) ? read(ROOT, `${DATA_FOLDER}/${name}`) : ''
  return Object.fromEntries(blocks.map(([, name, text]) => [name, old(name) + text]))
}

beforeAll(async () => {
  const contents = partsModule(derive(dataWith(examples())).parts, (_, text) => literalOf(text))
  const outfile = `${scratchFolder({})}/foamdict.cjs`
  const entries = ['index', 'case', 'language-service'].map((name) => `export * from './src/entries/${name}'`)
  await build({
    stdin: { contents: entries.join('\n'), resolveDir: ROOT },
    bundle: true,
    platform: 'node',
    mainFields: ['module', 'main'],
    define: { 'import.meta.url': JSON.stringify(pathToFileURL(`${ROOT}/package.json`)) },
    outfile,
    plugins: [
      {
        name: 'data',
        setup: (own) => own.onLoad({ filter: /generated.parts\.ts$/ }, () => ({ contents, loader: 'ts' })),
      },
    ],
  })
  extended = createRequire(outfile)(outfile)
})

const hostOf = (library, changes) => library.memoryHost(channelFiles(changes), { cwd: '/case' })
const said = (library, changes) =>
  library
    .checkCase('/case', { host: hostOf(library, changes) })
    .map(({ severity, message }) => `${severity}: ${message}`)

function completions(library, file, text, changes = {}) {
  const service = library.createLanguageService({ host: hostOf(library, changes) })
  const uri = `file:///case/${file}`
  const lines = text.split('\n')
  service.update(uri, text)
  return service
    .completion(uri, { line: lines.length - 1, character: lines.at(-1).length })
    .map(({ label }) => label)
}

test('a solver', () => {
  const changes = { 'system/controlDict': swap('simpleFoam', 'dyeFoam') }
  expect(said(stock, changes)).toEqual([expect.stringContaining('info: dyeFoam is not known')])
  expect(said(extended, changes)).toEqual([
    'error: dyeFoam needs the file 0/dye.',
    'error: dyeFoam needs the file constant/dyeProperties.',
    'error: dyeFoam needs a scheme for div(phi,dye) in divSchemes, which has no default.',
    'error: dyeFoam needs a linear solver for dye.',
  ])
  expect(completions(stock, 'system/controlDict', 'application ')).not.toContain('dyeFoam')
  expect(completions(extended, 'system/controlDict', 'application ')).toContain('dyeFoam')
})

test('a need under a condition', () => {
  const dyed = (colour) =>
    said(extended, {
      'system/controlDict': swap('simpleFoam', 'dyeFoam'),
      'constant/dyeProperties': `${header('dyeProperties')}diffusivity 1e-9;\ncolour ${colour};\n`,
    })
  expect(dyed('red')).toContain('error: dyeFoam needs the file 0/pigment.')
  expect(dyed('green')).not.toContain('error: dyeFoam needs the file 0/pigment.')
})

test('a kind of file', () => {
  const file = 'constant/dyeProperties'
  const changes = { [file]: `${header('dyeProperties')}diffusivity 1e-9;\ncolour gren;\n` }
  expect(said(stock, changes)).toEqual([])
  expect(said(extended, changes)).toEqual(['warning: colour cannot be gren. Did you mean green?'])
  expect(completions(stock, file, 'colour ')).not.toContain('green')
  expect(completions(extended, file, 'colour ')).toEqual(['red', 'green'])
})

test('a rename', () => {
  const written = (library) => {
    const channel = library.openCase('/case', { release: 'org-14', host: hostOf(library, {}) })
    channel.functions.set('wall', { type: 'yPlusRAS' })
    return channel.functions.get('wall').type
  }
  expect(() => written(stock)).toThrow('There is no function object yPlusRAS')
  expect(written(extended)).toBe('yPlus')
})
