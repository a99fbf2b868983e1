// The forms of foamDictionary call that the Allrun scripts of Debian's tutorials make, and the other flags.
import { describe, expect, test } from 'vitest'
import { evaluate } from '../../src/entries/index'
import { fixtureFolder } from '../support/fixtures'
import { foamdict, read, squeezed } from '../support/foamdict'
import { describeWith, FOAM_ENV, scratchFolder, tryFoam } from '../support/programs'

const FILES = fixtureFolder('cases/foam-dictionary')

const words = (line) => line.match(/'[^']*'|\S+/g).map((word) => word.replace(/^'|'$/g, ''))

describeWith('foamDictionary', 'beside foamDictionary v1912', () => {
  const both = (line) => {
    const [theirs, ours] = [scratchFolder(FILES), scratchFolder(FILES)]
    const expected = tryFoam('foamDictionary', words(line), theirs)
    const found = foamdict(words(line), { cwd: ours, env: { ...FOAM_ENV, WM_PROJECT_VERSION: 'v1912' } })
    return { theirs, ours, expected, found }
  }

  test.each([
    '-entry endTime -value system/controlDict',
    'system/controlDict -entry deltaT -value',
    'system/controlDict -entry deltaT -value -precision 9',
    '-entry nu system/controlDict',
    '-entry internalField 0.5/T.liquid',
    '-entry geometry -value system/controlDict',
    '-entry geometry system/controlDict',
    '-entry ignitionSites system/controlDict',
    '-entry boundaryField.wall1.value -value 0.5/T.liquid',
    '-entry boundaryField.short.value -value 0.5/T.liquid',
    '-entry boundaryField/long/value -value 0.5/T.liquid',
    '-entry geometry -keywords system/controlDict',
    '-keywords system/controlDict',
    '-includes system/controlDict',
    '-entry wrong system/controlDict',
    '-entry RAS.wrong -value system/controlDict',
    '-entry wrong/a -set 1 system/controlDict',
    '-entry RSA.turbulence -set off system/controlDict',
    '-entry boundaryField.wall2.q -set 1 0.5/T.liquid',
    '-entry boundaryField.wall2.q -remove 0.5/T.liquid',
    '-entry geometry/box1/min -set 1 system/controlDict',
    '-entry RAS.printCoeffs -set on system/controlDict',
    '-entry a system/missing',
    '-disableFunctionEntries -entry boundaryField.wall1.value 0.5/T.liquid',
    'system/controlDict -diff system/other -entry RAS',
    'system/controlDict -entry endTime -set 5000',
    '-entry application -set pimpleFoam system/controlDict',
    'system/controlDict -entry deltaT -set 1e-05',
    'system/controlDict -entry chemistry -set off',
    '-entry RAS.RASModel -set kOmegaSST system/controlDict',
    "0.5/T.liquid -entry boundaryField.wall1.q -set 'uniform 500000'",
    "0.5/T.liquid -entry boundaryField/wall1/q -set 'uniform 1e5'",
    "-entry ignitionSites -set '({ location (1 0 0); start 1; })' system/controlDict",
    "-entry ignitionSites -set '()' system/controlDict",
    "system/controlDict -entry RAS -set '{ RASModel laminar; }'",
    'system/controlDict -entry RAS/printCoeffs -add on',
    'system/controlDict -entry RAS.turbulence -remove',
    'system/controlDict -entry endTime -remove',
  ])('%s', (line) => {
    const { theirs, ours, expected, found } = both(line)
    expect([found.status, found.stdout]).toEqual([
      expected.status,
      expected.status === 0 ? expected.stdout : '',
    ])
    for (const file of ['system/controlDict', '0.5/T.liquid']) {
      const [a, b] = [theirs, ours].map((cwd) =>
        evaluate(tryFoam('foamDictionary', [file], cwd).stdout).toJSON(),
      )
      expect(b).toEqual(a)
    }
  })

  test.each(['system/controlDict', 'system/controlDict -expand', 'system/controlDict -diff system/other'])(
    '%s, but for the banner',
    (line) => {
      const { expected, found } = both(line)
      const body = (text) => squeezed(text.replace(/\/\*[^]*?\*\/|\/\/.*/g, ''))
      expect(body(found.stdout)).toBe(body(expected.stdout))
    },
  )
})

