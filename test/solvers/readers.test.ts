// What the readers make of the files that solvers write.
import fs from 'node:fs'
import { expect, test } from 'vitest'
import { openCase } from '../../src/entries/case'
import { readField, readTable } from '../../src/entries/index'
import { isIn, openFlow } from '../support/flows'
import { describeInstallations } from '../support/installations'
import { apart, solve } from './support'

describeInstallations('the readers', (installation) => {
  const { release } = installation
  const addFunction = (foamCase, name, text) =>
    fs.appendFileSync(`${foamCase.dir}/system/controlDict`, `\nfunctions { ${name} { ${text} } }\n`)

  test('a patch has the values that the solver gives it', async () => {
    const foamCase = openFlow('incompressible', release)
    foamCase.field('U').setCondition('lid', { type: 'slip' })
    foamCase.field('p').setCondition('lid', { type: 'fixedGradient', gradient: 0.4 })
    foamCase
      .field('p')
      .setCondition('inlet', { type: 'mixed', refValue: 1, refGradient: 2, valueFraction: 0.3 })
    foamCase.save()
    const patches = ['lid', 'floor', 'inlet']
    const surfaces = patches.map((name) => `${name} { type patch; patches (${name}); interpolate no; }`)
    addFunction(
      foamCase,
      'faces',
      `type surfaces; libs ("libsampling.so"); surfaceFormat raw; interpolationScheme cell; fields (U p); surfaces (${surfaces.join(' ')});`,
    )
    await installation.run(foamCase.application, foamCase.dir)
    const mesh = foamCase.mesh()
    for (const [name, column, width] of [
      ['p', 'p', 1],
      ['U', 'U_x', 3],
    ]) {
      const values = mesh.interpolate(readField(`${foamCase.dir}/0.02/${name}`))
      for (const { name: patch, start, size } of mesh.patches.filter((own) => patches.includes(own.name))) {
        const file = isIn('org-10..', release) ? `${patch}.xy` : `${name}_${patch}.raw`
        const sampled = readTable(`${foamCase.dir}/postProcessing/faces/${file}`).column(column)
        expect(sampled.length).toBe(size)
        expect(
          apart(
            [...sampled],
            sampled.map((_, i) => values[(start + i) * width]),
          ),
        ).toBeLessThan(1e-8)
      }
    }
  })

  test('a restart is joined, and a rerun supersedes it', async () => {
    const { dir } = openFlow('incompressible', release)
    const runTo = async (control, speed) => {
      const foamCase = openCase(dir, { release })
      foamCase.functions.set('force', {
        type: 'forces',
        patches: ['floor'],
        rho: 'rhoInf',
        rhoInf: 1,
        CofR: [0, 0, 0],
      })
      foamCase.control.set(control)
      if (speed) foamCase.field('U').setCondition('inlet', { type: 'fixedValue', value: [speed, 0, 0] })
      await solve(installation, foamCase)
      const table = readTable(`${dir}/postProcessing/force/force${isIn('org', release) ? 's' : ''}.dat`)
      return [...table.time].filter((time) => time > 0)
    }
    await runTo({ endTime: 0.02 })
    expect(await runTo({ startFrom: 'latestTime', endTime: 0.04 })).toEqual([0.01, 0.02, 0.03, 0.04])
    expect(await runTo({ startFrom: 'startTime', endTime: 0.03 }, 3)).toEqual([0.01, 0.02, 0.03])
  })

  test.runIf(isIn('org-14..', release))('a zonal field has the values that the solver gives it', async () => {
    const foamCase = openFlow('incompressible', release)
    const axis = 'point1 (0.1 0.2 0.1); point2 (2.9 0.7 0.4);'
    const zones = [
      'core { type lookup;',
      'a { type box; box (0 0 0) (900 400 600) [mm];',
      'b { type sphere; centre (2 0.5 0.3); radius 1.5; select outside;',
      `c { type annulus; ${axis} innerRadius 0.3; outerRadius 0.4;`,
      `d { type truncatedCone; ${axis} radius1 0.05; radius2 0.3;`,
      `e { type cylinder; ${axis} radius 0.15; zone core;`,
      'f { type box; boxes ((0 0.7 0) (1 1 0.2) (2.5 0 0) (3 0.2 0.2));',
    ].map((start, i) => `${start} value ${i + 1}; }`)
    foamCase.save()
    const file = `${foamCase.dir}/0/p`
    const zonal = `internalField { type zonal; defaultValue 0; zones { ${zones.join('\n')} } }`
    fs.writeFileSync(file, fs.readFileSync(file, 'utf8').replace(/internalField[^;]*;/, zonal))
    const { values } = readField(file).internal
    await installation.run('foamPostProcess', foamCase.dir, { args: ['-func', 'mag(p)'] })
    expect(new Set(values).size).toBe(8)
    expect(values).toEqual(readField(`${foamCase.dir}/0/mag(p)`).internal.values)
  })
})
