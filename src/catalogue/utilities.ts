// The programs that prepare a case, and what each changes.
import { part, type Change, type Utility } from './parts'

/** Whether a name fits one of some patterns, in which `*` stands for any letters. */
export function fitsAny(name: string, patterns: readonly string[] = []): boolean {
  return patterns.some((pattern) =>
    pattern.includes('*')
      ? new RegExp(`^${pattern.replace(/[().]/g, '\\$&').replaceAll('*', '.*')}$`).test(name)
      : pattern === name,
  )
}

const making = (change: Change): Utility[] =>
  part('utilities').filter(({ changes }) => changes.includes(change))

/** Whether the text of a script names a program that makes a change. */
export function runsUtility(script: string, change: Change): boolean {
  const patterns = making(change).flatMap(({ programs = [] }) => programs)
  return [...new Set(script.split(/\W+/))].some((word) => fitsAny(word, patterns))
}

/** Whether a file of this name steers a program that makes a change. */
export function steersUtility(name: string, change: Change): boolean {
  return making(change).some(({ dictionaries }) => fitsAny(name, dictionaries))
}
