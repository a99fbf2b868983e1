// One eager pass over a file's statements, as OpenFOAM makes it.
import { directiveName, type Statement, type ValueNode } from '../../grammar/dictionary/tree'
import { Fault } from '../diagnostics/error'
import { isStackOverflow } from '../diagnostics/limits'
import type { ParsedFile } from '../syntax/file'
import { Entries } from '../values/entries'
import type { Token } from '../values/token'
import { Context, Stop, type Scope } from './context'
import { statementDirective } from './directives'
import { Arguments, keepCodeEntry } from './directives/arguments'
import { readConditional } from './directives/conditional'
import { readEntry, readEntryList, readSplice } from './entries'
import { expandInto } from './expand'

/** Evaluates one file. A statement that fails is reported, and the rest are still read. */
export class Evaluator extends Context {
  /** The entries of the top file. */
  run({ tree }: ParsedFile): Entries {
    const entries = new Entries()
    this.reportProblems(tree.problems)
    try {
      this.read(tree.statements, { entries })
      if (this.codeBlock)
        this.report(
          'error',
          'unmatched-code-block',
          'This #codeBlock has no #endCodeBlock.',
          this.codeBlock.at,
        )
    } catch (error) {
      entries.partial = true
      if (isStackOverflow(error))
        this.report(
          'error',
          'limit-exceeded',
          'The nesting is too deep to evaluate.',
          this.at({ start: 0, end: 0 }),
        )
      else if (!(error instanceof Stop)) throw error
    }
    return entries
  }

  read(statements: readonly Statement[], scope: Scope): void {
    for (const statement of statements) {
      try {
        this.#statement(statement, scope)
      } catch (error) {
        if (error instanceof Fault && error.code === 'unsupported-code')
          keepCodeEntry(this, this.at(statement), scope, error)
        else {
          this.recover(error, this.at(statement))
          scope.entries.partial = true
        }
      }
      if (statement.kind === 'wrapper') return
    }
  }

  expand(values: readonly ValueNode[], scope: Scope): Token[] {
    return expandInto(this, values, scope, [])
  }

  #statement(statement: Statement, scope: Scope): void {
    switch (statement.kind) {
      case 'primitive':
      case 'dictionary':
        return readEntry(this, statement, scope)
      case 'splice':
        return readSplice(this, statement, scope)
      case 'call-directive': {
        const args = new Arguments(this, statement.directive, statement.args, 0)
        return statementDirective(this, directiveName(statement.directive), args)(this, args, scope)
      }
      case 'conditional':
        return readConditional(this, statement, scope)
      case 'entry-list':
        return readEntryList(this, statement, scope)
      case 'wrapper':
        return this.read(statement.body.statements, scope)
      case 'data-list': {
        const at = this.at(statement.count ?? { start: statement.start, end: statement.start + 1 })
        throw new Fault(
          'not-a-dictionary',
          'Expected a keyword, but found a list of plain data. Read such a file with readList.',
          at,
        )
      }
    }
  }
}
