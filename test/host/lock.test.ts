// Processes that write to one case at the same time.
import { once } from 'node:events'
import fs from 'node:fs'
import { describe, expect, onTestFinished, test } from 'vitest'
import { editFile, evaluateFile, readHeader } from '../../src/entries/index'
import { CLI, copyChannel, failure, foamdict, read, script, snapshot, startNode } from '../support/foamdict'
import { scratchFolder } from '../support/programs'

const range = (count) => Array.from({ length: count }, (_, i) => i)
const keysIn = (file) =>
  evaluateFile(file)
    .keys()
    .filter((key) => key.startsWith('key'))
    .sort()
const hidden = (dir) => Object.keys(snapshot(dir)).filter((name) => /(?:^|\/)\./.test(name))

/** Runs some Node command lines at once. All must succeed. */
async function race(cwd, lines) {
  const results = await Promise.all(lines.map((args) => startNode(args, { cwd }).ended))
  expect(results.filter(({ status }) => status !== 0)).toEqual([])
  expect(hidden(cwd)).toEqual([])
}

/** A process that holds the lock of a case until its standard input ends, and then sets `held`. */
async function holder(cwd) {
  const own = startNode(
    script(
      `editFile('system/controlDict', (file) => { console.log('held'); fs.readFileSync(0); file.set('held', 1) })`,
    ),
    { cwd },
  )
  onTestFinished(() => void own.child.kill('SIGKILL'))
  await once(own.child.stdout, 'data')
  return own
}

