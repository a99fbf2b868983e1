import { expect, vi } from 'vitest'
import { Draft } from '../../src/edit/draft'
import { FoamError } from '../../src/entries/index'

/** Runs a script with drafts and without, and expects the same of every step that it records: a value, or an error. */
export function withAndWithoutDrafts(script) {
  const transcript = () => {
    const steps = []
    script((step) => {
      try {
        steps.push(step())
      } catch (error) {
        if (!(error instanceof FoamError)) throw error
        steps.push(error.diagnostics)
      }
    })
    return steps
  }
  const quick = transcript()
  const spy = vi.spyOn(Draft, 'of').mockReturnValue(undefined)
  try {
    const plain = transcript()
    for (const [i, step] of quick.entries())
      if (JSON.stringify(step) !== JSON.stringify(plain[i])) expect(step).toEqual(plain[i])
  } finally {
    spy.mockRestore()
  }
}
