import { spawnSync } from 'node:child_process'
import fs from 'node:fs'
import { setImmediate } from 'node:timers/promises'
import { build, transform, type Plugin } from 'esbuild'
import { defineConfig, type Options } from 'tsup'
import { asAscii } from './scripts/ascii'
import { generate, literalOf, partsModule } from './scripts/catalogue/generate'
import { writeDeclarations } from './scripts/declarations'

const entry = {
  index: 'src/entries/index.ts',
  case: 'src/entries/case.ts',
  'language-service': 'src/entries/language-service.ts',
}

/** Modules that export only functions, and are slow to load. CommonJS loads each at its first call. */
const LAZY = { mathjs: 'src/values/mathjs.ts', re2: 'src/values/re2.ts', jsonc: 'src/values/jsonc.ts' }

/** The packages that are bundled, and whose licences therefore go with the build. */
const BUNDLED = [
  'chevrotain',
  'lodash-es',
  'mathjs',
  'typed-function',
  'decimal.js',
  'complex.js',
  'fraction.js',
  're2js',
  'commander',
  'pathe',
  'diff',
  'jsonc-parser',
]

const lazyModules: Plugin = {
  name: 'lazy-modules',
  setup(build) {
    build.onResolve({ filter: /^\.\/(mathjs|re2|jsonc)\.cjs$/ }, ({ path }) => ({ path, external: true }))
    build.onResolve({ filter: /^\..*\/(mathjs|re2|jsonc)$/ }, ({ path, kind }) =>
      kind === 'entry-point' ? undefined : { path: path.split('/').at(-1), namespace: 'lazy' },
    )
    build.onLoad({ filter: /./, namespace: 'lazy' }, ({ path }) => {
      const names = fs
        .readFileSync(LAZY[path as keyof typeof LAZY], 'utf8')
        .match(/(?<=^export function )\w+/gm)!
      const forward = (name: string): string =>
        `export const ${name} = (...args) => (loaded ??= require('./${path}.cjs')).${name}(...args)`
      return { contents: ['let loaded', ...names.map(forward)].join('\n') }
    })
  },
}

async function bundled(entryPoint: string): Promise<{ contents: string }> {
  const { outputFiles } = await build({
    entryPoints: [entryPoint],
    bundle: true,
    format: 'esm',
    write: false,
  })
  return { contents: outputFiles[0].text }
}

// These two are made of thousands of files. They are read once, while the catalogue is packed, and not for each format.
const [mathjs, chevrotain] = [LAZY.mathjs, 'chevrotain'].map(bundled)
await setImmediate()
const parts = generate()

const bundledOnce: Plugin = {
  name: 'bundled-once',
  setup(build) {
    build.onLoad({ filter: /src.values.mathjs\.ts$/ }, () => mathjs)
    // Its main entry is UMD, whose requires no bundler can follow.
    build.onResolve({ filter: /^jsonc-parser$/ }, () => ({
      path: fs.realpathSync('node_modules/jsonc-parser/lib/esm/main.js'),
      sideEffects: false,
    }))
    build.onResolve({ filter: /^chevrotain$/ }, ({ path }) => ({ path, namespace: 'bundled' }))
    build.onLoad({ filter: /./, namespace: 'bundled' }, () => chevrotain)
  },
}

/** In CommonJS each part of the catalogue is a file of its own, so a command reads only those that it needs. */
const lazyParts: Plugin = {
  name: 'lazy-parts',
  setup(build) {
    build.onResolve({ filter: /^\.\/catalogue\/.*\.cjs$/ }, ({ path }) => ({ path, external: true }))
    build.onLoad({ filter: /generated.parts\.ts$/ }, () => ({
      contents: partsModule(parts, (name) => `require('./catalogue/${name}.cjs')`),
      loader: 'ts',
    }))
  },
}

function writeParts(): void {
  fs.mkdirSync('dist/catalogue')
  for (const [name, part] of Object.entries(parts))
    fs.writeFileSync(`dist/catalogue/${name}.cjs`, `module.exports = ${literalOf(part)}`)
}

const browserPlatform: Plugin = {
  name: 'browser-platform',
  setup(build) {
    build.onResolve({ filter: /\/platform$/ }, () => ({
      path: fs.realpathSync('src/host/platform.browser.ts'),
    }))
  },
}

/** tsup's own route from split chunks to CommonJS rewrites `?.` and class fields into slow code. */
const toCommonJs: NonNullable<Options['plugins']>[number] = {
  name: 'to-commonjs',
  async renderChunk(code, { path }) {
    const options = {
      format: 'cjs',
      platform: 'node',
      minify: true,
      legalComments: 'none',
      supported: { 'dynamic-import': false },
    } as const
    const plain = code
      .replaceAll('import.meta.url', '__filename')
      .replaceAll('__require(', 'require(')
      // esbuild would copy each of a built-in module's members, for each file that imports it.
      .replace(/^import (\w+) from ("node:\w+");$/gm, 'const $1 = require($2);')
    const banner = path.endsWith('/cli.cjs') ? '#!/usr/bin/env node\n' : ''
    const converted = (await transform(plain, options)).code
    return { code: `${banner}"use strict";${asAscii(converted)}` }
  },
}

function writeNotices(): void {
  const notice = (name: string): string => {
    const files = fs.readdirSync(`node_modules/${name}`).filter((file) => /^(licen[cs]e|notice)/i.test(file))
    return `# ${name}\n\n${files.map((file) => fs.readFileSync(`node_modules/${name}/${file}`, 'utf8')).join('\n')}`
  }
  fs.writeFileSync('dist/THIRD-PARTY-NOTICES.txt', BUNDLED.map(notice).join('\n\n'))
}

function finishExecutable(): void {
  fs.chmodSync('dist/cli.cjs', 0o755)
  spawnSync(process.execPath, ['scripts/bytecode.cjs'], { stdio: ['ignore', 'ignore', 'inherit'] })
}

fs.rmSync('dist', { recursive: true, force: true })

const common: Options = {
  entry,
  format: 'esm',
  splitting: true,
  target: 'es2023',
  silent: true,
  removeNodeProtocol: false,
  esbuildPlugins: [bundledOnce],
}

let finished = 0
const commonJs: Options = {
  ...common,
  outExtension: () => ({ js: '.cjs' }),
  esbuildPlugins: [lazyModules, lazyParts, bundledOnce],
  plugins: [toCommonJs],
  async onSuccess() {
    if (++finished < 2) return
    writeParts()
    writeNotices()
    finishExecutable()
  },
}

export default defineConfig([
  { ...common, onSuccess: () => writeDeclarations(entry, 'dist') },
  { ...common, outDir: 'dist/browser', platform: 'browser', esbuildPlugins: [browserPlatform, bundledOnce] },
  { ...commonJs, entry: { ...entry, ...LAZY, cli: 'src/cli/launcher.ts', 'cli-main': 'src/cli/main.ts' } },
  { ...commonJs, entry: { 'cli-quick': 'src/cli/quick.ts' }, splitting: false },
])
