// The examples of the README and the manual. Those of one page run in order, in a copy of the example case.
import { spawnSync } from 'node:child_process'
import fs from 'node:fs'
import path from 'node:path'
import { describe, expect, test } from 'vitest'
import { CLI, read, ROOT } from '../support/foamdict'
import { describeWith, scratchFolder } from '../support/programs'

const PAGES = [
  'README.md',
  ...fs
    .readdirSync(`${ROOT}/docs`)
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
]

/** `expression // => value` becomes an assertion. */
const asserting = (code) =>
  `import assert from 'node:assert'\n${code.replace(/^(.*) \/\/ => (.*)$/gm, 'assert.deepStrictEqual($1, $2)')}`

/** What a command is shown to print, where `...` stands for anything. */
const shown = (text) =>
  new RegExp(
    `^${text
      .trim()
      .split(/\s*\.\.\.\s*/)
      .map((part) => part.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&'))
      .join('[^]*')}$`,
  )

describeWith(['sh', 'cp'], 'examples', () => {
  const blocksOf = (page) => [...read(ROOT, page).matchAll(/^```(js|console)\n([^]*?)^```/gm)]
  test.each(PAGES.filter((page) => blocksOf(page).length > 0))('%s', (page) => {
    const project = scratchFolder({
      'node_modules/.bin/foamdict': `#!/bin/sh\nexec "${process.execPath}" "${CLI}" "$@"\n`,
    })
    const cwd = `${project}/channel`
    fs.cpSync(`${ROOT}/examples/channel`, cwd, { recursive: true })
    fs.chmodSync(`${project}/node_modules/.bin/foamdict`, 0o755)
    fs.symlinkSync(ROOT, `${project}/node_modules/foamdict`)
    const options = {
      cwd,
      encoding: 'utf8',
      env: { ...process.env, PATH: `${project}/node_modules/.bin:${process.env.PATH}` },
    }
    const blocks = blocksOf(page)
    const goesOn = (block) => block?.[1] === 'js' && !/^import /m.test(block[2])
    let script = ''
    for (const [i, [, language, code]] of blocks.entries()) {
      if (language === 'js') {
        // A block with no imports goes on from the last one that has some.
        script = (goesOn(blocks[i]) ? script : '') + code
        if (!goesOn(blocks[i + 1]))
          expect(
            spawnSync(process.execPath, ['--input-type=module', '-e', asserting(script)], options).stderr,
          ).toBe('')
      } else {
        for (const [, command, output] of code.matchAll(/^\$ (.*)\n((?:(?!\$ ).*\n)*)/gm)) {
          expect(spawnSync('sh', ['-c', `exec 2>&1; ${command}`], options).stdout.trim(), command).toMatch(
            shown(output),
          )
        }
      }
    }
  })
})

describe('links', () => {
  test.each(PAGES)('those of %s lead somewhere', (page) => {
    const anchors = (file) =>
      (read(ROOT, file).match(/^#+ .*/gm) ?? []).map((line) =>
        line
          .replace(/^#+ /, '')
          .toLowerCase()
          .replace(/[^\w -]/g, '')
          .replaceAll(' ', '-'),
      )
    const links = [
      ...read(ROOT, page)
        .replace(/```[^]*?```/g, '')
        .matchAll(/\]\((?!https?:)([^)#]*)#?([^)]*)\)/g),
    ]
    const broken = links.filter(([, name, anchor]) => {
      const file = name ? path.join(path.dirname(page), name) : page
      return !fs.existsSync(path.join(ROOT, file)) || (anchor !== '' && !anchors(file).includes(anchor))
    })
    expect(broken.map(([link]) => link)).toEqual([])
  })
})
