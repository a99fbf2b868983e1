import { describe, expect, test } from 'vitest'
import { memoryHost } from '../../src/entries/index'
import { createLanguageService } from '../../src/entries/language-service'
import { channelFiles, failure } from '../support/foamdict'
import { documentOf, editor, uriOf } from './support'

const ask = (feature) => (name, old, marked, options?) => {
  const { service, uri, position } = editor(name, old, marked, options)
  return service[feature](uri, position)
}
const codes = (service, name) => service.diagnostics(uriOf(name)).map(({ code }) => code)
const places = (locations) =>
  locations.map(({ uri, range }) => `${uri.slice(uriOf('').length)}:${range.start.line + 1}`).sort()

describe('diagnostics', () => {
  test('the example case has none', () => {
    const { service } = editor('0/U', '', '')
    expect(Object.keys(channelFiles()).flatMap((name) => codes(service, name))).toEqual([])
  })

  test.each([
    ['system/parameters', 'speed  ', 'velocity  ', '0/U', 'undefined-variable'],
    ['constant/polyMesh/boundary', 'outlet', 'exit', '0/p', 'missing-condition'],
    ['constant/turbulenceProperties', 'kOmegaSST', 'kEpsilon', 'system/fvSchemes', 'missing-scheme'],
  ])(
    'an unsaved change to %s shows in what depends on it, until it is closed',
    (name, old, next, dependent, code) => {
      const { service, uri } = editor(name, old, next)
      expect(codes(service, dependent)).toContain(code)
      service.close(uri)
      expect(codes(service, dependent)).toEqual([])
    },
  )

  test('a fragment is judged where it is included', () => {
    const files = {
      '0/U': (text) => text.replace('type            noSlip;', '#include "wall"'),
      '0/wall': '',
    }
    const { service, uri } = editor('0/wall', '', 'type fixedValeu; value uniform ($speed 0 0);', { files })
    expect(service.diagnostics(uri)).toMatchObject([
      { code: 'unknown-type', range: { start: { line: 0, character: 5 } } },
    ])
  })

  test('a dead branch is greyed', () => {
    const { service, uri, text } = editor('system/parameters', '', '#if false\nx 1;\n#else\nx 2;\n#endif\n')
    const [hint] = service.diagnostics(uri)
    expect([hint.tags, documentOf(text).getText(hint.range)]).toEqual([[1], 'x 1;'])
  })

  test('positions count UTF-16 units, with CRLF', () => {
    const service = createLanguageService({ host: memoryHost({}) })
    service.update('untitled:1', 'a 1;\r\n/* 😀 */ b $aa; c $a;\r\n')
    expect(service.diagnostics('untitled:1')[0].range).toEqual({
      start: { line: 1, character: 11 },
      end: { line: 1, character: 14 },
    })
    expect(service.definition('untitled:1', { line: 1, character: 19 })).toMatchObject([
      { uri: 'untitled:1', range: { start: { line: 0 } } },
    ])
  })
})

describe('completion', () => {
  test.each([
    ['system/controlDict', 'startTime;', 'lat‸;', ['latestTime', 'firstTime'], []],
    ['system/controlDict', '', 'purge‸', ['purgeWrite', 'functions'], ['endTime']],
    ['0/U', 'noSlip', '‸', ['slip', 'movingWallVelocity'], ['totalPressure', 'empty']],
    ['0/k', 'zeroGradient', '‸', ['inletOutlet'], ['kqRWallFunction', 'noSlip']],
    [
      '0/p',
      'outlet\n    {\n        type            fixedValue;\n        value           uniform 0;\n    }',
      'out‸',
      ['outlet'],
      ['inlet'],
    ],
    ['system/fvSchemes', 'linearUpwind grad(U);', '‸', ['linearUpwind', 'limitedLinearV'], ['Gauss']],
    ['system/fvSchemes', 'grad(U);', '‸', ['grad(U)'], ['upwind']],
    ['system/fvSolution', 'GaussSeidel', '‸', ['DICGaussSeidel'], ['PCG']],
    ['system/controlDict', '', 'functions { f { type forces; patches (‸); } }', ['walls', 'inlet'], ['U']],
    ['system/controlDict', '', 'functions { f { type probes; fields (‸', ['U', 'omega'], ['walls']],
    ['constant/fvOptions', '', 'a { type limitVelocity; cellZone ‸', ['core'], []],
    ['0/U', '$speed', '$‸', ['speed', 'height'], ['boundaryField']],
    ['0/U', '#include "', '#inc‸\n#include "', ['#include', '#if'], ['#calc']],
    ['0/k', 'sqr', 'sq‸', ['sqrt', 'degToRad'], []],
    ['0/U', 'system/parameters', 'system/‸', ['parameters'], ['U']],
  ])('%s: %j as %j', (name, old, marked, offered, withheld) => {
    const labels = ask('completion')(name, old, marked).map(({ label }) => label)
    expect(labels).toEqual(expect.arrayContaining(offered))
    expect(labels.filter((label) => withheld.includes(label))).toEqual([])
  })

  test('a condition brings its required keys', () => {
    const { textEdit } = ask('completion')('0/U', 'zeroGradient', 'inl‸').find(
      ({ label }) => label === 'inletOutlet',
    )
    expect(textEdit.newText).toBe('inletOutlet;\ninletValue      uniform ${1:(0 0 0)}')
  })
})

