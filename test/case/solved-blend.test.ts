import { describe, expect, test } from 'vitest'
import { openCase } from '../../src/entries/case'
import { readField } from '../../src/entries/index'
import { copyChannel, foamdict } from '../support/foamdict'
import { describeWith, runFoam, runParallel } from '../support/programs'
import { release } from './solving'

describeWith(['simpleFoam', 'decomposePar', 'mpirun'], 'in a v1912 solver', () => {
  describe.each(['in serial', 'after decomposePar'])('blend, %s', (how) => {
    const velocity = (prepare) => {
      const dir = copyChannel()
      const foamCase = openCase(dir, { release })
      foamCase.control.set({ endTime: 10 })
      foamCase.field('U').setCondition('inlet', { type: 'fixedValue', value: ([, y]) => [2 + 2 * y, 0, 0] })
      foamCase
        .document('system/decomposeParDict')
        .set('numberOfSubdomains', 2)
        .set('method', 'simple')
        .set('simpleCoeffs', { n: [2, 1, 1], delta: 0.001 })
      if (typeof prepare === 'string')
        foamCase.schemes.set('divSchemes', 'div(phi,U)', {
          type: 'bounded',
          scheme: { type: 'Gauss', interpolation: prepare },
        })
      foamCase.save()
      if (Array.isArray(prepare))
        expect(
          foamdict(['blend', dir, '--field', 'U', '--schemes', 'linear', 'upwind', ...prepare]).stdout,
        ).toMatch(/of 348 faces|%/)
      if (how === 'in serial') runFoam('simpleFoam', [], dir)
      else {
        runFoam('decomposePar', [], dir)
        runParallel('simpleFoam', 2, [], dir)
        runFoam('reconstructPar', [], dir)
      }
      return readField(`${dir}/10/U`).internal.values
    }
    const apart = (a, b) => Math.max(...a.map((x, i) => Math.abs(x - b[i])))

    test('1 and 0 are the two schemes, and a sponge is neither', () => {
      const [linear, upwind, one, zero, sponge] = [
        'linear',
        'upwind',
        ['--factor', '1'],
        ['--factor', '0'],
        ['--sponge', 'outlet', '4'],
      ].map(velocity)
      expect(Math.max(apart(one, linear), apart(zero, upwind))).toBeLessThan(1e-9)
      expect(Math.min(apart(sponge, linear), apart(sponge, upwind))).toBeGreaterThan(1e-5)
    })
  })

  test.each(['symmetry', 'cyclic'])('the factor is right on %s patches', (type) => {
    const patch = (name, other, face) => `${name} { type ${type}; neighbourPatch ${other}; faces (${face}); }`
    const sides = patch('front', 'back', '(0 3 2 1)') + patch('back', 'front', '(4 5 6 7)')
    const dir = copyChannel({ 'system/blockMeshDict': (text) => text.replace(/sides[^}]*\}/, sides) })
    runFoam('blockMesh', [], dir)
    const args = [
      '--field',
      'U',
      'k',
      'omega',
      '--schemes',
      'linear',
      'upwind',
      '--factor',
      'pos().x()/5',
      '--view',
    ]
    expect(foamdict(['blend', dir, ...args]).status).toBe(0)
    const { front } = readField(`${dir}/0/kBlendingFactor`).boundary
    expect([front.type, front.value.values[0]]).toEqual([type, expect.closeTo(0.025, 12)])
    expect(runFoam('simpleFoam', [], dir)).toContain('Time = 100')
  })
})