describe('edits at the same time all survive', () => {
  test('set, and foamDictionary’s flags', async () => {
    const cwd = copyChannel()
    const line = (i) =>
      i % 2
        ? [CLI, 'set', 'system/controlDict', `key${i}`, '1']
        : [CLI, 'system/controlDict', '-entry', `key${i}`, '-set', '1']
    await race(cwd, range(24).map(line))
    expect(keysIn(`${cwd}/system/controlDict`)).toHaveLength(24)
  })

  test('a counter that four programs raise, with editFile and with save', async () => {
    const cwd = copyChannel({ 'system/parameters': (text) => `${text}count 0;\n` })
    const raise = `(file) => file.set('count', file.evaluate().getNumber('count') + 1)`
    const edits = `for (let i = 0; i < 40; i++) editFile('system/parameters', ${raise})`
    // A save that would lose another's edit is refused, and the program tries again.
    const saves = `for (let done = 0; done < 40; ) {
      const own = openCase('.'); (${raise})(own.document('system/parameters'))
      try { own.save(); done++ } catch (error) { if (error.diagnostics[0].code !== 'changed-on-disk') throw error }
    }`
    await race(cwd, [edits, saves, edits, saves].map(script))
    expect(evaluateFile(`${cwd}/system/parameters`).get('count')).toBe(160)
  })

  test('set beside fmt, check --fix, convert and blend', async () => {
    const cwd = copyChannel({
      '0/U': (text) => text.replace('noSlip', 'noslip').replace('dimensions   ', 'dimensions'),
    })
    const others = [
      'fmt 0 system',
      'check --fix',
      'convert . --format binary',
      'blend --field U --schemes linear upwind --factor 1',
    ]
    const sets = (file) => range(3).map((i) => `set ${file} key${i}=1`)
    const lines = others.flatMap((line, i) => [
      line,
      ...[sets('0/U'), sets('system/fvSchemes')].flat().slice(2 * i, 2 * i + 2),
    ])
    await race(
      cwd,
      lines.map((line) => [CLI, ...line.split(' ')]),
    )
    for (const file of ['0/U', 'system/fvSchemes']) expect(keysIn(`${cwd}/${file}`)).toHaveLength(3)
    expect(read(cwd, '0/U')).toMatch(/dimensions {6}\[[^]*noSlip/)
    expect(readHeader(`${cwd}/0/U`).format).toBe('binary')
    expect(read(cwd, 'system/fvSchemes')).toContain('localBlended')
  })

  test('a file that two cases share through links, and one in no case', async () => {
    const cwd = scratchFolder({ 'common/dict': '', 'a/system/controlDict': '', 'b/system/controlDict': '' })
    for (const name of ['a', 'b']) fs.symlinkSync('../../common/dict', `${cwd}/${name}/system/dict`)
    const edits = (file, who) =>
      `for (let i = 0; i < 25; i++) editFile('${file}', (own) => own.set('key${who}x' + i, 1))`
    await race(cwd, ['a/system/dict', 'b/system/dict', 'common/dict'].map(edits).map(script))
    expect(keysIn(`${cwd}/common/dict`)).toHaveLength(75)
  })

  test('an edit inside another may change other files, but its own is not overwritten', () => {
    const cwd = scratchFolder({ 'system/a': '', 'system/b': '' })
    const nested = (inner) =>
      editFile(`${cwd}/system/a`, (outer) => {
        editFile(`${cwd}/system/${inner}`, (own) => own.set(`key${inner}`, 1))
        outer.set('outer', inner)
      })
    nested('b')
    expect(failure(() => nested('a')).code).toBe('changed-on-disk')
    expect(evaluateFile(`${cwd}/system/a`).toJSON()).toEqual({ outer: 'b', keya: 1 })
    expect(hidden(cwd)).toEqual([])
  })
})

describe('the holder of the lock', () => {
  const set = (cwd, seconds) =>
    foamdict(['set', 'system/controlDict', 'key', '1'], { cwd, env: { FOAMDICT_LOCK_WAIT: seconds } })

  test('is waited for, for as long as the error says; reading goes on', async () => {
    const cwd = copyChannel()
    const { child, ended } = await holder(cwd)
    expect(set(cwd, '0.2')).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(
        new RegExp(`^system/controlDict:1:1 error\\[locked\\] Process ${child.pid} .* within 0.2 s`),
      ),
    })
    expect(foamdict(['get', 'system/controlDict', 'endTime'], { cwd })).toEqual({
      status: 0,
      stdout: '100\n',
      stderr: '',
    })
    const waiter = startNode([CLI, 'set', 'system/controlDict', 'key', '1'], { cwd })
    child.stdin.end()
    await Promise.all([ended, waiter.ended])
    expect(evaluateFile(`${cwd}/system/controlDict`).toJSON()).toMatchObject({ held: 1, key: 1 })
  })

  test('is taken over at once if it is dead, even before its parent has noticed', async () => {
    const cwd = copyChannel()
    const { child } = await holder(cwd)
    child.kill('SIGKILL')
    expect(set(cwd, '5')).toMatchObject({ status: 0, stderr: '' })
    expect(hidden(cwd)).toEqual([])
  })

  test.runIf(process.platform === 'linux')('is dead if its id now belongs to a later process', async () => {
    const cwd = copyChannel()
    await holder(cwd)
    const [ticket] = hidden(cwd).slice(1)
    fs.renameSync(`${cwd}/${ticket}`, `${cwd}/${ticket.replace(/(\/\d+)\.\d+/, '$1.1')}`)
    expect(set(cwd, '0').status).toBe(0)
  })

  test('on another machine counts as alive until its ticket has been silent for 20 s', () => {
    const ticket = '.foamdict-lock/4194304.77.ab12.x@node7'
    const cwd = copyChannel({ [ticket]: '' })
    expect(set(cwd, '0').stderr).toContain('Process 4194304 on node7')
    const past = new Date(Date.now() - 21_000)
    fs.utimesSync(`${cwd}/${ticket}`, past, past)
    expect([set(cwd, '0').status, hidden(cwd)]).toEqual([0, []])
  })

  test('writes nothing once it has been taken over', async () => {
    const cwd = copyChannel()
    const before = snapshot(cwd)
    const { child, ended } = await holder(cwd)
    fs.rmSync(`${cwd}/.foamdict-lock`, { recursive: true })
    child.stdin.end()
    expect((await ended).stderr).toContain('error[locked] Another process took the lock over')
    expect(snapshot(cwd)).toEqual(before)
  })
})
