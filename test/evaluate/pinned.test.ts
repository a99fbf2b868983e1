// foamdict.json.
import Ajv from 'ajv'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { checkCase, openCase } from '../../src/entries/case'
import { evaluateFile, memoryHost } from '../../src/entries/index'
import { SETTINGS_SHAPE } from '../../src/evaluate/pinned'
import { add, swap } from '../check/support'
import { editor } from '../language/support'
import { runs } from '../support/arbitraries'
import { fixture } from '../support/fixtures'
import { channelFiles, failure, foamdict, header, read, ROOT } from '../support/foamdict'
import { RELEASES } from '../support/flows'
import { scratchFolder } from '../support/programs'

const json = JSON.stringify
const hostWith = (changes) => memoryHost(channelFiles(changes), { cwd: '/case' })
const textIn = (host, path) => new TextDecoder().decode(host.readFile(path))
const codes = (host, options = {}) => checkCase('/case', { host, ...options }).map(({ code }) => code)

test('the library, the command line and the editor take the release from it, and an option overrides it', () => {
  const pin = { 'foamdict.json': json({ release: 'org-9' }) }
  const host = hostWith(pin)
  expect(evaluateFile('0/U', { host }).release).toBe('org-9')
  expect([openCase('.', { host }).release, openCase('.', { host, release: 'com-2312' }).release]).toEqual([
    'org-9',
    'com-2312',
  ])
  expect(foamdict(['info'], { cwd: scratchFolder({ ...pin, 'system/controlDict': '' }) }).stdout).toMatch(
    /^Release +org-9\nBecause .*foamdict.json/,
  )
  const { service, uri } = editor('0/k', '', '', { files: pin })
  expect(service.diagnostics(uri).map(({ code }) => code)).toContain('unsupported-syntax')
})

test('of each setting, the nearest file counts, and its paths start beside it', () => {
  const host = hostWith({
    '/foamdict.json': json({ release: 'com-2006', etcDirs: ['shelf/etc'] }),
    '/shelf/etc/limits': 'most 4;',
    'foamdict.json': json({ release: 'com-2312' }),
    'system/dict': '#includeEtc "limits"',
  })
  const dictionary = evaluateFile('system/dict', { host })
  expect([dictionary.release, dictionary.get('most')]).toEqual(['com-2312', 4])
  expect(
    evaluateFile('0/U', { host: hostWith({ '/foamdict.json': '{' }), includeRoots: ['/case'] }).release,
  ).toBe('com-2506')
})

test('every setting of the first version is heeded', () => {
  const changes = {
    '0/U': swap('noSlip;', 'slidingWall; speed fast;'),
    'system/controlDict': add('writePrecision 7;'),
    'system/dict': '#includeEtc "limits"',
    'etc/limits': 'most 4;',
  }
  const host = hostWith({ ...changes, 'foamdict.json': fixture('dictionaries/foamdict-1.json') })
  expect(codes(hostWith(changes))).toEqual(['unknown-type', 'duplicate-keyword'])
  expect(codes(host)).toEqual(['wrong-type'])
  expect(codes(host, { ignore: [] })).toEqual(['wrong-type', 'duplicate-keyword'])
  expect(evaluateFile('system/dict', { host }).get('most')).toBe(4)
  const foamCase = openCase('.', { host })
  expect(foamCase.release).toBe('com-2312')
  expect(failure(() => foamCase.field('U').setCondition('walls', { type: 'slidingWall' })).message).toContain(
    'needs the entry speed',
  )
})

describe('a faulty file', () => {
  test.each([
    ['{\n  "release": "org-9"\n  "ignore": []\n}', '3:3 This is not JSON: comma expected.'],
    ['{ "release": "v2312" }', '1:14 There is no release "v2312".'],
    ['{ "release": 2312 }', '1:14 Expected release to be text'],
    ['{ "ignore": "a" }', '1:13 Expected ignore to be a list'],
    ['{ "types": { "fvOption": [{}] } }', '1:27 Expected each of fvOption to have "name".'],
    ['[]', '1:1 Expected the file to be an object'],
    ['['.repeat(10_000), '1:501 The nesting'],
  ])('%.40s', (text, said) => {
    const host = hostWith({ 'foamdict.json': text })
    const { file, line, column, code, message } = failure(() => evaluateFile('0/U', { host }))
    expect([file, code, `${line}:${column} ${message}`.slice(0, said.length)]).toEqual([
      '/case/foamdict.json',
      'bad-settings',
      said,
    ])
    expect(codes(host)).toEqual(['bad-settings'])
  })

  test('a setting of a later foamdict is only a warning', () => {
    const host = hostWith({ 'foamdict.json': '\uFEFF// pinned\r\n{ "release": "com-2312", "ignores": [], }' })
    expect(openCase('.', { host }).release).toBe('com-2312')
    expect(checkCase('.', { host })).toMatchObject([
      { severity: 'warning', message: 'There is no setting ignores. Did you mean ignore?' },
    ])
  })

  test('the editor shows it in controlDict', () => {
    const { service, uri } = editor('system/controlDict', '', '', {
      files: { 'foamdict.json': '{ "release": 9 }' },
    })
    expect(service.diagnostics(uri)).toMatchObject([
      { code: 'bad-settings', message: expect.stringContaining('foamdict.json:1') },
    ])
  })

  test('no value of a setting makes a check throw', () => {
    const member = fc.constantFrom(
      'keys',
      'oneOf',
      'coeffs',
      'extends',
      'args',
      'aliases',
      'valueTypes',
      'roles',
    )
    const law = fc.property(member, fc.jsonValue({ maxDepth: 2 }), (name, value) => {
      const types = { patchField: [{ name: 'noSlip', [name]: value }] }
      expect(
        codes(hostWith({ 'foamdict.json': json({ types }) })).filter(
          (code) => code !== 'bad-settings' && code !== 'wrong-rank' && code !== 'missing-entry',
        ),
      ).toEqual([])
    })
    fc.assert(law, runs(25))
  })
})

