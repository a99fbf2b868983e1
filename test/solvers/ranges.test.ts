// What is written for a range of releases runs in each of them.
import fs from 'node:fs'
import { expect, test } from 'vitest'
import { openCase } from '../../src/entries/case'
import { isIn, openFlow } from '../support/flows'
import { describeInstallations } from '../support/installations'
import { solve } from './support'

describeInstallations('a case that shows only a range', (installation) => {
  const { release } = installation
  // A case for openfoam.org 7 or 8 with no other sign is known exactly.
  test.skipIf(isIn('org-..8', release))('runs with what was written for all of it', async () => {
    const { dir } = openFlow('incompressible', release)
    fs.rmSync(`${dir}/foamdict.json`, { force: true })
    const banner = isIn('com', release) ? '// openfoam.com\n' : ''
    fs.writeFileSync(
      `${dir}/system/controlDict`,
      banner + fs.readFileSync(`${dir}/system/controlDict`, 'utf8'),
    )
    const foamCase = openCase(dir, { env: {} })
    expect(foamCase.context.stage.detection.range.map(({ name }) => name)).toContain(release)
    foamCase.turbulence.set({ simulationType: 'RAS', model: 'kEpsilon' })
    foamCase.functions.set('flow', {
      type: 'surfaceFieldValue',
      operation: 'sum',
      fields: ['phi'],
      patch: 'outlet',
    })
    const run = await solve(installation, foamCase)
    expect(run.table(/flow/).column('sum(phi)').at(-1)).toBeGreaterThan(0.1)
  })
})
