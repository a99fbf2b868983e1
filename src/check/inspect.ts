// Shows a subject to the rules that look at its kind.
import type { Diagnostic } from '../diagnostics/diagnostic'
import type { Checker } from './checker'
import type { Rule, Subjects } from './rule'
import { RULES } from './rules'

const byKind = new Map<keyof Subjects, Rule[]>()

function rulesFor(kind: keyof Subjects): readonly Rule[] {
  if (!byKind.has(kind))
    byKind.set(
      kind,
      RULES.filter((rule) => rule[kind]),
    )
  return byKind.get(kind)!
}

/** Shows a subject to every rule. */
export function inspect<Kind extends keyof Subjects>(
  checker: Checker,
  kind: Kind,
  subject: Subjects[Kind],
): void {
  for (const rule of rulesFor(kind)) rule[kind]!(subject, checker)
}

/** Shows a subject to the rules until one reports, as the rest would only say it again. Returns what it said. */
export function firstFaults<Kind extends keyof Subjects>(
  checker: Checker,
  kind: Kind,
  subject: Subjects[Kind],
): Diagnostic[] {
  const { diagnostics } = checker
  const before = diagnostics.length
  for (const rule of rulesFor(kind)) if (diagnostics.length === before) rule[kind]!(subject, checker)
  return diagnostics.slice(before)
}
