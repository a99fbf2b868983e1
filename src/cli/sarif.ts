// Diagnostics as a SARIF 2.1.0 log, which code scanning in CI reads.
import { isAbsolute } from 'pathe'
import { pathToFileURL } from 'node:url'
import type { Diagnostic, Fix, Range, Severity } from '../diagnostics/diagnostic'

const SCHEMA = 'https://json.schemastore.org/sarif-2.1.0.json'
const LEVELS: Record<Severity, string> = { error: 'error', warning: 'warning', info: 'note' }

/** A relative path stays one, so that it is found in whatever checkout the log is shown for. */
const artifactOf = (file: string): { uri: string } => ({
  uri: isAbsolute(file) ? pathToFileURL(file).href : file.split('/').map(encodeURIComponent).join('/'),
})

const regionOf = ({ line, column, endLine, endColumn }: Range): object => ({
  startLine: line,
  startColumn: column,
  endLine,
  endColumn,
})

function fixOf({ title, edits }: Fix): object {
  const files = [...new Set(edits.map(({ file }) => file))]
  const artifactChanges = files.map((file) => ({
    artifactLocation: artifactOf(file),
    replacements: edits
      .filter((edit) => edit.file === file)
      .map((edit) => ({ deletedRegion: regionOf(edit), insertedContent: { text: edit.text } })),
  }))
  return { description: { text: title }, artifactChanges }
}

/** One run, with a rule for each code that it has. */
export function sarifLog(diagnostics: readonly Diagnostic[], version: string): object {
  const codes = [...new Set(diagnostics.map(({ code }) => code))].sort()
  const results = diagnostics.map((own) => ({
    ruleId: own.code,
    ruleIndex: codes.indexOf(own.code),
    level: LEVELS[own.severity],
    message: { text: own.message },
    locations: [{ physicalLocation: { artifactLocation: artifactOf(own.file), region: regionOf(own) } }],
    ...(own.fix && { fixes: [fixOf(own.fix)] }),
  }))
  const driver = { name: 'foamdict', version, rules: codes.map((id) => ({ id })) }
  return {
    $schema: SCHEMA,
    version: '2.1.0',
    runs: [{ tool: { driver }, columnKind: 'utf16CodeUnits', results }],
  }
}
