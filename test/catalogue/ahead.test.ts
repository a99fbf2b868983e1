// A release that is newer than any in the catalogue.
import { describe, expect, test } from 'vitest'
import { openCase } from '../../src/entries/case'
import { foam, memoryHost } from '../../src/entries/index'
import { KNOWN_VERSIONS } from '../../src/releases/release'
import { checked, swap, withFunction, withOption } from '../check/support'
import { channelFiles } from '../support/foamdict'

const NEWEST = `com-${KNOWN_VERSIONS.com.newest}`
const AHEAD = `com-${KNOWN_VERSIONS.com.newest + 100}`
const severities = (changes) => checked(changes).map(({ severity }) => severity)
const opened = (release) =>
  openCase('/case', { release, host: memoryHost(channelFiles({}), { cwd: '/case' }) })

describe('what the newest release does not know is no error there', () => {
  test.each(
    Object.entries({
      'a condition': { '0/U': swap('noSlip', 'stickyWall') },
      'a scheme': { 'system/fvSchemes': swap('Gauss linear corrected', 'Gauss smoothest 0.3 corrected') },
      'a linear solver': { 'system/fvSolution': swap('GAMG', 'AMGX') },
      'an option': withOption('type dragonBreath;'),
      'a word of a key': { 'system/controlDict': swap(/writeControl\s+\w+/, 'writeControl everyOther') },
      'a key in the place of a required one': withOption('type limitVelocity; selectionMode all; ceiling 3;'),
    }),
  )('%s', (_, changes) => {
    expect(severities({ ...changes, release: NEWEST })).toContain('error')
    expect(severities({ ...changes, release: AHEAD })).not.toContain('error')
  })
})

test('it has the facts of the newest release, so other mistakes are still errors', () => {
  expect(
    severities({ release: AHEAD, ...withOption('type limitVelocity; selectionMode all; max fast;') }),
  ).toEqual(['error'])
  expect(checked({ release: AHEAD, ...withFunction('type yPlus;') })).toEqual([])
})

test('a banner is enough to say so', () => {
  const banner = (text) =>
    `/*\n|  \\\\    /   O peration     | Version:  v${AHEAD.slice(4)}\n| Website:  www.openfoam.com\n*/\n${text}`
  const [found] = checked({ 'system/controlDict': banner, '0/U': swap('noSlip', 'stickyWall') })
  expect(found).toMatchObject({
    severity: 'warning',
    message: expect.stringContaining('the newest release that foamdict knows'),
  })
})

test.each([
  [
    'a type',
    (own) => own.options.set('fire', { type: 'dragonBreath', heat: 3 }),
    'system/fvOptions',
    'fire/heat',
    3,
  ],
  [
    'a key',
    (own) => own.options.set('cap', { type: 'limitVelocity', max: 3, soft: 1 }),
    'system/fvOptions',
    'cap/soft',
    1,
  ],
  [
    'a scheme',
    (own) => own.schemes.set('ddtSchemes', 'default', foam`leapfrog`),
    'system/fvSchemes',
    'ddtSchemes/default',
    'leapfrog',
  ],
])('a writer takes %s that it does not know', (_, write, file, path, value) => {
  expect(() => write(opened(NEWEST))).toThrow(/There is no|has no key/)
  const ahead = opened(AHEAD)
  write(ahead)
  expect(ahead.document(file).evaluate().get(path)).toBe(value)
})
