import { parseTree } from '../../grammar/dictionary'
import type { EntryNode } from '../../grammar/dictionary/tree'
import { Fault } from '../diagnostics/error'
import { resolveLimits } from '../diagnostics/limits'
import { ASSUMED_RELEASE } from '../releases/release'

const BRAND = Symbol.for('foamdict.syntax')

/** OpenFOAM syntax, as `` foam`...` `` makes it. It is written as it is, where a string would be quoted. */
export class Foam {
  /** Stands for a whole statement, and not for a value. @internal */
  readonly statement: boolean

  /** Takes text that is trusted to be syntax. It is checked where it is used. */
  constructor(text: string)
  /** @internal */
  constructor(text: string, statement: boolean)
  constructor(
    readonly text: string,
    statement: boolean = false,
  ) {
    this.statement = statement
    // The ESM and CommonJS builds each have this class, and a program may load both.
    Object.defineProperty(this, BRAND, { value: true })
  }

  toString(): string {
    return this.text
  }
}

/** Whether a value is syntax. */
export function isFoam(value: unknown): value is Foam {
  return typeof value === 'object' && value !== null && BRAND in value
}

function refuse(text: string, why: string): never {
  throw new Fault(
    'bad-value',
    `${JSON.stringify(text.length > 60 ? `${text.slice(0, 60)}...` : text)} ${why}`,
  )
}

function parsed(written: string, text: string): ReturnType<typeof parseTree> {
  const tree = parseTree(text, ASSUMED_RELEASE.traits, resolveLimits().depth)
  const problem = tree.problems.find(
    ({ severity, code }) => severity === 'error' || code !== 'missing-semicolon',
  )
  return problem ? refuse(written, `is not valid: ${problem.message}`) : tree
}

/** The last short value that passed, as one edit asks about its value many times. */
let recent: { written: string; checked: ReturnType<typeof checkedValue> } | undefined

/** Syntax for exactly one value or dictionary, ready to stand before a `;`. Throws a `Fault` for any other. */
export function checkedValue(written: string): { text: string; node: EntryNode } {
  if (recent?.written === written) return recent.checked
  const text = written.trim().replace(/;$/, '').trimEnd()
  const whole = `value ${text}\n;`
  const { statements, comments } = parsed(written, whole)
  const [node, after] = statements
  const alone =
    node.kind === 'dictionary'
      ? statements.length === 2 && after.start === whole.length - 1
      : node.end === whole.length
  if (!alone) refuse(written, "is more than one value: a ';' or a '}' ends it early.")
  const last = comments.at(-1)
  const open = last?.end === whole.length - 2 && whole.startsWith('//', last.start)
  const checked = { text: open ? `${text}\n` : text, node: node as EntryNode }
  if (written.length < 1000) recent = { written, checked }
  return checked
}

/** Syntax for whole statements. Throws a `Fault` for any other. */
export function checkedStatements(written: string): string {
  const { statements } = parsed(written, `${written}\nend;`)
  const last = statements.at(-1)
  if (last?.start !== written.length + 1) refuse(written, "is not whole entries: a ';' is missing.")
  return written.trim()
}
