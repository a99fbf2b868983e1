import { spawnSync } from 'node:child_process'
import fs from 'node:fs'
import path from 'node:path'
import { gunzipSync, gzipSync } from 'node:zlib'
import { expect, test } from 'vitest'
import { editFile, evaluateFile, foam, writeDictionary } from '../../src/entries/index'
import { CLI, failure, read } from '../support/foamdict'
import { describeWith, scratchFolder } from '../support/programs'

const setB = (document) => document.set('b', 3)

test.each(
  Object.entries({
    'UTF-8 with a mark and CRLF': (text) => Buffer.from(`\uFEFF${text.replaceAll('\n', '\r\n')}`),
    'UTF-16': (text) => Buffer.from(`\uFEFF${text}`, 'utf16le'),
    'UTF-16, big-endian': (text) => Buffer.from(`\uFEFF${text}`, 'utf16le').swap16(),
    'Latin-1': (text) => Buffer.from(text, 'latin1'),
    GBK: (text) => Buffer.from(text.replace('é', '\xd6\xd0\xce\xc4'), 'latin1'),
  }),
)('a file in %s keeps its other bytes', (_, encode) => {
  const file = path.join(scratchFolder({ dict: encode('a 1; // café\nb 2;\n') }), 'dict')
  expect(editFile(file, setB)).toBe(true)
  expect(fs.readFileSync(file)).toEqual(encode('a 1; // café\nb 3;\n'))
})

test('the mode, a symbolic link and gzip are kept', () => {
  const folder = scratchFolder({ 'shared/dict': 'b 2;', 'U.gz': gzipSync('b 2;') })
  fs.chmodSync(path.join(folder, 'shared/dict'), 0o640)
  fs.symlinkSync('shared/dict', path.join(folder, 'link'))
  editFile(path.join(folder, 'link'), setB)
  editFile(path.join(folder, 'U'), setB)
  expect(fs.lstatSync(path.join(folder, 'link')).isSymbolicLink()).toBe(true)
  expect(fs.statSync(path.join(folder, 'shared/dict')).mode & 0o777).toBe(0o640)
  expect(read(folder, 'shared/dict')).toBe('b 3;')
  expect(String(gunzipSync(fs.readFileSync(path.join(folder, 'U.gz'))))).toBe('b 3;')
  expect(fs.readdirSync(folder).sort()).toEqual(['U.gz', 'link', 'shared'])
})

test('an edit that changes nothing, or fails half way, does not write', () => {
  const file = path.join(scratchFolder({ dict: 'a 1; b 3;' }), 'dict')
  const { ino, mtimeMs } = fs.statSync(file)
  expect(editFile(file, setB)).toBe(false)
  expect(editFile(file, (document) => document.set('b', 4).set('b', 3))).toBe(false)
  expect(failure(() => editFile(file, (document) => document.set('b', 4).set('a/x', 1))).code).toBe(
    'cannot-edit',
  )
  expect(fs.statSync(file)).toMatchObject({ ino, mtimeMs })
})

describeWith('sh', 'with no room to write', () => {
  test('the file stays as it was, and nothing is left beside it', () => {
    const text = `b 2;\n// ${'x'.repeat(100_000)}\n`
    const cwd = scratchFolder({ dict: text })
    const { status, stderr } = spawnSync(
      'sh',
      ['-c', 'ulimit -f 8; exec "$0" "$1" set dict b 3', process.execPath, CLI],
      { cwd, encoding: 'utf8' },
    )
    expect([status, stderr]).toEqual([
      1,
      expect.stringMatching(/^dict:1:1 error\[unwritable-file.*limit on file size/),
    ])
    expect([fs.readdirSync(cwd), read(cwd, 'dict')]).toEqual([['dict'], text])
  })
})

test('writeDictionary makes a header from the path and the content', () => {
  const folder = scratchFolder({ 'system/controlDict': '' })
  const field = {
    dimensions: foam`[0 1 -1 0 0 0 0]`,
    internalField: foam`uniform ${[1, 0, 0]}`,
    boundaryField: {},
  }
  expect(writeDictionary(path.join(folder, '0/U'), field)).toBe(true)
  expect(evaluateFile(path.join(folder, '0/U')).get('FoamFile')).toMatchObject({
    class: 'volVectorField',
    location: '0',
    object: 'U',
    format: 'ascii',
  })
  expect(writeDictionary(path.join(folder, '0/U'), field)).toBe(false)
})
