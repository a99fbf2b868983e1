// A rule's tests are lists of changes to the example case: those that are sound, and those that are faulty.
import { describe, expect, test, vi } from 'vitest'
import { checkCase } from '../../src/check/check'
import { memoryHost } from '../../src/host/memory'
import { channelFiles, header } from '../support/foamdict'

export { header }

/** Changes to the text of a file. */
export const swap = (old, next) => (text) => text.replace(old, () => next)
export const add = (more) => (text) => `${text}${more}\n`
export const all =
  (...changes) =>
  (text) =>
    changes.reduce((own, change) => change(own), text)

/** Takes out an entry that holds no dictionary, or a dictionary that holds none. */
export const drop = (keyword) => swap(new RegExp(`\\b${keyword}\\s+(?:\\{[^{}]*\\}|[^;{]*;)`), '')

/** Gives a dictionary that holds no other, such as a patch's, new entries. */
export const block = (name, entries) =>
  swap(new RegExp(`\\b${name}\\s*\\{[^{}]*\\}`), `${name} { ${entries} }`)

/** The change that gives the case one function object, or one option. */
export const withFunction = (entries) => ({
  'system/controlDict': add(`functions { mine { libs ("libfieldFunctionObjects.so"); ${entries} } }`),
})
export const withOption = (entries) => ({ 'system/fvOptions': `${header('fvOptions')}mine { ${entries} }` })

/** The example case for a release of openfoam.org, which has no `#eval`. */
export const onOrg = (release) => ({
  release,
  ...(release === 'org-14' && {
    'constant/transportProperties': swap(/transportModel +Newtonian/, 'viscosityModel constant'),
  }),
  '0/k': swap(/#eval\{.*\}/, '0.015'),
  '0/omega': swap(/#eval\{.*\}/, '3.2'),
  'system/blockMeshDict': all(swap(/#eval\{.*\}/, '0.5'), swap(/#eval\{.*\}/, '-0.5')),
})

/** Checks the example case with some files changed, for a `release` and an `application` if those are given. Without `ignore`, the note of what is not checked is left out. */
export function checked({ release, application, ignore = ['not-checked'], ...changes }) {
  return checkCase('/case', {
    release,
    application,
    ignore,
    host: memoryHost(channelFiles(changes), { cwd: '/case' }),
  })
}

/** Each diagnostic as `FILE at TEXT: SEVERITY[CODE] MESSAGE`, where the text is that which it underlines. */
function said(changes) {
  return checked(changes).map(({ file, excerpt, column, endColumn, severity, code, message }) => {
    const text = excerpt?.text.slice(column - excerpt.column, endColumn - excerpt.column)
    return `${file}${text ? ` at ${text}` : ''}: ${severity}[${code}] ${message}`
  })
}

function saidWithout(rule, changes) {
  const spies = Object.keys(rule).map((kind) => vi.spyOn(rule, kind).mockImplementation(() => {}))
  try {
    return said(changes)
  } finally {
    for (const spy of spies) spy.mockRestore()
  }
}

/**
 * A sound case gets no diagnostic from any rule. A faulty one is `[changes, ...starts]`: it gets just the
 * diagnostics that start so, and would not without this rule.
 */
export function testRule(rule, { sound, faulty }) {
  describe('sound', () => {
    test.each(Object.entries(sound))('%s', (_, changes) => expect(said(changes)).toEqual([]))
  })
  describe('faulty', () => {
    test.each(Object.entries(faulty))('%s', (_, [changes, ...starts]) => {
      const found = said(changes)
      expect(found.map((line, i) => (line.startsWith(starts[i]) ? starts[i] : line))).toEqual(starts)
      expect(saidWithout(rule, changes)).not.toEqual(found)
    })
  })
}
