import fs from 'node:fs'
import { expect, test } from 'vitest'
import { evaluateFile } from '../../src/entries/index'
import { scratchFolder } from '../support/programs'

test('the release of a case that has long been as it is follows a change at once', () => {
  const dir = scratchFolder({ 'system/controlDict': 'application simpleFoam;', 'constant/dict': '' })
  const release = () => {
    const found = evaluateFile(`${dir}/constant/dict`).release
    for (const name of ['system', 'constant', 'system/controlDict'])
      fs.utimesSync(`${dir}/${name}`, 1, fs.statSync(`${dir}/${name}`).mtimeMs / 1000 - 60)
    expect(evaluateFile(`${dir}/constant/dict`).release).toBe(found)
    return found
  }
  expect(release()).toBe('com-2506')
  fs.writeFileSync(`${dir}/constant/momentumTransport`, '')
  expect(release()).toBe('org-10')
  fs.writeFileSync(`${dir}/system/controlDict`, 'solver fluid;')
  expect(release()).toBe('org-14')
})
