import { structuredPatch } from 'diff'
import { BULK_MARKS } from '../../grammar/dictionary/tree'

/** A unified diff of two texts, or nothing if they are the same. A missing text is a missing file. */
export function unifiedDiff(name: string, before: string | undefined, after: string | undefined): string {
  if (before === after) return ''
  const shown = (text: string = ''): string => text.replace(BULK_MARKS, ' ... ')
  // Past this many changed lines the search is too slow, and the whole file is shown as replaced.
  const patch = structuredPatch('', '', shown(before), shown(after), '', '', {
    context: 3,
    maxEditLength: 4000,
  })
  const lines = (text: string | undefined, sign: string): string[] =>
    shown(text)
      .split('\n')
      .slice(0, -1)
      .map((line) => sign + line)
  const [old, next] = patch ? [[], []] : [lines(before, '-'), lines(after, '+')]
  const hunks = patch?.hunks ?? [
    { oldStart: 1, oldLines: old.length, newStart: 1, newLines: next.length, lines: [...old, ...next] },
  ]
  const range = (start: number, count: number): string => `${count === 0 ? start - 1 : start},${count}`
  return [
    `--- ${before === undefined ? '/dev/null' : name}`,
    `+++ ${after === undefined ? '/dev/null' : name}`,
    ...hunks.flatMap((hunk) => [
      `@@ -${range(hunk.oldStart, hunk.oldLines)} +${range(hunk.newStart, hunk.newLines)} @@`,
      ...hunk.lines,
    ]),
    '',
  ].join('\n')
}
