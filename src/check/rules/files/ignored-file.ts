import type { Rule } from '../../rule'

/** A file that the solver passes over, because another takes its place. */
export const ignoredFile: Rule = {
  shadowedFile({ file, by, entry }, checker) {
    const what = entry ? entry.keyword : 'This file'
    checker.report(file, {
      severity: 'warning',
      code: 'ignored-file',
      message: `${what} has no effect, because ${by} is read in its place.`,
      at: entry?.at,
    })
  },
}
