// Syntax that only some releases read.
import type { Sign } from '../../releases/evidence'
import type { ReleaseRange } from '../../releases/range'

const COMMENTS_AND_CODE = /\/\/[^\n]*|\/\*[^]*?(?:\*\/|$)|#\{[^]*?(?:#\}|$)|("(?:\\.|[^"\\\n])*"?)/g

const SYNTAX: readonly (readonly [RegExp, ReleaseRange])[] = [
  [/#(?:codeBlock|codeDict|stream)\b|#(?:if|ifeq|elif) +\(/, 'org-14..'],
  [/#calcInclude\b/, 'org-11..13'],
  [/#include(?:Model|Constraint)\b|\$<[\w<>]{1,40}>/, 'org-11..'],
  [/\$[\w./{}$]{0,200}![\w]/, 'org-8..'],
  [/#neg\b/, 'org'],
  [/#(?:word|message)\b|\$\{\{|\$\{\w+:[-+]/, 'com-2006..'],
  [/#(?:eval|sinclude|sincludeEtc)\b|"<(?:case|system|constant|etc)>/, 'com-1906..'],
]

/** Matches a text, comments and all, if its code may show a sign. A comment may stand for a space. */
const MAY_SHOW_SYNTAX = new RegExp([...SYNTAX.map(([{ source }]) => source), /#\w+ *[/#]/.source].join('|'))
const HEADER_WITH_ARCH = /^\s*FoamFile\s*\{[^}]*\barch\s/

/** A text without its comments and its verbatim code. */
export function codeOf(text: string): string {
  return text.replace(COMMENTS_AND_CODE, (_, string?: string) => string ?? ' ')
}

/** The signs in the syntax of a file's text. `subject` names the file. */
export function syntaxSigns(text: string, subject: string): Sign[] {
  // Most files show nothing, and taking their comments out would cost more than all the rest.
  if (!MAY_SHOW_SYNTAX.test(text)) return []
  const code = codeOf(text)
  const signs = SYNTAX.flatMap(([pattern, releases]): Sign[] => {
    const seen = pattern.exec(code)?.[0]
    return seen ? [{ releases, trust: 'content', reason: `${subject} has the syntax ${seen}` }] : []
  })
  // A file with the syntax of both lines shows nothing, and the rules for an unknown release read it best.
  return new Set(signs.map(({ releases }) => releases.slice(0, 3))).size > 1 ? [] : signs
}

/** Only openfoam.com writes `arch` into a header. */
export function headerSigns(text: string): Sign[] {
  return /\barch\b/.test(text) && HEADER_WITH_ARCH.test(codeOf(text))
    ? [{ releases: 'com', trust: 'hint', reason: 'the header has arch' }]
    : []
}
