import { wordOf } from '../../../case/layout'
import type { Rule } from '../../rule'

const MOST_LISTED = 8

/** The case has time folders, but none for `startTime`. */
export const missingStartTime: Rule = {
  controlDict(file, checker) {
    const { layout, preparation, needs } = checker
    const { entries } = file.dictionary
    const token = entries.exact('startTime')?.tokens?.[0]
    const start = Number(token?.value)
    if (wordOf(entries.exact('startFrom')) !== 'startTime' || !Number.isFinite(start)) return
    const times = layout.timeFolders
    if (times.length === 0 || times.some((time) => Number(time) === start)) return
    if (layout.startTime === layout.originals || preparation.hasScript) return
    const message = `There is no folder for the start time ${start}. There are ${times.slice(0, MOST_LISTED).join(', ')}.`
    checker.error(file, 'missing-file', message, token!.at, { read: needs !== undefined })
  },
}
