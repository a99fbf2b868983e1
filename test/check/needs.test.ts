// What solvers with several sets of fields need. Real OpenFOAM confirms each verdict for v1912.
import { describe, expect, test } from 'vitest'
import { part } from '../../src/catalogue/parts'
import { checkCase } from '../../src/check/check'
import { memoryHost } from '../../src/host/memory'
import { fixtureFolder } from '../support/fixtures'
import { channelFiles } from '../support/foamdict'
import { describeWith, runFoam, scratchFolder, tryFoam } from '../support/programs'
import { add, all, checked, drop, swap } from './support'
import { withFile } from './variants'

const remove = () => undefined
const [schemes, solution, phases, optimisation] = [
  'system/fvSchemes',
  'system/fvSolution',
  'constant/phaseProperties',
  'system/optimisationDict',
]
const namesFields = swap('computeSensitivities', 'useSolverNameForFields true; computeSensitivities')

/** For each case, changes to its files with the start of the error that they give, if any. */
const CASES = {
  bubbles: {
    solver: 'reactingTwoPhaseEulerFoam',
    changes: {
      'as it is': [{}],
      'an isothermal phase, with no energy equation': [
        {
          [phases]: swap('purePhaseModel', 'pureIsothermalPhaseModel'),
          [schemes]: all(swap('gas,e.gas', 'gas,old'), swap('gas,p)', 'gas,older)')),
        },
      ],
      "no second phase's velocity": [
        { '0/U.oil': remove },
        'reactingTwoPhaseEulerFoam needs the file 0/U.oil',
      ],
      "no field of one phase's turbulence": [
        { '0/epsilon.oil': remove },
        'kEpsilon needs the file 0/epsilon.oil',
      ],
      'no turbulence file of a phase': [
        { 'constant/turbulenceProperties.gas': remove },
        'reactingTwoPhaseEulerFoam needs the file constant/turbulenceProperties.gas',
      ],
      "a scheme for the other phase's form of energy": [
        { [schemes]: swap('h.oil', 'e.oil') },
        'reactingTwoPhaseEulerFoam needs a scheme for div(alphaRhoPhi.oil,h.oil)',
      ],
      'a scheme without the phase': [
        { [schemes]: swap('div(alphaRhoPhi.oil,k.oil)', 'div(alphaRhoPhi,k)') },
        'kEpsilon needs a scheme for div(alphaRhoPhi.oil,k.oil)',
      ],
      'virtual mass without its terms': [
        {
          [phases]: swap(
            /virtualMass +\(\)/,
            'virtualMass ((gas in oil) { type constantCoefficient; Cvm 0.5; })',
          ),
        },
        'reactingTwoPhaseEulerFoam needs a scheme for div(phi.',
      ],
      'outer correctors with only Final solvers': [
        { [solution]: swap('nCorrectors', 'nOuterCorrectors') },
        'reactingTwoPhaseEulerFoam needs a linear solver for e.gas, h.oil, p_rgh.',
      ],
      'no count of subcycles': [
        { [solution]: drop('nAlphaSubCycles') },
        'reactingTwoPhaseEulerFoam (alpha.*) needs the entry nAlphaSubCycles',
      ],
      'a misspelt drag model': [
        { [phases]: swap('Naumann', 'Nauman') },
        'There is no drag model SchillerNauman.',
      ],
      'a misspelt phase model': [
        { [phases]: swap('purePhaseModel', 'purePhaseModle') },
        'type cannot be purePhaseModle.',
      ],
      'a pair with a phase of another case': [
        { [phases]: swap('(gas in oil)', '(gas in water)') },
        'There is no phase water.',
      ],
      'a phase at 0 K': [{ '0/T.gas': swap('310', '0') }, 'T.gas is 0'],
      'a lift model without its coefficient': [
        { [phases]: swap(/lift +\(\)/, 'lift ((gas in oil) { type constantCoefficient; })') },
        'constantCoefficient (lift) needs the entry Cl.',
      ],
      'no list of lift models': [
        { [phases]: drop('lift') },
        'reactingTwoPhaseEulerFoam needs the entry lift',
      ],
      'a thermo without its coefficient': [
        { 'constant/thermophysicalProperties.oil': swap('rho 870;', '') },
        'equationOfState needs the entry rho',
      ],
    },
  },
  adjoint: {
    solver: 'adjointOptimisationFoam',
    changes: {
      'as it is': [{}],
      'an idle adjoint solver, with no schemes': [
        {
          [optimisation]: swap('computeSens', 'active false; computeSens'),
          [schemes]: swap('-phi,Ua', 'phi,Ub'),
        },
      ],
      'fields named after their solver': [
        {
          [optimisation]: namesFields,
          [schemes]: swap('Ua)', 'UaLoss)'),
          [solution]: all(swap('|pa', '|paLoss'), swap('|Ua', '|UaLoss')),
        },
      ],
      'the same, with a scheme for the plain name': [
        { [optimisation]: namesFields, [solution]: all(swap('|pa', '|paLoss'), swap('|Ua', '|UaLoss')) },
        'adjointOptimisationFoam needs a scheme for div(-phi,UaLoss)',
      ],
      'no adjoint pressure': [{ '0/pa': remove }, 'adjointOptimisationFoam needs the file 0/pa'],
      'no solver for it': [
        { [solution]: swap('|pa', '') },
        'adjointOptimisationFoam needs a linear solver for pa.',
      ],
      'a misspelt objective': [
        { [optimisation]: swap('PtLosses', 'PtLoss') },
        'There is no objective PtLoss.',
      ],
      'no ATC model': [{ [optimisation]: swap(/ATCModel +\{.*/, '') }, 'Loss needs the entry ATCModel'],
      'no adjoint model': [
        { 'constant/adjointRASProperties': remove },
        'adjointOptimisationFoam needs the file constant/adjointRASProperties',
      ],
    },
  },
}

function changed(name, changes) {
  const files = Object.entries(fixtureFolder(`cases/${name}`))
  return Object.fromEntries(
    files
      .map(([file, text]) => [file, changes[file] ? changes[file](text) : text])
      .filter(([, text]) => text),
  )
}

function said(files, release = 'com-1912') {
  const host = memoryHost(files, { cwd: '/case' })
  return checkCase('/case', { host, release }).map(({ severity, message }) => `${severity}: ${message}`)
}

for (const [name, { solver, changes }] of Object.entries(CASES)) {
  const rows = Object.entries(changes).map(([title, [own, error]]) => [title, changed(name, own), error])
  describe(solver, () => {
    test.each(rows)('%s', (_, files, error) => {
      if (error) expect(said(files)[0]).toContain(`error: ${error}`)
      else expect(said(files)).toEqual([])
    })
  })
  describeWith(solver, `the real ${solver}`, () => {
    test.each(rows)('%s', (_, files, error) => {
      const folder = scratchFolder(files)
      runFoam('blockMesh', [], folder)
      const { status, stderr } = tryFoam(solver, [], folder)
      expect({ stops: status !== 0, stderr }).toMatchObject({ stops: error !== undefined })
    })
  })
}

describe('in other releases', () => {
  const lacks = (files, release) => said(files, release).filter((line) => line.includes('needs a scheme'))

  test('from OpenFOAM 11 on, a scheme without phases serves each of them', () => {
    const files = changed('bubbles', {
      'system/controlDict': swap('reactingTwoPhaseEulerFoam', 'multiphaseEulerFoam; solver multiphaseEuler'),
      [schemes]: (text) =>
        text.replace('alphaPhi.gas,p', 'alphaRhoPhi,(p|rho)').replace(/\.(?:gas|oil)/g, ''),
    })
    expect(lacks(files, 'org-11')).toEqual([])
    expect(lacks(files, 'org-10')[0]).toContain('div(alphaRhoPhi.gas,U.gas)')
  })

  test('from v2206 on, two adjoint solvers name their fields without being told to', () => {
    const files = changed('adjoint', {
      [optimisation]: (text) => text.replace(/Loss(\s+\{[^]*?\n {12}\})/, 'Loss$1 More$1'),
    })
    expect(lacks(files, 'com-2112')).toEqual([])
    expect(lacks(files, 'com-2206').join()).toMatch(/div\(-phi,UaLoss\).*div\(-phi,UaMore\)/)
  })

  test('a population balance is said not to be checked', () => {
    const files = changed('bubbles', {
      [phases]: swap(/diameterModel +constant/, 'diameterModel velocityGroup'),
    })
    expect(said(files)).toEqual([
      'info: reactingTwoPhaseEulerFoam is known in part. Not checked: its population balance.',
    ])
  })
})

test.each(['com-1912', 'com-2506', 'org-7', 'org-10', 'org-14'])(
  'any solver may be named in %s',
  (release) => {
    const files = changed('bubbles', {})
    const host = memoryHost(files, { cwd: '/case' })
    for (const application of new Set(part('applications').flatMap(({ names }) => names))) {
      const messages = checkCase('/case', { host, release, application }).map(({ message }) => message)
      expect(messages.join('\n')).not.toMatch(/undefined|\{\w+\}/)
    }
  },
)

describe('of further solvers', () => {
  const messages = (application, changes = {}) =>
    checked({ application, release: 'com-2506', ignore: [], ...changes })
      .map(({ message }) => message)
      .join('\n')

  test('an overset solver needs its zones and a way to interpolate', () => {
    expect(messages('overSimpleFoam')).toContain('overSimpleFoam needs the file 0/zoneID')
    expect(messages('overSimpleFoam')).toContain('overSimpleFoam needs the entry oversetInterpolation')
  })

  test('a film is left unchecked only where there is one', () => {
    const film = (model) => withFile('constant/surfaceFilmProperties', `surfaceFilmModel ${model};`)
    expect(messages('reactingParcelFoam', film('thermoSingleLayer'))).toContain('Not checked: its film.')
    expect(messages('reactingParcelFoam', film('none'))).not.toContain('Not checked')
  })

  test('the fields of a region that is not solved are read all the same', () => {
    const frozen = withFile('constant/additionalControls', 'solvePrimaryRegion false;')
    expect(messages('reactingParcelFoam', frozen)).toContain('reactingParcelFoam needs the file 0/T')
    expect(messages('reactingParcelFoam', frozen)).not.toContain('needs a scheme')
  })

  test('a diffusivity is an entry, unless it is a field', () => {
    expect(messages('laplacianFoam')).toContain('needs the entry DT')
    expect(messages('laplacianFoam', { '0/DT': channelFiles()['0/nut'] })).not.toContain('needs the entry DT')
  })

  test('the carrier of a dense cloud has its own name in fields and terms', () => {
    const named = { 'constant/transportProperties': add('continuousPhase steam;') }
    expect(messages('MPPICFoam', named)).toContain('MPPICFoam needs the file 0/U.steam')
    expect(messages('MPPICFoam', named)).toContain('div(alphaPhi.steam,U.steam)')
  })

  test('a table of pressure and temperature gives its rows and columns before its values', () => {
    const density = (values) =>
      said(
        changed('bubbles', {
          'system/controlDict': swap('reactingTwoPhaseEulerFoam', 'multiphaseEulerFoam'),
          'constant/thermophysicalProperties.oil': all(
            swap('rhoConst', 'rhoTabulated'),
            swap('hConst', 'hTabulated'),
            swap(/transport +const/, 'transport tabulated'),
            swap('rho 870;', `rho { low (1e5 300); high (2e5 320); values ${values}; }`),
          ),
        }),
        'org-9',
      ).filter((line) => line.includes('values'))
    expect(density('2 2 ((870 860) (871 861))')).toEqual([])
    expect(density('870')).toEqual([expect.stringContaining('Expected a list')])
  })
})
