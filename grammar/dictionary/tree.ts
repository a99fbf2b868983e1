// The syntax tree. Nodes hold offsets into the text, so whatever lies between them (layout and
// comments) is never lost.

/** The ways in which releases differ before any meaning is given to a file. */
export interface Dialect {
  /** `inlet$n` is a word and a variable, not one word. */
  readonly dollarEndsWord: boolean
  /** `${a}${b}` is two variables, not one name. */
  readonly bracedVariablesEnd: boolean
  /** `${{ 1 + 2 }}` is an expression. */
  readonly inlineExpressions: boolean
  /** The call after `#includeFunc` may hold spaces and line breaks. */
  readonly spacedCalls: boolean
  /** `#include "file"(name=value)` passes arguments. */
  readonly includeArguments: boolean
  /** The end of the file closes open dictionaries, and an extra `}` ends the file. */
  readonly lenientBraces: boolean
}

/** Stands on both sides of a payload's index in a text. No decoded file holds this lone surrogate. */
export const BULK_MARK = '\uDBFF'

/** Finds the marks of payloads, and captures their indices. */
export const BULK_MARKS: RegExp = /\uDBFF(\d+)\uDBFF/g

/** A list of numbers with at least this many characters is one `bulk` token. */
export const BULK_LENGTH = 65536

/** Offsets into the text; `end` is just past the last character. */
export interface Extent {
  readonly start: number
  readonly end: number
}

/** Replaces an extent of the text. */
export interface TextEdit extends Extent {
  readonly text: string
}

/** Something wrong with the text. */
export interface Problem extends Extent {
  readonly severity: 'error' | 'warning'
  readonly code: string
  readonly message: string
  readonly fix?: TextEdit & { readonly title: string }
}

/**
 * `variable` is `$a`, `${...}`, `${{ }}` or `$<a:-b>`. `braced` is the `{ }` after `#eval`, `#word` or
 * `#message`. `call` is what follows `#includeFunc`, or the arguments of an `#include`. `bulk` is a long
 * or binary list with its parentheses. `invalid` could not be read, and has a problem of its own.
 */
export type LeafKind =
  | 'word'
  | 'string'
  | 'number'
  | 'punctuation'
  | 'variable'
  | 'directive'
  | 'verbatim'
  | 'braced'
  | 'call'
  | 'bulk'
  | 'invalid'

/** One token. */
export interface Leaf extends Extent {
  readonly kind: LeafKind
  /** As written, quotes and all. */
  readonly text: string
}

/** `( )` or `{ }` inside a value. Square brackets do not nest, and are plain leaves. */
export interface Group extends Extent {
  readonly kind: 'group'
  readonly open: Leaf
  readonly children: readonly ValueNode[]
  /** Missing in a broken file. */
  readonly close?: Leaf
}

/** Part of a value. */
export type ValueNode = Leaf | Group

/** Statements between braces. */
export interface Block extends Extent {
  readonly open: Leaf
  readonly statements: readonly Statement[]
  /** Missing in a broken file. */
  readonly close?: Leaf
}

interface EntryBase extends Extent {
  /** `#default`, `#overwrite` or their kin, before the keyword. */
  readonly mode?: Leaf
  /** A word, string or variable, or the directive `#word`. */
  readonly keyword: Leaf
  /** What follows a `#word` keyword. */
  readonly keywordArgument?: Leaf
}

/** `keyword value;` */
export interface PrimitiveEntryNode extends EntryBase {
  readonly kind: 'primitive'
  readonly values: readonly ValueNode[]
  /** Missing in a broken file. */
  readonly semicolon?: Leaf
}

/** `keyword { ... }` */
export interface DictionaryEntryNode extends EntryBase {
  readonly kind: 'dictionary'
  readonly body: Block
}

/** A keyword and what it stands for. */
export type EntryNode = PrimitiveEntryNode | DictionaryEntryNode

/** `$dictionary;` */
export interface SpliceNode extends Extent {
  readonly kind: 'splice'
  readonly variable: Leaf
  readonly semicolon?: Leaf
}

/** A directive in the place of a keyword, such as `#include "file"`. */
export interface DirectiveNode extends Extent {
  readonly kind: 'call-directive'
  readonly directive: Leaf
  readonly args: readonly ValueNode[]
}

/** One arm of a conditional. It extends to the directive that starts the next. */
export interface Branch extends Extent {
  /** `#if`, `#ifeq`, `#elif` or `#else`. */
  readonly directive: Leaf
  readonly condition: readonly ValueNode[]
  readonly statements: readonly Statement[]
  /** Syntax errors inside the arm. OpenFOAM meets them only if it takes the arm. */
  readonly problems: readonly Problem[]
}

/** `#if ... #endif` */
export interface ConditionalNode extends Extent {
  readonly kind: 'conditional'
  readonly branches: readonly Branch[]
  /** Missing in a broken file. */
  readonly endif?: Leaf
}

/** `2 ( a { } b { } )` in the place of a keyword, as in polyMesh/boundary. */
export interface EntryListNode extends Extent {
  readonly kind: 'entry-list'
  readonly count?: Leaf
  /** Its brackets are parentheses. */
  readonly body: Block
}

/** A list of plain data in the place of a keyword, as in polyMesh/points. */
export interface DataListNode extends Extent {
  readonly kind: 'data-list'
  readonly count?: Leaf
  /** A group, or a `bulk` leaf; missing for the bare `0` of an empty binary list. */
  readonly list?: ValueNode
}

/** Braces around a whole file. */
export interface WrapperNode extends Extent {
  readonly kind: 'wrapper'
  readonly body: Block
}

/** A stray `;`, or text that OpenFOAM never reads or that could not be parsed. */
export interface SkippedNode extends Extent {
  readonly kind: 'skipped'
  readonly values: readonly ValueNode[]
}

/** What can stand where a keyword can. */
export type Statement =
  | EntryNode
  | SpliceNode
  | DirectiveNode
  | ConditionalNode
  | EntryListNode
  | DataListNode
  | WrapperNode
  | SkippedNode

/** A whole file. */
export interface Tree {
  readonly statements: readonly Statement[]
  readonly comments: readonly Extent[]
  /** In the order of the text. Errors inside conditional arms are in their `Branch` instead. */
  readonly problems: readonly Problem[]
}

/** The name of a directive: `include` for `#include` and for `# include`. */
export function directiveName(directive: { readonly text: string }): string {
  return directive.text.slice(1).trimStart()
}
