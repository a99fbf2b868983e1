import fs from 'node:fs'
import { transform, type Plugin } from 'esbuild'
import { defineConfig, type Options } from 'tsup'

const entry = {
  index: 'src/entries/index.ts',
  case: 'src/entries/case.ts',
  'language-service': 'src/entries/language-service.ts',
}

/** Modules that export only functions, and are slow to load. CommonJS loads each at its first call. */
const LAZY = { mathjs: 'src/values/mathjs.ts', re2: 'src/values/re2.ts' }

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
]

const lazyModules: Plugin = {
  name: 'lazy-modules',
  setup(build) {
    build.onResolve({ filter: /^\.\/(mathjs|re2)\.cjs$/ }, ({ path }) => ({ path, external: true }))
    build.onResolve({ filter: /^\..*\/(mathjs|re2)$/ }, ({ path, kind }) =>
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

const browserPlatform: Plugin = {
  name: 'browser-platform',
  setup(build) {
    build.onResolve({ filter: /\/platform$/ }, () => ({
      path: fs.realpathSync('src/host/platform.browser.ts'),
    }))
  },
}

/** tsup's own route from split chunks to CommonJS rewrites `?.` and class fields into slow helpers. */
const toCommonJs: NonNullable<Options['plugins']>[number] = {
  name: 'to-commonjs',
  async renderChunk(code, { path }) {
    const options = {
      format: 'cjs',
      platform: 'node',
      minifyWhitespace: true,
      supported: { 'dynamic-import': false },
    } as const
    const plain = code.replaceAll('import.meta.url', '__filename').replaceAll('__require(', 'require(')
    const banner = path.endsWith('/cli.cjs') ? '#!/usr/bin/env node\n' : ''
    return { code: `${banner}"use strict";${(await transform(plain.replace(/^#!.*/, ''), options)).code}` }
  },
}

function writeNotices(): void {
  const notice = (name: string): string => {
    const files = fs.readdirSync(`node_modules/${name}`).filter((file) => /^(licen[cs]e|notice)/i.test(file))
    return `# ${name}\n\n${files.map((file) => fs.readFileSync(`node_modules/${name}/${file}`, 'utf8')).join('\n')}`
  }
  fs.writeFileSync('dist/THIRD-PARTY-NOTICES.txt', BUNDLED.map(notice).join('\n\n'))
  fs.chmodSync('dist/cli.cjs', 0o755)
}

fs.rmSync('dist', { recursive: true, force: true })

const common: Options = {
  entry,
  format: 'esm',
  splitting: true,
  target: 'es2023',
  silent: true,
  removeNodeProtocol: false,
}

export default defineConfig([
  common,
  { ...common, outDir: 'dist/browser', platform: 'browser', esbuildPlugins: [browserPlatform] },
  {
    ...common,
    entry: { ...entry, ...LAZY, cli: 'src/cli/main.ts' },
    outExtension: () => ({ js: '.cjs' }),
    esbuildPlugins: [lazyModules],
    plugins: [toCommonJs],
    onSuccess: async () => writeNotices(),
  },
  ...(process.env.SKIP_TYPES
    ? []
    : [{ entry, format: ['esm', 'cjs'], dts: { only: true }, silent: true } satisfies Options]),
])
