import { expect, test } from 'vitest'
import { copyChannel } from '../support/foamdict'
import { describeWith, runFoam } from '../support/programs'
import { checked } from './support'
import { compressible, laminar, twoPhase } from './variants'

const SOLVERS = { icoFoam: laminar, rhoSimpleFoam: compressible, interFoam: twoPhase }

describeWith(Object.keys(SOLVERS), 'the cases that faults are planted in are sound', () => {
  test.each(Object.entries(SOLVERS))('%s runs its own', (solver, variant) => {
    expect(checked({ release: 'com-1912', ...variant() })).toEqual([])
    expect(runFoam(solver, [], copyChannel(variant()))).toMatch(/^End$/m)
  })
})
