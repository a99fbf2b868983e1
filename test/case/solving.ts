// Runs the example case in Debian's solvers, after the writers have changed it.
import { expect } from 'vitest'
import { checkCase, openCase } from '../../src/entries/case'
import { foam, readField, readTable } from '../../src/entries/index'
import { copyChannel } from '../support/foamdict'
import { runFoam } from '../support/programs'

export const release = 'com-1912'
export const mean = (values, width = 1) =>
  values.reduce((sum, value, i) => sum + (i % width === 0 ? value : 0), 0) / (values.length / width)

/** Changes the channel, and runs it for some iterations. */
export function solved(change, dir = copyChannel()) {
  const foamCase = openCase(dir, { release })
  foamCase.control.set({ endTime: 20 })
  change(foamCase)
  foamCase.save()
  expect(checkCase(dir, { release }).filter(({ severity }) => severity === 'error')).toEqual([])
  const log = runFoam(foamCase.application, [], dir)
  const values = (name) => readField(`${dir}/20/${name}`).internal.values
  return { dir, log, values, table: (name) => readTable(`${dir}/postProcessing/${name}`) }
}

/** The channel with warm air, for what needs an energy equation. */
export function warm(foamCase) {
  const [fixed, free] = [(value) => ({ type: 'fixedValue', value }), { type: 'zeroGradient' }]
  foamCase.control.set({ application: 'rhoSimpleFoam' })
  foamCase.turbulence.set({ simulationType: 'laminar' })
  foamCase.setField('T', {
    dimensions: [0, 0, 0, 1],
    internal: 300,
    boundary: { inlet: fixed(300), walls: fixed(310), outlet: free },
  })
  foamCase.setField('p', {
    dimensions: [1, -1, -2],
    internal: 1e5,
    boundary: { inlet: free, walls: free, outlet: fixed(1e5) },
  })
  foamCase
    .document('constant/thermophysicalProperties')
    .set('thermoType', {
      type: 'heRhoThermo',
      mixture: 'pureMixture',
      transport: 'const',
      thermo: 'hConst',
      equationOfState: 'rhoConst',
      specie: 'specie',
      energy: 'sensibleEnthalpy',
    })
    .set('mixture', {
      specie: { molWeight: 29 },
      equationOfState: { rho: 1.2 },
      thermodynamics: { Cp: 1000, Hf: 0 },
      transport: { mu: 0.01, Pr: 0.7 },
    })
  for (const term of ['div(phi,h)', 'div(phi,K)'])
    foamCase.schemes.set('divSchemes', term, foam`bounded Gauss upwind`)
  foamCase.schemes.set('divSchemes', 'div(((rho*nuEff)*dev2(T(grad(U)))))', foam`Gauss linear`)
  foamCase.solution.setSolver('h', foamCase.solution.solver('U'))
}
