// A document's diagnostics, and the quick fixes that go with them.
import {
  CodeActionKind,
  DiagnosticSeverity,
  DiagnosticTag,
  type CodeAction,
  type Diagnostic as Shown,
  type Range,
  type TextEdit,
} from 'vscode-languageserver-types'
import { diagnose, type Diagnostic, type Fix } from '../diagnostics/diagnostic'
import { textOf } from '../diagnostics/source'
import { fromFileRange, toRange } from './positions'
import type { Analysis, Workspace } from './workspace'

const SEVERITIES = {
  error: DiagnosticSeverity.Error,
  warning: DiagnosticSeverity.Warning,
  info: DiagnosticSeverity.Information,
}
/** The checker is silent about these, but while editing it helps to know why a value is unknown. */
const NOTES = new Set(['missing-etc', 'unevaluated-code'])

/** A diagnostic from an included file, moved to the directive in this one that leads there. */
function atInclude(diagnostic: Diagnostic, path: string): Diagnostic | [] {
  const from = diagnostic.includedFrom?.find(({ file }) => file === path)
  if (diagnostic.file === path || !from) return diagnostic.file === path ? diagnostic : []
  const message = `${diagnostic.file.slice(diagnostic.file.lastIndexOf('/') + 1)}:${diagnostic.line}: ${diagnostic.message}`
  return {
    severity: diagnostic.severity,
    code: diagnostic.code,
    message,
    ...from,
    endLine: from.line,
    endColumn: from.column + '#include'.length,
  }
}

/** A diagnostic of another file, shown at the start of this one. */
function atTopOf(path: string, { severity, code, message, file, line }: Diagnostic): Diagnostic {
  return diagnose(severity, code, `${file}:${line}: ${message}`, path)
}

function findings({ path, own, context, inCase, check, checker }: Analysis): Diagnostic[] {
  const { diagnostics, read } = check()
  const isChecked = read.includes(context)
  const notes = context.diagnostics
    .filter(({ code }) => NOTES.has(code))
    .map((note): Diagnostic => ({ ...note, severity: 'info' }))
  // A fragment that nothing includes yet may count on any variable.
  const isLoose = inCase && !own.dictionary.has('FoamFile')
  const alone = [...own.diagnostics, ...own.joins].filter(
    ({ code }) =>
      !NOTES.has(code) && code !== 'not-a-dictionary' && !(isLoose && code === 'undefined-variable'),
  )
  // A file that is missing has no document to show it in, and foamdict.json is not one of the server's.
  const homeless =
    path === `${checker.layout.dir}/system/controlDict`
      ? diagnostics
          .filter(({ file, code }) => code === 'bad-settings' || !checker.layout.host.stat(file))
          .map((found) => (found.code === 'bad-settings' ? atTopOf(path, found) : { ...found, file: path }))
      : []
  return [...(isChecked ? diagnostics : alone), ...notes, ...homeless].flatMap((diagnostic) =>
    atInclude(diagnostic, path),
  )
}

function shown(diagnostic: Diagnostic): Shown {
  const { severity, code, message } = diagnostic
  return {
    range: fromFileRange(diagnostic),
    severity: SEVERITIES[severity],
    code,
    source: 'foamdict',
    message,
  }
}

/** What is wrong with a document, and a hint on each dead arm that makes editors grey it. */
export function diagnostics(analysis: Analysis): Shown[] {
  const dead = analysis.context.trace.dead.filter(
    (at) => at.source.file === analysis.path && textOf(at).trim() !== '',
  )
  const hints = dead.map((at): Shown => {
    const text = textOf(at)
    const range = toRange({
      ...at,
      start: at.end - text.trimStart().length,
      end: at.start + text.trimEnd().length,
    })
    return {
      range,
      severity: DiagnosticSeverity.Hint,
      code: 'dead-branch',
      source: 'foamdict',
      message: 'This branch is not taken.',
      tags: [DiagnosticTag.Unnecessary],
    }
  })
  return [...findings(analysis).map(shown), ...hints]
}

/** The repairs of the diagnostics on the lines of a range. */
export function codeActions(workspace: Workspace, analysis: Analysis, range: Range): CodeAction[] {
  const touching = findings(analysis).filter(
    ({ line, endLine }) => line - 1 <= range.end.line && endLine - 1 >= range.start.line,
  )
  return touching.flatMap((diagnostic) => {
    const action = ({ title, edits }: Fix): CodeAction => {
      const changes: Record<string, TextEdit[]> = {}
      for (const edit of edits)
        (changes[workspace.uriOf(edit.file)] ??= []).push({ range: fromFileRange(edit), newText: edit.text })
      return {
        title,
        kind: CodeActionKind.QuickFix,
        diagnostics: [shown(diagnostic)],
        isPreferred: edits === diagnostic.fix?.edits,
        edit: { changes },
      }
    }
    return [diagnostic.fix ?? [], diagnostic.suggestions ?? []].flat().map(action)
  })
}
