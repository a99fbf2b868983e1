// Runs the flows through the duct in an installation, after the writers have changed them.
import { expect } from 'vitest'
import { checkCase } from '../../src/entries/case'
import { readField, readTable } from '../../src/entries/index'
import { openFlow } from '../support/flows'
import { filesBelow } from '../support/tutorials'

/** The largest difference between two lists. */
export const apart = (a, b) => Math.max(...a.map((x, i) => Math.abs(x - b[i])))

/** The mean of a list, or of the first components of its items. */
export const mean = (values, width = 1) =>
  values.reduce((sum, value, i) => sum + (i % width === 0 ? value : 0), 0) / (values.length / width)

/** Saves a case, holds it to `check`, and lets its solver run. */
export async function solve(installation, foamCase, options = {}) {
  const { dir, application } = foamCase
  foamCase.save()
  const errors = checkCase(dir, { release: installation.release }).filter(
    ({ severity }) => severity === 'error',
  )
  expect(errors.map(({ file, message }) => `${file}: ${message}`)).toEqual([])
  const log = await installation.run(application, dir, options)
  const field = (name, time = foamCase.control.get().endTime) => readField(`${dir}/${time}/${name}`)
  const output = (pattern = /./) =>
    `${dir}/postProcessing/${filesBelow(`${dir}/postProcessing`).find((name) => pattern.test(name))}`
  return {
    dir,
    log,
    field,
    values: (name, time?) => field(name, time).internal.values,
    mesh: foamCase.mesh(),
    output,
    table: (pattern?) => readTable(output(pattern)),
  }
}

/** The same for a new flow with some change. */
export function solved(installation, change, flow = 'incompressible') {
  const foamCase = openFlow(flow, installation.release)
  change(foamCase)
  return solve(installation, foamCase)
}