describe('the schema', () => {
  const schema = JSON.parse(read(ROOT, 'schema/foamdict.schema.json'))
  const isValid = new Ajv({ strict: false }).compile(schema)

  test('takes every release, and the first version', () => {
    expect([...RELEASES, 'com', 'com-2612', 'org-15'].filter((release) => !isValid({ release }))).toEqual([])
    expect(['com-1906', 'org-6', '2312'].filter((release) => isValid({ release }))).toEqual([])
    expect(isValid(JSON.parse(fixture('dictionaries/foamdict-1.json')))).toBe(true)
  })

  test('has the members that are read', () => {
    const type = SETTINGS_SHAPE.members().types.each.list
    const pairs = [
      [SETTINGS_SHAPE, schema],
      [type, schema.definitions.type],
      [type.members().keys.each, schema.definitions.key],
      [type.members().args.list, schema.definitions.argument],
    ]
    for (const [{ members, needs }, { properties, required }] of pairs)
      expect([Object.keys(members()).sort(), needs]).toEqual([Object.keys(properties).sort(), required])
  })
})

describe('a case that is saved with a release', () => {
  const saved = (release, changes) => {
    const host = hostWith(changes)
    const foamCase = openCase('.', { host, release })
    foamCase.control.set({ endTime: 7 })
    expect(foamCase.save()).toEqual(['system/controlDict'])
    return host
  }

  test('reopens as that release, whatever is sourced', () => {
    const reopened = (release) =>
      openCase('.', { host: saved(release, {}), env: { FOAM_API: '2106' } }).release
    expect(RELEASES.map(reopened)).toEqual(RELEASES)
  })

  test('gets no file where it shows that release already, where none was named, or where nothing is saved', () => {
    const banner = { 'system/controlDict': (text) => `/* Version: v2312 */\n${text}` }
    const untouched = hostWith({})
    openCase('.', { host: untouched, release: 'com-1912' }).save()
    const hosts = [
      saved('com-2312', banner),
      saved('com-2312', { '/foamdict.json': json({ release: 'com-2312' }) }),
      saved(undefined, {}),
      untouched,
    ]
    expect(hosts.filter((host) => host.stat('/case/foamdict.json'))).toEqual([])
  })

  test('keeps all else of the file that it has', () => {
    const text = '\uFEFF{\r\n\t// ours\r\n\t"ignore": ["a"],\r\n\t"release": "org-9"\r\n}'
    const host = saved('com-1912', { 'foamdict.json': text })
    expect(host.readFile('/case/foamdict.json')).toEqual(
      new TextEncoder().encode(text.replace('org-9', 'com-1912')),
    )
  })

  test('saves nothing if that file is faulty', () => {
    const host = hostWith({ 'foamdict.json': '{' })
    const foamCase = openCase('.', { host, release: 'com-1912' })
    foamCase.control.set({ endTime: 7 })
    expect(failure(() => foamCase.save()).code).toBe('bad-settings')
    expect(textIn(host, '/case/system/controlDict')).toBe(channelFiles()['system/controlDict'])
  })

  test('is built from nothing and cloned, and both reopen so', () => {
    const host = memoryHost({ 'system/controlDict': header('controlDict') }, { cwd: '/case' })
    const foamCase = openCase('.', { host, release: 'com-1912' })
    foamCase.turbulence.set({ simulationType: 'RAS', model: 'kEpsilon' })
    foamCase.clone('/copy')
    foamCase.save()
    expect(['/case', '/copy'].map((dir) => openCase(dir, { host }).release)).toEqual(['com-1912', 'com-1912'])
  })

  test('a clone keeps the release that only the log showed', () => {
    const host = hostWith({ 'log.simpleFoam': 'Build  : _1a OPENFOAM=2112\nExec   : simpleFoam\n' })
    openCase('.', { host }).clone('/copy')
    expect(openCase('/copy', { host }).release).toBe('com-2112')
  })
})
