import { applyPatch, createPatch } from 'diff'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { unifiedDiff } from '../../src/edit/patch'
import { runs } from '../support/arbitraries'

const text = (line, maxLength) =>
  fc
    .tuple(fc.array(line, { maxLength, size: 'max' }), fc.constantFrom('\n', '\n', ''))
    .map(([lines, end]) => lines.join('\n') + end)

test('a short diff has the hunks that the diff library gives', () => {
  const own = text(fc.constantFrom('a', 'a', 'a', 'a', 'b', '', 'c\r'), 30)
  const hunks = (patch) => patch.slice(patch.indexOf('@@'))
  const law = (before, after) => {
    fc.pre(before !== after)
    expect(hunks(unifiedDiff('f', before, after))).toBe(
      hunks(createPatch('f', before, after, '', '', { context: 3 })),
    )
  }
  fc.assert(fc.property(own, own, law), runs(100))
})

test('a long diff turns the one text into the other', () => {
  const own = text(fc.oneof(fc.constantFrom('{', '}', ''), fc.nat(300).map(String)), 300)
  const law = (before, after) => void expect(applyPatch(before, unifiedDiff('f', before, after))).toBe(after)
  fc.assert(fc.property(own, own, law), runs(20))
})

test('thousands of edits show as thousands of lines, and not as a new file', () => {
  const field = (type) =>
    Array.from({ length: 3000 }, (_, i) => `wall${i}\n{\n    type ${type};\n}\n`).join('')
  const changed = unifiedDiff('U', field('noSlip'), field('slip')).match(/^[-+][^-+].*/gm)
  expect(new Set(changed)).toEqual(new Set(['-    type noSlip;', '+    type slip;']))
})
