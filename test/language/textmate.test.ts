import fs from 'node:fs'
import { createRequire } from 'node:module'
import { expect, test } from 'vitest'
import oniguruma from 'vscode-oniguruma'
import textmate from 'vscode-textmate'
import { read, ROOT } from '../support/foamdict'

await oniguruma.loadWASM(
  fs.readFileSync(createRequire(import.meta.url).resolve('vscode-oniguruma/release/onig.wasm')),
)
const registry = new textmate.Registry({
  onigLib: Promise.resolve({
    createOnigScanner: (patterns) => new oniguruma.OnigScanner(patterns),
    createOnigString: (text) => new oniguruma.OnigString(text),
  }),
  loadGrammar: async (scope) =>
    scope === 'source.openfoam' ? JSON.parse(read(ROOT, 'grammar/openfoam.tmLanguage.json')) : null,
})
const grammar = await registry.loadGrammar('source.openfoam')

test.each([
  ['a 1; // note', 'note', 'comment'],
  ['a "b // c";', 'c', 'string'],
  ['tolerance 1e-7;', '1e-7', 'constant.numeric'],
  ['a ${../b};', 'b', 'variable'],
  ['#include "x"', 'include', 'keyword'],
  ['code #{ a; #}; n 2;', '2', 'constant.numeric'],
  ['x #eval{ sqrt($a) };', '$a', 'variable'],
])('in %s, %s is %s', (line, word, scope) => {
  const { scopes } = grammar
    .tokenizeLine(line, textmate.INITIAL)
    .tokens.findLast(({ startIndex }) => startIndex <= line.lastIndexOf(word))
  expect(scopes.at(-1).slice(0, scope.length)).toBe(scope)
})
