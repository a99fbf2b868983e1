import fc from 'fast-check'
import { dirname, resolve } from 'pathe'
import { expect, test } from 'vitest'
import { folderOf, resolveIn } from '../../src/host/paths'
import { runs } from '../support/arbitraries'

const path = fc.string({
  unit: fc.constantFrom('/', '/a', '/0.orig', 'b', '.', '..', '\\', 'C:', '/.c'),
  maxLength: 5,
})

test('the short way gives what normalising does', () => {
  const law = (folder, name) =>
    void expect([resolveIn(folder, name), folderOf(name)]).toEqual([resolve(folder, name), dirname(name)])
  fc.assert(fc.property(path, path, law), runs(3000))
})
