// Includes of files that come with OpenFOAM, on a machine that has none, and the reads that depend on them.
import { Fault } from '../diagnostics/error'
import type { Span } from '../diagnostics/source'
import type { Entries, Entry } from './entries'
import type { Token } from './token'

/** An include that stays as written for want of an installation. */
export interface AbsentInclude {
  /** The whole directive. */
  readonly at: Span
  /** Without its `#`. */
  readonly directive: string
  /** The template, or the file's path below `etc`. */
  readonly name: string
  readonly nameAt: Span
  /** For a template: the keyword of the one entry that it makes, and its arguments as entries. */
  readonly call?: { readonly keyword: string; readonly given: Entries }
}

const ADVICE =
  'Source its bashrc, set WM_PROJECT_DIR to its folder, or give its etc folder (etcDirs, or --etc).'

/** An include for a message, such as `#includeFunc yPlus`. */
export function describeInclude({ directive, name, call }: AbsentInclude): string {
  return `#${directive} ${call ? name : `"${name}"`}`
}

/** Says that an include stays as written. */
export function absenceNote(include: AbsentInclude): string {
  return `${describeInclude(include)} needs a file that comes with OpenFOAM, and no installation was found. It stays as written.`
}

/** The fault of a read that needs an absent include. `subject` is what is read, with its verb. */
export function dependsOn(include: AbsentInclude, subject: string): Fault {
  const message = `${subject} ${describeInclude(include)}, whose file comes with OpenFOAM, and no installation was found. ${ADVICE}`
  return new Fault('missing-etc', message, include.at)
}

/** The absent include that a token stands for, or needs. */
export function absenceOf(token: Token | undefined): AbsentInclude | undefined {
  return token?.kind === 'code' ? token.absent : undefined
}

/** The absent include that an entry is the statement of. */
export function includeOf({ form, tokens, at }: Entry): AbsentInclude | undefined {
  const include = form === 'code' ? absenceOf(tokens![0]) : undefined
  return include?.at.start === at?.start && include?.at.source === at?.source ? include : undefined
}

/** The absent include that may give a dictionary an entry, or add to one that it has. */
export function mayDefine(entries: Entries | undefined, keyword: string): AbsentInclude | undefined {
  for (const entry of entries ?? []) {
    const include = entry.form === 'code' ? absenceOf(entry.tokens![0]) : undefined
    if (include && (include.call?.keyword ?? keyword) === keyword) return include
  }
  return undefined
}

/** The first absent include at or below an entry. */
export function absenceWithin({ tokens, dictionary }: Entry): AbsentInclude | undefined {
  if (tokens) return absenceOf(tokens.find(absenceOf))
  for (const entry of dictionary!) {
    const include = absenceWithin(entry)
    if (include) return include
  }
  return undefined
}
