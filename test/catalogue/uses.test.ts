// What of the catalogue is loaded, and how its rarer facts reach users.
import { spawnSync } from 'node:child_process'
import { expect, test } from 'vitest'
import { openCase } from '../../src/entries/case'
import { memoryHost } from '../../src/entries/index'
import { editor } from '../language/support'
import { channelFiles, CLI, ROOT } from '../support/foamdict'

/** The parts of the catalogue that a command reads. */
function partsReadBy(...args) {
  const program = `const fs = require('fs'), read = fs.readFileSync
    fs.readFileSync = (file, ...rest) => (process.stderr.write(file + '\\n'), read(file, ...rest))
    require(${JSON.stringify(CLI)}).launch(${JSON.stringify(args)})`
  const options = { cwd: `${ROOT}/examples/channel`, encoding: 'utf8' }
  const { stderr } = spawnSync(process.execPath, ['-e', program], options)
  return [...stderr.matchAll(/catalogue\/(.*)\.cjs$/gm)].map(([, name]) => name)
}

test('a command reads only the families that it needs', () => {
  expect(partsReadBy('get', '0/U', 'internalField')).toEqual([])
  const parts = partsReadBy('check')
  expect(parts).toContain('types-patchField')
  expect(parts.filter((name) => /functionObject|fvOption|meanings|renames/.test(name))).toEqual([])
})

function hoverAt(name, old, marked) {
  const { service, uri, position } = editor(name, old, marked, { release: 'com-1912' })
  return service.hover(uri, position).contents.value
}

test('the editor says what a type looks up', () => {
  expect(hoverAt('0/p', 'fixedValue', 'total‸Pressure')).toContain('May look up `phi`, `rho`.')
})

test('the editor and the writers say what to do about a key that is ignored', () => {
  const advice = 'Give it in the wall function of nut on the same patch.'
  expect(hoverAt('0/omega', 'omegaWallFunction;', 'omegaWallFunction; ka‸ppa 0.4;')).toContain(advice)
  const channel = openCase('/case', {
    release: 'com-1912',
    host: memoryHost(channelFiles(), { cwd: '/case' }),
  })
  const wall = channel.patches.find(({ type }) => type === 'wall').name
  const condition = { type: 'omegaWallFunction', value: 1, kappa: 0.4 }
  expect(() => channel.field('omega').setCondition(wall, condition)).toThrow(advice)
})
