// Saves that are killed, interrupted or refused at every step.
import fs from 'node:fs'
import path from 'node:path'
import { gzipSync } from 'node:zlib'
import { describe, expect, test, vi } from 'vitest'
import { checkCase, openCase } from '../../src/entries/case'
import { editFile, FoamError } from '../../src/entries/index'
import { nodeHost } from '../../src/host/node'
import { CLI, failure, foamdict, header, read, ROOT, script, snapshot, startNode } from '../support/foamdict'
import { scratchFolder } from '../support/programs'

const field = (name) =>
  `${header(name, 'volScalarField')}dimensions [0 0 0 0 0 0 0];\ninternalField nonuniform List<scalar> 2(1 2);\nboundaryField { }\n`
const FILES = {
  'system/controlDict': `${header('controlDict')}endTime   1;\n`,
  'system/fvSchemes': `${header('fvSchemes')}a   1;\n`,
  '0/T': field('T'),
  '0/p.gz': gzipSync(field('p')),
}
const SAVE = `const own = openCase('.')
  own.control.set({ endTime: 2 }); own.document('system/fvSchemes').set('a', 2); own.document('constant/new/dict').set('a', 2)
  own.save()`
const SAVES = {
  'save, with a new folder': script(SAVE),
  'convert, which removes files too': [CLI, 'convert', '.', '--format', 'binary', '--gzip'],
  fmt: [CLI, 'fmt', 'system'],
  'set, of one file': [CLI, 'set', '0/T', 'a', '1'],
}
const JOURNAL = '.foamdict-journal'

const stepping = (args, cwd, env) =>
  startNode(['-r', `${ROOT}/fixtures/steps.cjs`, ...args], { cwd, env }).ended
const recover = (dir) => editFile(`${dir}/system/controlDict`, () => {})

/** Runs a save to its end. Gives the folder before and after, its steps, and what a kill at each would leave. */
async function everyStep(args, cwd = scratchFolder(FILES)) {
  const [before, out] = [snapshot(cwd), scratchFolder()]
  expect(await stepping(args, cwd, { SNAPSHOTS: out, STEPS: `${out}/steps` })).toMatchObject({ status: 0 })
  const steps = read(out, 'steps').trim().split('\n')
  return { before, after: snapshot(cwd), steps, killed: steps.map((_, i) => `${out}/${i}`) }
}

/** What a kill leaves when some files have been replaced, and others not. */
async function halfSaved() {
  const { before, after, steps, killed } = await everyStep(SAVES['save, with a new folder'])
  return { before, after, dir: killed[steps.findLastIndex((step) => step.startsWith('rename'))] }
}

/** `none` or `all` for a folder that is exactly as before or after, with nothing left over. */
function outcome(dir, { before, after }) {
  const now = JSON.stringify(snapshot(dir))
  return now === JSON.stringify(before) ? 'none' : now === JSON.stringify(after) ? 'all' : now
}

describe.each(Object.entries(SAVES))('%s', (_, args) => {
  test('killed at any step, it is undone or finished by the next write', async () => {
    const run = await everyStep(args)
    const outcomes = run.killed.map((dir) => (recover(dir), outcome(dir, run)))
    expect(outcomes.join(' ')).toMatch(/^(none ){5,}(all )+all$/)
  })
})

test('a recovery that is itself killed at any step is taken up again', async () => {
  const { dir, ...run } = await halfSaved()
  const { killed } = await everyStep([CLI, 'recover'], dir)
  expect(killed.length).toBeGreaterThan(10)
  expect(new Set([dir, ...killed].map((own) => (recover(own), outcome(own, run))))).toEqual(new Set(['none']))
})

test('for a power cut, each step is on disk before the one that counts on it', async () => {
  const { steps } = await everyStep(SAVES.fmt)
  const brief = steps
    .filter((step) => /^(?:fsync|rename|unlink|link) /.test(step) && !step.includes('-lock'))
    .map((step) => `${step.split(' ')[0]} ${/journal$|new$|old$|system$/.exec(step)?.[0] ?? 'other'}`)
  expect(brief).toEqual([
    ...['fsync journal', 'fsync other'],
    ...['fsync new', 'link other', 'fsync new', 'link other', 'fsync system', 'fsync journal'],
    ...['rename new', 'rename new', 'fsync system', 'fsync journal'],
    ...['unlink old', 'unlink old', 'fsync system', 'unlink journal'],
  ])
})

