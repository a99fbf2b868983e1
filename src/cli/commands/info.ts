import { openCase, type Case } from '../../case/case'
import { foamError } from '../../diagnostics/error'
import { isTimeName } from '../../fields/times'
import { describeRange, type Certainty, type Detection } from '../../releases/evidence'
import { formatDimensions } from '../../values/dimensions'
import { keepingOn, noteUnfinishedSave, readingOptions, type ReadingFlags } from '../inputs'
import { painted, write, writeJson } from '../terminal'

interface Summary extends Pick<
  Case,
  'release' | 'application' | 'solver' | 'regions' | 'times' | 'startTime' | 'decomposition'
> {
  patches: Case['patches']
  zones: Case['zones']
  detection: { certainty: Certainty; range: string[]; reasons: readonly string[]; unsupported?: string }
  turbulence?: string
  options: string[]
  functions: string[]
  fields: Record<string, { type: string; dimensions: string; conditions: Record<string, string | null> }>
}

const WIDEST = 110

function summarise(foamCase: Case): Summary {
  const { release, application, solver, regions, times, startTime, decomposition } = foamCase
  const { range, certainty, reasons, outsider } = foamCase.context.stage.detection
  const summary: Summary = {
    release,
    detection: { certainty, range: range.map(({ name }) => name), reasons, unsupported: outsider },
    ...{ application, solver, regions, times, startTime },
    patches: [],
    zones: { cell: [], face: [], point: [] },
    decomposition,
    options: [],
    functions: [],
    fields: {},
  }
  keepingOn(() => void (summary.patches = foamCase.patches))
  keepingOn(() => void (summary.zones = foamCase.zones))
  const { patches } = summary
  keepingOn(() => {
    const { simulationType, model } = foamCase.turbulence.get() ?? {}
    summary.turbulence = [simulationType, model].filter(Boolean).join(' ') || undefined
  })
  keepingOn(() => void (summary.options = foamCase.options.names()))
  keepingOn(
    () =>
      void (summary.functions = [...new Set([...foamCase.functions.names(), ...foamCase.functions.calls()])]),
  )
  let names: string[] = []
  keepingOn(() => void (names = foamCase.fields))
  for (const name of names) {
    keepingOn(() => {
      const field = foamCase.field(name)
      const types = patches.length > 0 ? field.conditionTypes() : new Map<string, string>()
      summary.fields[name] = {
        type: field.type,
        dimensions: formatDimensions(field.dimensions),
        conditions: Object.fromEntries(patches.map((patch) => [patch.name, types.get(patch.name) ?? null])),
      }
    })
  }
  return summary
}

/** Rows as aligned columns. A table that is too wide goes on below, with its first two columns again. */
function table(rows: readonly (readonly string[])[]): string {
  const widths = rows[0].map((_, i) => Math.max(...rows.map((row) => row[i].length)) + 2)
  const blocks: number[][] = [[0, 1]]
  for (let i = 2; i < widths.length; i++) {
    const block = blocks.at(-1)!
    if (block.length > 2 && [...block, i].reduce((sum, column) => sum + widths[column], 0) > WIDEST)
      blocks.push([0, 1, i])
    else block.push(i)
  }
  const line = (row: readonly string[], columns: number[]): string =>
    columns
      .map((i) => row[i].padEnd(widths[i]))
      .join('')
      .trimEnd()
  return blocks
    .map(
      (columns) =>
        `\n${rows.map((row, i) => `${i === 0 ? painted(1, line(row, columns)) : line(row, columns)}\n`).join('')}`,
    )
    .join('')
}

/** The release with how sure it is, and why. */
function describeDetection({
  release,
  range,
  certainty,
  reasons,
  outsider,
}: Detection): Record<string, string> {
  const sureness: Record<Certainty, string> = {
    given: '',
    certain: ' (certain)',
    likely: ' (likely)',
    range: ` (a guess among ${describeRange(range)})`,
    unknown: ` (assumed; it may be ${describeRange(range)})`,
  }
  return {
    Release:
      release.name +
      (outsider ? ` (the nearest to ${outsider}, which is not supported)` : sureness[certainty]),
    Because: reasons.join('; ') || 'nothing in the case shows its release',
  }
}

function show(summary: Summary, detection?: Detection): void {
  const { patches, fields, zones, decomposition, times } = summary
  const { subdomains, method, ranks, collated } = decomposition
  const facts = {
    ...(detection && describeDetection(detection)),
    Application: [summary.application, summary.solver].filter(Boolean).join(' '),
    Regions: summary.regions.join(' '),
    Times: (times.length > 8 ? [...times.slice(0, 3), '...', ...times.slice(-2)] : times).join(' '),
    'Starts from': Number(summary.startTime) > Number(times.find(isTimeName)) ? summary.startTime : '',
    Turbulence: summary.turbulence,
    Zones: Object.entries(zones)
      .flatMap(([kind, names]) => (names as string[]).map((name) => `${name} (${kind})`))
      .join(' '),
    Options: summary.options.join(' '),
    Functions: summary.functions.join(' '),
    Parallel: [
      subdomains && `${subdomains} subdomains`,
      method,
      ranks > 0 && `decomposed for ${ranks}${collated ? ', collated' : ''}`,
    ]
      .filter(Boolean)
      .join(', '),
  }
  write(
    Object.entries(facts)
      .map(([name, fact]) => (fact ? `${name.padEnd(13)}${fact.replace(/\s+/g, ' ')}\n` : ''))
      .join(''),
  )
  const names = Object.keys(fields)
  if (patches.length > 0)
    write(
      table([
        ['patch', 'type', ...names],
        ...patches.map(({ name, type }) => [
          name,
          type,
          ...names.map((field) => fields[field].conditions[name] ?? '-'),
        ]),
      ]),
    )
  else if (names.length > 0) write(`${'Fields'.padEnd(13)}${names.join(' ')}\n`)
}

/** `foamdict info`. */
export function run(dir: string = '.', flags: ReadingFlags & { json?: boolean; region?: string }): void {
  noteUnfinishedSave(dir)
  const whole = openCase(dir, readingOptions(flags))
  if (!whole.context.layout.isFolder('system'))
    throw foamError('not-a-case', 'This is not a case: it has no system folder.', dir)
  const summary = summarise(flags.region ? whole.region(flags.region) : whole)
  if (flags.json) return writeJson(summary)
  show(summary, whole.context.stage.detection)
  for (const region of flags.region ? [] : summary.regions) {
    write(`\n${painted(1, `Region ${region}`)}\n`)
    keepingOn(() => show({ ...summarise(whole.region(region)), regions: [], times: [], functions: [] }))
  }
}