describe('hover', () => {
  test.each([
    ['0/U', '$speed', '$sp‸eed', /```\n2\n```[^]*speed 2;.*parameters:4/],
    ['0/k', '#eval', '#ev‸al', /0\.015/],
    ['0/U', '[0 1', '[0‸ 1', /m\/s|m s\^-1/],
    ['system/fvSolution', 'relTol', 'rel‸Tol', /relTol: scalar, default 0/],
    ['0/p', '    walls', '    "(wa‸lls|inlet)"', /Applies to[^]*walls[^]*another entry wins[^]*inlet/],
    ['0/U', 'noSlip', 'noS‸lip', /Zero velocity/],
    ['system/parameters', '', 's "``` [x](command:y)"; t $‸s;', /^````\n"``` \[x\]\(command:y\)"\n````/],
  ])('%s: %j as %j', (name, old, marked, expected) =>
    expect(ask('hover')(name, old, marked).contents.value).toMatch(expected),
  )
})

describe('navigation', () => {
  test('definition and references cross includes', () => {
    expect(places(ask('definition')('0/U', '$speed', '$sp‸eed'))).toEqual(['system/parameters:4'])
    expect(places(ask('references')('system/parameters', 'speed', 'sp‸eed'))).toEqual([
      '0/U:13',
      '0/k:13',
      '0/omega:13',
      'system/parameters:4',
    ])
  })

  test('a variable is renamed wherever it is used', () => {
    const { service, uri, position, after } = editor('0/U', '$speed', '$sp‸eed')
    const files = after(service.rename(uri, position, 'Uinlet').edit)
    expect([
      files['0/k'].includes('$intensity*$Uinlet'),
      Object.values(files).join().includes('speed'),
    ]).toEqual([true, false])
    expect(failure(() => service.rename(uri, position, 'height')).message).toContain('already is')
  })

  test('a patch is renamed across the case, with word of the patterns that it leaves', () => {
    const files = {
      '0/p': (text) => text.replace('    walls', '    "wall.*"'),
      'system/controlDict': (text) =>
        `${text}functions { f { type forces; libs (forces); patches (walls); rho rhoInf; rhoInf 1; CofR (0 0 0); } }`,
    }
    const { service, uri, position, after } = editor('0/U', 'walls', 'wa‸lls', { files })
    const { edit, notes } = service.rename(uri, position, 'plates')
    expect(Object.keys(after(edit)).sort()).toEqual([
      '0/U',
      '0/k',
      '0/nut',
      '0/omega',
      'constant/polyMesh/boundary',
      'system/blockMeshDict',
      'system/controlDict',
    ])
    expect(notes).toEqual([expect.stringMatching(/^"wall\.\*" \(0\/p:\d+\) will stop matching/)])
  })
})

test('the quick fix for a patch with no condition mends the file', () => {
  const { service, uri, after } = editor('0/U', /\n {4}walls[^}]*\}\n/, '\n')
  const [{ range }] = service.diagnostics(uri)
  service.update(uri, after(service.codeActions(uri, range)[0].edit)['0/U'])
  expect(service.diagnostics(uri)).toEqual([])
})

test('nothing but the case and its includes is read', () => {
  const host = memoryHost(
    {
      ...channelFiles({ Allrun: '#!/bin/sh\n. ../tools\ncp ../other/0/U 0\n' }),
      '/other/0/U': '',
      '/tools': '',
    },
    { cwd: '/case' },
  )
  const opened = new Set()
  const spy =
    (method) =>
    (path, ...rest) => (opened.add(path), host[method](path, ...rest))
  const reading = Object.keys(host).filter((method) => /^read/.test(method))
  const service = createLanguageService({
    host: { ...host, ...Object.fromEntries(reading.map((method) => [method, spy(method)])) },
  })
  service.diagnostics(uriOf('0/U'))
  expect([opened.has('/case/0/p'), [...opened].filter((path) => !/^\/case(\/|$)/.test(path))]).toEqual([
    true,
    [],
  ])
})
