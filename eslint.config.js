import js from '@eslint/js'
import { builtinModules } from 'node:module'
import typescript from 'typescript-eslint'

/** The folders of `src`, lowest first. A layer imports only from itself and those before it. */
const LAYERS = [
  'diagnostics',
  'releases',
  'host',
  'bulk',
  'syntax',
  'values',
  'expressions',
  'evaluate',
  'edit',
  'fields',
  'mesh',
  'catalogue',
  'writers',
  'case',
  'check',
  'start',
  'language',
  'cli',
]
const NODE_ONLY = ['src/host/node*.ts', 'src/host/platform.ts', 'src/language/server/**', 'src/cli/**']

const builtIns = {
  group: ['node:*', ...builtinModules.map((name) => `/${name}`), '/fast-glob'],
  message: 'Only the Node host, the command line and the server touch Node; take a Host instead.',
}
const laterLayers = (layer) => ({
  regex: `^(\\.\\./)+(${[...LAYERS.slice(LAYERS.indexOf(layer) + 1), 'entries'].join('|')})(/|$)`,
  message: 'Imports point to earlier layers only (see docs/architecture.md).',
})
const otherRules = {
  regex: '^\\./|^\\.\\.(/[^.]|/?$)|/rules(/|$)',
  message: 'No rule imports another; put what they share in src/check/shared.',
}
const restrict = (...patterns) => ({ 'no-restricted-imports': ['error', { patterns }] })

export default typescript.config(
  { ignores: ['dist', 'docs/api', 'fixtures/*/', 'src/catalogue/generated'] },
  js.configs.recommended,
  typescript.configs.recommended,
  {
    rules: { eqeqeq: 'error', 'no-eval': 'error', 'no-new-func': 'error' },
  },
  { files: ['**/*.{js,mjs,cjs}'], rules: { 'no-undef': 'off' } },
  {
    files: ['src/**', 'grammar/**/*.ts'],
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      // An import that is only for a type must not tie modules into a cycle.
      '@typescript-eslint/consistent-type-imports': ['error', { disallowTypeAnnotations: false }],
    },
  },
  {
    files: ['grammar/**/*.ts'],
    rules: restrict(builtIns, { regex: '/src/', message: 'The grammar stands before every layer.' }),
  },
  ...LAYERS.flatMap((layer) => [
    { files: [`src/${layer}/**/*.ts`], rules: restrict(laterLayers(layer)) },
    { files: [`src/${layer}/**/*.ts`], ignores: NODE_ONLY, rules: restrict(laterLayers(layer), builtIns) },
  ]),
  { files: ['src/check/rules/*/*.ts'], rules: restrict(laterLayers('check'), builtIns, otherRules) },
)
