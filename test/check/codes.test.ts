// The manual's list of codes: its examples hold, and it has every code.
import fs from 'node:fs'
import { expect, test } from 'vitest'
import { checkCase } from '../../src/entries/case'
import { memoryHost } from '../../src/entries/index'
import { channelFiles, read, ROOT } from '../support/foamdict'

const page = read(ROOT, 'docs/diagnostics.md')
const rows = [
  ...page.matchAll(
    /^\| `([a-z-]+)` +\|.*\| `([^`]+)`(?: on (\S+))?: (?:add `(.*)`|`(.*)` → `(.*)`|remove) +\|$/gm,
  ),
]
const spelled = (text) => text.replaceAll('⏎', '\n').replace('<BOM>', '\uFEFF')

test.each(rows.map((row) => row.slice(1)))('%s', (code, file, release, added, old, next) => {
  const found = (changes) =>
    checkCase('/case', {
      release,
      ignore: code === 'not-checked' ? [] : ['not-checked'],
      host: memoryHost(channelFiles(changes), { cwd: '/case' }),
    })
  const known = new Set(found({}).map(({ file, line }) => `${file}:${line}`))
  const change = added
    ? (text = '') => `${text}${spelled(added)}\n`
    : old
      ? (text) => text.replace(spelled(old), () => spelled(next))
      : null
  expect(found({ [file]: change }).filter(({ file, line }) => !known.has(`${file}:${line}`))).toMatchObject([
    { code },
  ])
})

test('every code in the source is on the page', () => {
  const files = ['src', 'grammar'].flatMap((folder) =>
    fs.readdirSync(`${ROOT}/${folder}`, { recursive: true }).map((name) => `${folder}/${name}`),
  )
  const source = files
    .filter((name) => /(?<!generated)\.ts$/.test(name))
    .map((name) => read(ROOT, name))
    .join('\n')
  const used = [
    ...source.matchAll(
      /(?:code[:=] *|(?:Fault|[eE]rror|report|diagnose|#add|invalid|errorAt|problemAt)\(\s*(?:[\w.']+,\s*){0,2})'([a-z]+(?:-[a-z]+)+)'/g,
    ),
  ].map(([, code]) => code)
  expect(new Set(used).size).toBeGreaterThan(60)
  expect([...new Set(used)].filter((code) => !page.includes(`| \`${code}\``))).toEqual([])
  expect(rows.length).toBe(page.split('## Other kinds of case')[0].match(/^\| `/gm).length)
})
