import fs from 'node:fs'
import { expect, test } from 'vitest'
import { blend, openCase } from '../../src/entries/case'
import { foam, readDecomposedField, readField } from '../../src/entries/index'
import { fixtureFolder } from '../support/fixtures'
import { FLOW_NAMES, isIn, openFlow } from '../support/flows'
import { copyChannel, foamdict } from '../support/foamdict'
import { describeInstallations } from '../support/installations'
import { describeWith, runFoam } from '../support/programs'
import { apart, solve, solved } from './support'

const blendBy =
  (factor, fields = ['U', 'k']) =>
  (foamCase) =>
    blend(foamCase, { fields, schemes: ['linear', 'upwind'], factor })
/** It varies along, across and between the cyclic sides. */
const partly = blendBy({ box: { min: [1.7, 0.3, 0.4], max: [4, 2, 1] }, ramp: 1 })

const plainly = (scheme) => (foamCase) => {
  for (const term of ['div(phi,U)', 'div(rhoPhi,U)', 'div(phi,k)'])
    foamCase.schemes.set('divSchemes', term, { type: 'Gauss', interpolation: scheme })
}

describeInstallations('blend', (installation) => {
  const { release } = installation
  if (release === 'org-7')
    return test('it is refused', () =>
      expect(() => partly(openFlow('incompressible', release))).toThrow('runs no function object'))
  const again = ({ dir }) => openCase(dir, { release })
  const results = (run) => [...run.values('U'), ...run.values('k')]

  /** The flow after four steps in one go, on one rank. */
  let unbroken
  const wanted = () =>
    (unbroken ??= solved(installation, (foamCase) => {
      foamCase.control.set({ endTime: 0.04 })
      partly(foamCase)
    }).then((run) => run.values('U')))

  function restartable(writeFormat) {
    const foamCase = openFlow('incompressible', release)
    foamCase.control.set({ startFrom: 'latestTime', purgeWrite: 1, writeFormat })
    return foamCase
  }

  function goOn(foamCase, endTime, options?) {
    const next = again(foamCase)
    next.control.set({ endTime })
    return solve(installation, next, options)
  }

  test.each(FLOW_NAMES)('1 and 0 are the two schemes, and a shape is neither: %s', async (flow) => {
    const changes = [plainly('linear'), plainly('upwind'), blendBy(1), blendBy(0), partly]
    const runs = await Promise.all(changes.map((change) => solved(installation, change, flow)))
    const [linear, upwind, one, zero, shape] = runs.map(results)
    expect(Math.max(apart(one, linear), apart(zero, upwind))).toBeLessThan(1e-10)
    expect(Math.min(apart(shape, linear), apart(shape, upwind))).toBeGreaterThan(1e-5)
  })

  test.each(['ascii', 'binary'])('it survives restarts, with purgeWrite, in %s', async (format) => {
    const foamCase = restartable(format)
    partly(foamCase)
    await solve(installation, foamCase)
    await goOn(foamCase, 0.03)
    expect(apart((await goOn(foamCase, 0.04)).values('U'), await wanted())).toBeLessThan(1e-7)
  })

  test.each(['before', 'after'])('it is the same on two ranks, decomposed %s', async (when) => {
    let foamCase = restartable('binary')
    const { dir } = foamCase
    // The ranks then meet across the cyclic sides too, which in the other releases changes the flow with any scheme.
    if (isIn('org-10..', release))
      foamCase.document('system/decomposeParDict').set('simpleCoeffs/n', [1, 1, 2])
    if (when === 'after') partly(foamCase)
    foamCase.save()
    await installation.run('decomposePar', dir)
    foamCase = again(foamCase)
    if (when === 'before') partly(foamCase)
    await solve(installation, foamCase, { ranks: 2 })
    await goOn(foamCase, 0.03, { ranks: 2 })
    await installation.run('reconstructPar', dir, { args: ['-latestTime'] })
    await installation.run('decomposePar', dir, { args: ['-latestTime', '-force'] })
    await goOn(foamCase, 0.04, { ranks: 2 })
    expect(apart(readDecomposedField(dir, 'U').internal.values, await wanted())).toBeLessThan(1e-6)
  })

  test('it needs no scheme or solver of its own, and a run that has converged can go on', async () => {
    const foamCase = restartable('ascii')
    foamCase.control.set({
      deltaT: 1,
      endTime: 50,
      writeInterval: 50,
      ...(isIn('com org-..10', release) && { application: 'simpleFoam' }),
    })
    foamCase.schemes.set('ddtSchemes', 'default', 'steadyState')
    foamCase.document('system/fvSchemes').set('divSchemes', {
      default: 'none',
      'div(phi,U)': foam`bounded Gauss upwind`,
      'div((nuEff*dev2(T(grad(U)))))': foam`Gauss linear`,
    })
    foamCase.turbulence.set({ simulationType: 'laminar' })
    const solver = foamCase.solution.solver('U')
    const solution = foamCase.document('system/fvSolution')
    solution.remove(['solvers', '".*"'])
    solution.remove('PIMPLE')
    foamCase.solution
      .setSolver('U', solver)
      .setAlgorithm('SIMPLE', { residualControl: { p: 0.3 } })
      .setRelaxation({ fields: { p: 0.3 }, equations: { U: 0.5 } })
    blendBy({ sponge: { patch: 'outlet', thickness: 2 } }, ['U'])(foamCase)
    expect((await solve(installation, foamCase)).log).toContain('solution converged')
    const stopped = Number(again(foamCase).startTime)
    expect((await goOn(foamCase, 60)).log).toMatch(new RegExp(`^Time = ${stopped + 1}s?$`, 'm'))
  })

  test.runIf(installation.has('createNonConformalCouples'))('it crosses non-conformal patches', async () => {
    const stitched = async (change, ranks = 0) => {
      const foamCase = restartable(ranks ? 'binary' : 'ascii')
      const { dir } = foamCase
      for (const name of foamCase.fields) {
        const { values, type } = foamCase.field(name).internal()
        foamCase.field(name).setInternal(type === 'vector' ? [1, 0.1, 0] : values[0])
        foamCase.document(`0/${name}`).set('boundaryField/nonConformalCyclic', {
          type: 'nonConformalCyclic',
          value: foam`$internalField`,
        })
        foamCase.document(`0/${name}`).set('boundaryField/nonConformalError', { type: 'nonConformalError' })
        foamCase.document(`0/${name}`).set(['boundaryField', '"(left|right)"'], { type: 'zeroGradient' })
      }
      foamCase.save()
      fs.rmSync(`${dir}/constant/polyMesh`, { recursive: true })
      fs.writeFileSync(`${dir}/system/blockMeshDict`, fixtureFolder('dictionaries')['splitDuctDict'])
      await installation.run('blockMesh', dir)
      const inPlace = isIn('org-..12', release) ? ['-overwrite'] : []
      await installation.run('createNonConformalCouples', dir, { args: [...inPlace, 'left', 'right'] })
      if (ranks) await installation.run('decomposePar', dir)
      const meshed = again(foamCase)
      change(meshed)
      await solve(installation, meshed, { ranks })
      const run = await goOn(foamCase, 0.04, { ranks })
      return ranks ? readDecomposedField(dir, 'U').internal.values : run.values('U')
    }
    const runs = [plainly('linear'), plainly('upwind'), blendBy(1), blendBy(0), partly].map((change) =>
      stitched(change),
    )
    const [linear, upwind, one, zero, shape, parallel] = await Promise.all([...runs, stitched(partly, 2)])
    expect(Math.max(apart(one, linear), apart(zero, upwind))).toBeLessThan(1e-10)
    expect(Math.min(apart(shape, linear), apart(shape, upwind))).toBeGreaterThan(1e-5)
    expect(apart(parallel, shape)).toBeLessThan(1e-6)
  })
})

describeWith(['blockMesh', 'simpleFoam'], 'foamdict blend', () => {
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
