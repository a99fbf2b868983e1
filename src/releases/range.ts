// Sets of releases, as the catalogue writes them: `com-2012..2206 org-9..`.
import type { Line } from './traits'

/** Spans of releases with spaces between: `org`, `org-9`, `org-9..`, `org-..11` or `org-9..11`. */
export type ReleaseRange = string

/** What is so in some releases. Without `releases`, it is so in all. */
export interface Dated {
  readonly releases?: ReleaseRange
}

/** A release, as far as a range can tell. */
export interface Version {
  readonly line: Line
  readonly version: number
}

interface Span {
  readonly line: string
  readonly first: number
  readonly last: number
}

const parsed = new Map<ReleaseRange, readonly Span[]>()

function spanOf(text: string): Span {
  const [line, versions = '..'] = text.split('-')
  const [first, last = first] = versions.split('..')
  return { line, first: Number(first), last: last ? Number(last) : Infinity }
}

/** Whether a release is in a range. No range is every release. */
export function within(range: ReleaseRange | undefined, { line, version }: Version): boolean {
  if (range === undefined) return true
  if (!parsed.has(range)) parsed.set(range, range.split(' ').map(spanOf))
  return parsed
    .get(range)!
    .some((span) => span.line === line && span.first <= version && version <= span.last)
}

/** The rows that hold for a release. */
export function holding<Row extends Dated>(rows: readonly Row[], release: Version): Row[] {
  return rows.filter(({ releases }) => within(releases, release))
}

/** The line and version in a name such as `org-9`. */
export function versionOf(name: string): Version {
  return { line: name.slice(0, 3) as Line, version: Number(name.slice(4)) }
}
