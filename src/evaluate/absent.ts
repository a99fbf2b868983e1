// Evaluating around the includes that need an installation, where there is none.
import { Fault } from '../diagnostics/error'
import { absenceOf, describeInclude, type AbsentInclude } from '../values/absent'
import type { Entries } from '../values/entries'
import type { Scope } from './context'

const TEMPLATES = ['includeFunc', 'includeModel', 'includeConstraint']
/** The keyword of the first absent file in a dictionary. It is the same for all, so that one look finds it. */
const FIRST_FILE = '#includeEtc'

/** Thrown by an absent include and by all that needs it, so that each stays as written. */
export class Absence extends Fault {
  constructor(
    readonly include: AbsentInclude,
    /** It is the include itself that throws, and has yet to say so. */
    readonly isCause: boolean = false,
  ) {
    super('unsupported-code', describeInclude(include), include.at)
  }
}

/** The keyword that an absent include is kept under. It does not depend on the other entries, which keeps diffs short. */
export function keywordOfInclude(include: AbsentInclude, entries: Entries): string {
  const names = include.call
    ? [`#${include.directive} ${include.call.keyword}`]
    : [FIRST_FILE, describeInclude(include)]
  return names.find((name) => !entries.exact(name)) ?? `${names.at(-1)} ${entries.size}`
}

/** The absent include that may define a name in a scope, or in one around it. */
export function absentDefinition(name: string, start: Scope): AbsentInclude | undefined {
  const keywords = [FIRST_FILE, ...TEMPLATES.map((directive) => `#${directive} ${name}`)]
  for (let scope: Scope | undefined = start; scope; scope = scope.parent) {
    for (const keyword of keywords) {
      const include = absenceOf(scope.entries.exact(keyword)?.tokens?.[0])
      if (include) return include
    }
  }
  return undefined
}
