// A sample of the mutation survey in `test/mutants`: real OpenFOAM says which planted mistakes stop it.
import { expect, test } from 'vitest'
import { judged, mutantsOf, soundErrors } from '../mutants/mutants'
import { donorsIn } from '../mutants/mutations'
import { TUTORIALS } from '../mutants/tutorials'
import { describeWith, scratchFolder } from '../support/programs'
import { seeded } from '../support/seeded'

const SAMPLE = {
  icoFoam: 'incompressible/icoFoam/cavity/cavity',
  interFoam: 'multiphase/interFoam/laminar/damBreak/damBreak',
  rhoCentralFoam: 'compressible/rhoCentralFoam/obliqueShock',
  buoyantBoussinesqSimpleFoam: 'heatTransfer/buoyantBoussinesqSimpleFoam/hotRoom',
}

describeWith(['simpleFoam', TUTORIALS], 'mutants of real cases, judged by the real programs', () => {
  test('most that stop one get an error, and hardly any that run do', () => {
    const donors = { ours: donorsIn([`${TUTORIALS}/heatTransfer`]), theirs: new Map() }
    const all = Object.entries(SAMPLE).flatMap(([solver, name]) => {
      const [tutorial, folder] = [{ name, solver }, scratchFolder()]
      const mutants = mutantsOf(tutorial, folder, { count: 12, random: seeded(2026), ...donors })
      expect({ name, mutants: mutants.length, errors: soundErrors(tutorial, folder) }).toEqual({
        name,
        mutants: 12,
        errors: [],
      })
      return mutants.map((mutant) => judged(tutorial, folder, mutant))
    })
    const stopping = all.filter(({ stopped }) => stopped)
    expect(stopping.length).toBeGreaterThan(20)
    // So few cannot show a share of 90%, which the survey measures. They show a large loss.
    expect(stopping.filter(({ errors }) => errors.length === 0).length / stopping.length).toBeLessThan(0.2)
    expect(all.filter(({ stopped, errors }) => !stopped && errors.length > 0).length).toBeLessThanOrEqual(1)
  })
})
