import fs from 'node:fs'
import path from 'node:path'
import { expect, test } from 'vitest'
import { readField } from '../../src/entries/index'
import { foamdict } from '../support/foamdict'
import { scratchFolder } from '../support/programs'
import { field } from './support'

test('an ascii file past the longest string is read', () => {
  const file = path.join(scratchFolder(), 'p')
  const [rows, pieces] = [2 ** 17, 66]
  const [head, tail] = field(
    'volScalarField',
    `nonuniform List<scalar> ${rows * pieces}\n(\n@)`,
    'in { type slip; }',
  ).split('@')
  const piece = Buffer.from(`${'0.25'.padEnd(63)}\n`.repeat(rows))
  for (const part of [head, ...Array(pieces).fill(piece), tail]) fs.appendFileSync(file, part)
  expect(fs.statSync(file).size).toBeGreaterThan(2 ** 29)
  const { internal, boundary } = readField(file)
  expect([internal.values.length, internal.values.at(-1), boundary.in.type]).toEqual([
    rows * pieces,
    0.25,
    'slip',
  ])
  expect(foamdict(['set', file, 'boundaryField/in/type', 'noSlip']).stderr).toBe('')
  expect(foamdict(['get', file, 'boundaryField/in/type']).stdout).toBe('noSlip\n')
})
