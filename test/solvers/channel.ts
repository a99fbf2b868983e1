// Runs the example case in Debian's solvers, after the writers have changed it.
import { expect } from 'vitest'
import { checkCase, openCase } from '../../src/entries/case'
import { readField, readTable } from '../../src/entries/index'
import { copyChannel } from '../support/foamdict'
import { runFoam } from '../support/programs'

export const release = 'com-1912'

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
