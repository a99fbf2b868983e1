// Files that come with OpenFOAM, on a machine that has none.
import { describe, expect, test } from 'vitest'
import { findInstallation } from '../../src/evaluate/installations'
import { diff, evaluate, memoryHost, parse, stringify } from '../../src/entries/index'
import { resolveRelease } from '../../src/releases/release'
import { channelIn } from '../case/support'
import { add } from '../check/support'
import { brief, evaluated, expanded, failure, foamdict } from '../support/foamdict'
import { describeWith, scratchFolder } from '../support/programs'

describe.each(['com-2312', 'org-12'])('in %s', (release) => {
  const control = 'endTime 5;\nfunctions\n{\n#includeFunc mag(U)\nown { type probes; }\n}\n'
  const snappy =
    'a 1;\n#includeEtc "caseDicts/mesh.cfg"\nb $size;\nc (1 $b);\nd #calc "2*$size";\ninner { n 2; $preset; }\n'
  const cause = (action) => {
    const { code, message, line } = failure(action)
    return [code, /#include\w+ \S+(?=,)/.exec(message)?.[0], line]
  }

  test('a template stays as written, with one warning', () => {
    const dictionary = evaluated(control, { release })
    expect(brief(dictionary.diagnostics)).toEqual(['4:14 warning missing-etc'])
    expect(expanded(control, { release })).toBe(
      'endTime 5; functions { #includeFunc mag(U) own { type probes; } }',
    )
    expect(diff(dictionary, evaluated(stringify(dictionary), { release }))).toEqual([])
  })

  test('only a read that needs the template fails', () => {
    const dictionary = evaluated(control, { release })
    expect(
      ['endTime', 'functions/own/type', 'functions/other', 'deltaT'].map((path) => dictionary.get(path)),
    ).toEqual([5, 'probes', undefined, undefined])
    for (const read of [
      () => dictionary.get('functions'),
      () => dictionary.get('functions/mag(U)/type'),
      () => dictionary.getString('functions/mag(U)/result', 'fallback'),
    ])
      expect(cause(read)).toEqual(['missing-etc', '#includeFunc mag', 4])
  })

  test('what needs a variable of an absent file stays as written too, with no warning of its own', () => {
    const dictionary = evaluated(snappy, { release })
    expect(brief(dictionary.diagnostics)).toEqual(['2:13 warning missing-etc'])
    expect([dictionary.get('a'), dictionary.get('inner/n')]).toEqual([1, 2])
    for (const read of [
      () => dictionary.getNumber('b'),
      () => dictionary.getList('c'),
      () => dictionary.get('d'),
      () => dictionary.getNumber('unset', 3),
      () => dictionary.getDictionary('inner').get('unset'),
    ])
      expect(cause(read)).toEqual(['missing-etc', '#includeEtc "caseDicts/mesh.cfg"', 2])
    expect(failure(() => dictionary.get('b')).message).toContain('WM_PROJECT_DIR')
  })

  test('a variable that it could not have defined is still undefined', () => {
    for (const text of [
      '#includeFunc yPlus\na $slip;',
      'd { #includeEtc "x" }\na $slip;',
      'a $slip;\n#includeEtc "x"',
    ])
      expect(failure(() => evaluated(text, { release })).code).toBe('undefined-variable')
  })

  test('the tolerant form gives what is known', () => {
    expect(evaluated(snappy, { release, tolerant: true }).getNumber('unset', 3)).toBe(3)
  })

  test('a path from an unset WM_PROJECT_DIR is one into etc', () => {
    const text =
      'internalField 0; #include "${WM_PROJECT_DIR}/etc/caseDicts/setConstraintTypes"\n#include "$FOAM_ETC/x"'
    const dictionary = evaluated(text, { release })
    expect([dictionary.get('wedge/type'), brief(dictionary.diagnostics)]).toEqual([
      'wedge',
      ['2:10 warning missing-etc'],
    ])
  })

  test('an installation shows a name to be wrong', () => {
    const options = { release, files: { '/of/etc/bashrc': '' }, env: { WM_PROJECT_DIR: '/of' } }
    expect(failure(() => evaluated(control, options)).code).toBe('missing-include')
  })

  test('an edit leaves the include alone', () => {
    const document = parse(control, { release, env: {} })
    document.set('functions/own/type', 'sets')
    expect(String(document)).toBe(control.replace('probes', 'sets'))
  })
})

describe('the case model', () => {
  const calling = (release, lines, more = {}) =>
    channelIn(release, { 'system/controlDict': add(`functions\n{\n${lines}\n}`), ...more })

  test("knows a template's type, arguments and presets", () => {
    const { functions } = calling(
      'org-12',
      '#includeFunc patchAverage(name=mean, patch=inlet, p)\nmean { log no; }',
    )
    expect(functions.names()).toEqual(['mean'])
    expect(functions.get('mean')).toMatchObject({
      type: 'surfaceFieldValue',
      operation: 'areaAverage',
      patch: 'inlet',
      fields: ['p'],
      log: false,
    })
  })

  test("knows the type of the case's own template from the file that it includes", () => {
    const own = {
      'system/taps':
        'fields (p);\n#includeEtc "caseDicts/postProcessing/probes/probes.cfg"\nwriteInterval 5;',
    }
    expect(calling('com-2312', '#includeFunc taps', own).functions.get('taps')).toMatchObject({
      type: 'probes',
      fields: ['p'],
      writeInterval: 5,
    })
  })
})

describe('the command line', () => {
  const text = 'endTime 5;\nx #codeStream { code #{ #}; };\nfunctions\n{\n#includeFunc yPlus\n}\n'
  const cwd = () =>
    scratchFolder({ a: text, b: text.replace('5', '6'), slip: text.replace('yPlus', 'yPluss') })

  test('diff and set say nothing of what stays as written', () => {
    expect(foamdict(['diff', 'a', 'b'], { cwd: cwd() })).toMatchObject({
      stdout: '~ endTime: 5 -> 6\n',
      stderr: '',
    })
    expect(foamdict(['set', 'a', 'endTime', '7'], { cwd: cwd() })).toMatchObject({ status: 0, stderr: '' })
  })

  test('a misspelt template is an error', () => {
    expect(foamdict(['eval', 'slip'], { cwd: cwd() })).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('Did you mean yPlus?'),
    })
  })

  test("an installation of the case's release is found, and only by the command line", () => {
    const call = '/* Version: 9 */ #includeFunc mine\n'
    const HOME = scratchFolder({
      'OpenFOAM/OpenFOAM-9/etc/caseDicts/postProcessing/mine': 'type found;',
      dict: call,
    })
    expect(foamdict(['get', 'dict', 'mine/type'], { cwd: HOME, env: { HOME } }).stdout).toBe('found\n')
    expect(evaluate(call, { env: { HOME } }).has('mine')).toBe(false)
  })
})

test.each([
  ['com-2312', '/usr/lib/openfoam/openfoam2312'],
  ['com-2312', '/home/me/OpenFOAM/OpenFOAM-v2312'],
  ['org-11', '/opt/openfoam11'],
  ['com-2412', '/conda'],
])('%s is found in %s, and is no other release', (release, folder) => {
  const files = {
    [`${folder}/etc/caseDicts/x`]: '',
    [`${folder}/etc/bashrc`]: 'export WM_PROJECT_VERSION=v2412',
  }
  const find = (name) =>
    findInstallation(memoryHost(files), { HOME: '/home/me', CONDA_PREFIX: '/conda' }, resolveRelease(name))
  expect([find(release), find('com-2006')]).toEqual([`${folder}/etc`, undefined])
})

describeWith('foamDictionary', "Debian's installation", () => {
  test('is found for v1912', () => {
    const input = '#includeFunc yPlus\n'
    expect(foamdict(['get', '-', 'yPlus/type', '--release', 'com-1912'], { input }).stdout).toBe('yPlus\n')
  })
})
