import { describe, expect, test } from 'vitest'
import { invalidBlockMesh } from '../../../src/check/rules/block-mesh/invalid-block-mesh'
import { checked, drop, swap, testRule } from '../support'
import { unmeshed } from '../variants'

testRule(invalidBlockMesh, {
  sound: { 'a patch of another type': unmeshed(swap('wall;', 'symmetry;')) },
  faulty: {
    'no blocks': [
      unmeshed(drop('blocks')),
      'system/blockMeshDict: error[missing-entry] blockMesh needs the entry blocks.',
    ],
    'a patch with no faces': [
      unmeshed(drop('faces')),
      'system/blockMeshDict at inlet: error[missing-entry] inlet needs the entry faces.',
    ],
    'a misspelt type': [
      unmeshed(swap('wall;', 'wal;')),
      'system/blockMeshDict at wal: warning[unknown-type]',
    ],
  },
})

describe('a list that lacks its ;', () => {
  const severityAfter = (change) =>
    checked({ release: 'com-1912', 'constant/polyMesh': null, 'system/blockMeshDict': change }).find(
      ({ code }) => code === 'missing-semicolon',
    ).severity

  test('is a warning where blockMesh passes over what follows', () => {
    expect(severityAfter(swap(/\);\s*boundary/, ')\nedges\n(\n);\nboundary'))).toBe('warning')
  })

  test('is an error in the last patch, where blockMesh runs off the end', () => {
    expect(severityAfter((text) => text.replace(/;(\s*\}\s*\);)/, '$1'))).toBe('error')
  })
})
