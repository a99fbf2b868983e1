// The tree that #eval and #calc share. Whatever is written flat stays flat here, so a walk recurses only
// as deep as the brackets nest.

/** Something with a place in the text of the expression. */
export interface Placed {
  readonly offset: number
}

/** An operator as written. A C-style cast is one too: `(int)`. */
export interface Operator extends Placed {
  readonly operator: string
}

/** `first`, and then each link applied to the result so far. */
export interface Chain<Leaf> extends Placed {
  readonly kind: 'chain'
  readonly first: Node<Leaf>
  readonly links: (Operator & { readonly operand: Node<Leaf> })[]
}

/** An operand after unary operators, which are listed innermost first. */
export interface Prefixed<Leaf> extends Placed {
  readonly kind: 'prefixed'
  readonly operators: readonly Operator[]
  readonly operand: Node<Leaf>
}

/** `.name(args)`. A subscript has the name `[]`. */
export interface Method<Leaf> extends Placed {
  readonly name: string
  readonly args: readonly Node<Leaf>[]
}

/** An operand with methods called on it, one after another. */
export interface Suffixed<Leaf> extends Placed {
  readonly kind: 'suffixed'
  readonly operand: Node<Leaf>
  readonly methods: readonly Method<Leaf>[]
}

/** `a ? b : c ? d : otherwise`. */
export interface Conditional<Leaf> extends Placed {
  readonly kind: 'conditional'
  readonly branches: readonly { readonly condition: Node<Leaf>; readonly value: Node<Leaf> }[]
  readonly otherwise: Node<Leaf>
}

/** A number as written. */
export interface NumberLiteral extends Placed {
  readonly kind: 'number'
  readonly text: string
}

/** A constant, or a call when it has `args`. The name includes any `scope::`. */
export interface Named<Leaf> extends Placed {
  readonly kind: 'name'
  readonly name: string
  readonly args?: readonly Node<Leaf>[]
}

/** An expression in a language that adds `Leaf` to what both have. */
export type Node<Leaf = never> =
  Leaf | NumberLiteral | Named<Leaf> | Chain<Leaf> | Prefixed<Leaf> | Suffixed<Leaf> | Conditional<Leaf>

/** Why a text gave no tree: it is `malformed`, nests `too-deep`, or is C++ that the grammar leaves `unread`. */
export class ExpressionProblem extends Error {
  constructor(
    readonly kind: 'malformed' | 'too-deep' | 'unread',
    message: string,
    readonly offset: number,
  ) {
    super(message)
  }
}