describe('a signal', () => {
  test.each([
    ['SIGTERM', 'convert, which removes files too', 1],
    ['SIGINT', 'fmt', 3],
    ['SIGHUP', 'set, of one file', 3],
    ['SIGINT', 'save, with a new folder', 3],
  ])('%s during %s leaves all or none, and nothing over', async (SIGNAL, name, stride) => {
    const cwd = scratchFolder(FILES)
    const [before, log] = [snapshot(cwd), `${scratchFolder()}/steps`]
    await stepping(SAVES[name], cwd, { STEPS: log })
    const run = { before, after: snapshot(cwd) }
    const count = fs.readFileSync(log, 'utf8').trim().split('\n').length
    const interrupted = async (step) => {
      const dir = scratchFolder(FILES)
      const { signal, stderr } = await stepping(SAVES[name], dir, { SIGNAL, STEP: String(step) })
      return `${signal} ${outcome(dir, run)}${stderr}`
    }
    const steps = Array.from({ length: Math.ceil(count / stride) }, (_, i) => i * stride)
    expect(new Set(await Promise.all(steps.map(interrupted)))).toEqual(
      new Set([`${SIGNAL} none`, `${SIGNAL} all`]),
    )
  })

  test('that a program listens for itself waits until the save is whole', async () => {
    const cwd = scratchFolder(FILES)
    const code = `process.on('SIGINT', () => console.log('heard')); ${SAVE}; setTimeout(() => {}, 50)`
    expect(await stepping(script(code), cwd, { SIGNAL: 'SIGINT', STEP: '9' })).toMatchObject({
      status: 0,
      stdout: 'heard\n',
    })
    expect(read(cwd, 'system/fvSchemes')).toContain('a   2')
  })
})

test('a step that the system refuses, whichever it is, leaves the files as they were', () => {
  const writes = (dir) => [
    { path: `${dir}/system/controlDict`, content: Buffer.from('new') },
    { path: `${dir}/0/T`, content: null },
    { path: `${dir}/constant/new/dict`, content: Buffer.from('new') },
    { path: `${dir}/system/fvSchemes`, content: Buffer.from('new') },
  ]
  let refused = 0
  for (const name of ['openSync', 'writeSync', 'writeFileSync', 'renameSync', 'mkdirSync']) {
    for (let step = 1, calls = 1; step <= calls; step++) {
      const dir = scratchFolder(FILES)
      const [before, call] = [snapshot(dir), fs[name]]
      const spy = vi.spyOn(fs, name).mockImplementation((...args) => {
        if (spy.mock.calls.length !== step) return call(...args)
        throw Object.assign(new Error('full'), { code: 'ENOSPC' })
      })
      let error
      try {
        nodeHost.writeFiles(writes(dir))
      } catch (caught) {
        error = caught
      }
      calls = Math.max(spy.mock.calls.length, step + Number(error !== undefined))
      spy.mockRestore()
      if (!error) continue
      refused++
      expect(error, `${name} ${step}`).toBeInstanceOf(FoamError)
      expect(snapshot(dir), `${name} ${step}`).toEqual(before)
    }
  }
  expect(refused).toBeGreaterThan(15)
})

describe('while a save is pending', () => {
  test('every command that reads says so and leaves it, and one that writes undoes it', async () => {
    const { dir: cwd, ...run } = await halfSaved()
    const pending = snapshot(cwd)
    const lines = [
      'get 0/T dimensions',
      'eval 0/T',
      'info',
      'check',
      'diff . .',
      'fmt --check .',
      'set 0/T a 1 --dry-run',
      '0/T -keywords',
    ]
    for (const line of lines) {
      const { stdout, stderr } = foamdict(line.split(' '), { cwd })
      expect((stdout + stderr).match(/warning\[unfinished-save\]/g), line).toHaveLength(1)
    }
    expect(checkCase(cwd)).toContainEqual(expect.objectContaining({ code: 'unfinished-save', file: JOURNAL }))
    expect(snapshot(cwd)).toEqual(pending)
    expect(foamdict(['set', 'system/controlDict', 'endTime', '1'], { cwd })).toMatchObject({
      status: 0,
      stderr: expect.stringMatching(/^Undid a save .* put back 2 files\.\n$/),
    })
    expect([outcome(cwd, run), foamdict(['recover'], { cwd }).stdout]).toEqual([
      'none',
      'No save is pending.\n',
    ])
  })

  test('the case reads as it was, so that the same program, run again, saves all of its changes', async () => {
    const { dir, ...run } = await halfSaved()
    expect([
      read(dir, 'system/controlDict').includes('endTime   2'),
      openCase(dir).control.get().endTime,
    ]).toEqual([true, 1])
    expect(await startNode(script(SAVE), { cwd: dir }).ended).toMatchObject({ status: 0 })
    expect(outcome(dir, run)).toBe('all')
  })

  test('a file that somebody has changed since is not overwritten', async () => {
    const { dir } = await halfSaved()
    fs.appendFileSync(`${dir}/system/controlDict`, '// mine\n')
    expect(foamdict(['recover'], { cwd: dir }).stderr).toContain('system/controlDict has been changed since')
    expect([read(dir, 'system/controlDict').endsWith('// mine\n'), fs.existsSync(`${dir}/constant`)]).toEqual(
      [true, false],
    )
  })

  test('a clone that was killed can be made again', async () => {
    const files = Object.fromEntries(
      Object.entries(FILES).map(([name, content]) => [`case/${name}`, content]),
    )
    const { killed, after } = await everyStep(script(`openCase('case').clone('copy')`), scratchFolder(files))
    const dir = killed[killed.length >> 1]
    expect(fs.existsSync(`${dir}/copy/${JOURNAL}`)).toBe(true)
    openCase(`${dir}/case`).clone(`${dir}/copy`)
    expect(snapshot(dir)).toEqual(after)
  })
})