describe("openfoam.org's flags", () => {
  const after = (line) => {
    const cwd = scratchFolder(FILES)
    const result = foamdict(words(`-release org-12 ${line}`), { cwd })
    expect(result).toMatchObject({ status: 0, stderr: '' })
    return { ...result, cwd, text: read(cwd, 'system/controlDict') }
  }

  test('-set takes several, and comments and digits survive', () => {
    expect(after("system/controlDict -set 'application=foamRun, RAS/RASModel=kOmega'").text).toBe(
      FILES['system/controlDict'].replace('icoFoam', 'foamRun').replace('kEpsilon', 'kOmega'),
    )
  })

  // The expectations of the next three are what foamDictionary 14 did.
  test('-add replaces a value, and merges a dictionary', () => {
    expect(after('system/controlDict -entry chemistry -add off').text).toBe(
      FILES['system/controlDict'].replace(/(chemistry +)on/, '$1off'),
    )
    expect(after("system/controlDict -entry RAS -add '{ turbulence off; k 1; }'").text).toContain(
      'RAS { RASModel kEpsilon; turbulence off; k 1; }',
    )
  })

  test.each([
    '-set RSA/turbulence=off',
    "-set 'chemistry=off, RAS/coeffs/a=2'",
    '-merge RAS/coeffs/a=2',
    '-rename RSA/turbulence=on',
    '-entry geometry/box1/min -set 1',
    '-entry functions/drag/a -set 1',
  ])('%s makes no parents, and changes nothing', (line) => {
    const text = `${FILES['system/controlDict']}functions { #includeFunc yPlus\n}\n`
    const cwd = scratchFolder({ ...FILES, 'system/controlDict': text })
    const { status, stderr } = foamdict(words(`-release org-14 system/controlDict ${line}`), { cwd })
    expect([status, stderr, read(cwd, 'system/controlDict')]).toEqual([
      1,
      expect.stringContaining('There is no entry'),
      text,
    ])
  })

  test('-keywords gives a directive without its arguments', () => {
    expect(after('system/controlDict -keywords').stdout).toMatch(
      /^FoamFile\napplication\nstartFrom\n#include\ndeltaT\n/,
    )
  })

  test('-merge and -rename', () => {
    expect(after("system/controlDict -entry RAS -merge '{ turbulence off; k 1; }'").text).toContain(
      'RAS { RASModel kEpsilon; turbulence off; k 1; }',
    )
    expect(after('system/controlDict -entry RAS/RASModel -rename model').text).toContain(
      'RAS { model kEpsilon;',
    )
  })

  test('-output leaves the file, -quiet says nothing, and -writePrecision gives digits', () => {
    const { cwd, text, stdout } = after('system/controlDict -entry chemistry -set off -output copy -quiet')
    expect([text, stdout, read(cwd, 'copy')]).toEqual([
      FILES['system/controlDict'],
      '',
      text.replace(/(chemistry +)on/, '$1off'),
    ])
    expect(after('system/controlDict -entry deltaT -value -writePrecision 3').stdout).toBe('0.00123\n')
  })

  test('-case and -diff-etc', () => {
    const cwd = scratchFolder({ 'run/system/dict': 'a 1; b 2;', 'foam/etc/base': 'a 1;' })
    const { stdout } = foamdict(['-case', 'run', 'system/dict', '-diff-etc', 'base'], {
      cwd,
      env: { WM_PROJECT_DIR: `${cwd}/foam` },
    })
    expect(squeezed(stdout)).toBe('b 2;')
  })
})