describe('a journal', () => {
  const EMPTY = 'e3b0c44298fc1c149afbf4c8996fb92427ae41e4649b934ca495991b7852b855'
  const journal = (plan, digests = [EMPTY]) =>
    [{ format: 'foamdict-journal', version: 1, id: 'abcdefgh1234', folders: [], ...plan }, { digests }]
      .map((line) => `${JSON.stringify(line)}\n`)
      .join('')

  test('of version 1, as docs/saving.md gives it, is undone', () => {
    const dir = scratchFolder({
      [JOURNAL]: journal(
        {
          files: [
            { path: 'system/a' },
            { path: 'system/b', remove: true },
            { path: 'new/c' },
            { path: 'system/controlDict' },
          ],
          folders: ['new'],
        },
        [EMPTY, null, EMPTY, EMPTY],
      ),
      ...{ 'system/a': '', 'system/.a.abcdefgh1234-0.old': 'a', 'system/.b.abcdefgh1234-1.old': 'b' },
      ...{ 'new/c': '', 'new/.c.abcdefgh1234-2.none': '' },
      ...{
        'system/controlDict': 'a 1;',
        'system/.controlDict.abcdefgh1234-3.old': 'a 1;',
        'system/.controlDict.abcdefgh1234-3.new': '',
      },
    })
    recover(dir)
    expect(snapshot(dir)).toEqual({
      system: null,
      'system/a': 'a',
      'system/b': 'b',
      'system/controlDict': 'a 1;',
    })
  })

  test.each([
    [
      'a path above the case',
      () => journal({ files: [{ path: '../other/file' }] }),
      'could not have written',
    ],
    [
      'an absolute path',
      (top) => journal({ files: [{ path: `${top}/other/file` }] }),
      'could not have written',
    ],
    [
      'a folder above the case',
      () => journal({ files: [{ path: 'a' }], folders: ['../empty'] }),
      'could not have written',
    ],
    [
      'a path in its id',
      () => journal({ id: '/../../../x', files: [{ path: 'a' }] }),
      'could not have written',
    ],
    ['a later version', () => journal({ version: 2, files: [] }), 'has version 2'],
    ['other text', () => 'hello\n', 'is damaged'],
    ['too few digests', () => journal({ files: [{ path: 'a' }] }, []), 'is damaged'],
  ])('with %s stops the write, and nothing is touched', (_, text, message) => {
    const top = scratchFolder({
      'case/system/controlDict': '',
      'other/file': '',
      'other/.file.abcdefgh1234-0.none': '',
    })
    fs.mkdirSync(`${top}/empty`)
    fs.writeFileSync(`${top}/case/${JOURNAL}`, text(top))
    const before = snapshot(top)
    expect(failure(() => editFile(`${top}/case/system/controlDict`, (own) => own.set('a', 1)))).toMatchObject(
      {
        code: 'bad-journal',
        file: path.join(top, 'case', JOURNAL),
        message: expect.stringContaining(message),
      },
    )
    expect(snapshot(top)).toEqual(before)
  })

  test('cannot reach through a link to where no save of it has been', () => {
    const plan = {
      files: [{ path: 'out/file' }, { path: 'link' }, { path: 'out/file', remove: true }],
      folders: ['out/empty'],
    }
    const top = scratchFolder({
      'case/system/controlDict': '',
      [`case/${JOURNAL}`]: journal(plan, [EMPTY, EMPTY, EMPTY]),
      ...{
        'case/.link.abcdefgh1234-1.none': '',
        'case/.link.abcdefgh1234-1.old': 'planted',
        'other/file': '',
      },
    })
    fs.mkdirSync(`${top}/other/empty`)
    fs.symlinkSync('../other', `${top}/case/out`)
    fs.symlinkSync('../other/file', `${top}/case/link`)
    recover(`${top}/case`)
    expect(snapshot(`${top}/other`)).toEqual({ empty: null, file: '' })
  })
})
