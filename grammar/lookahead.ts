import {
  Alternation,
  NonTerminal,
  Option,
  Repetition,
  RepetitionMandatory,
  RepetitionWithSeparator,
  Terminal,
  type BaseParser,
  type ILookaheadStrategy,
  type IOrAlt,
  type IProduction,
  type IProductionWithOccurrence,
  type IToken,
} from 'chevrotain'

type Peeking = BaseParser & { LA(ahead: number): IToken }

const KINDS = { Alternation, Option, Repetition, RepetitionMandatory, RepetitionWithSeparator }

const childrenOf = (production: IProduction): IProduction[] =>
  (production as { definition?: IProduction[] }).definition ?? []

/** Marks the types of the tokens that a sequence can start with. Returns whether it can also be empty. */
function markFirst(sequence: readonly IProduction[], first: boolean[]): boolean {
  return sequence.every((production) => {
    if (production instanceof Terminal) {
      const { tokenTypeIdx, categoryMatches } = production.terminalType
      for (const index of [tokenTypeIdx!, ...categoryMatches!]) first[index] = true
      return false
    }
    if (production instanceof Alternation)
      return childrenOf(production)
        .map((choice) => markFirst(childrenOf(choice), first))
        .includes(true)
    const isOptional =
      production instanceof Option ||
      production instanceof Repetition ||
      production instanceof RepetitionWithSeparator
    return markFirst(childrenOf(production), first) || isOptional
  })
}

function firstOf(production: IProduction): boolean[] {
  const first: boolean[] = []
  markFirst(childrenOf(production), first)
  return first
}

function find(within: IProduction, kind: string, occurrence: number): IProduction | undefined {
  for (const child of within instanceof NonTerminal ? [] : childrenOf(within)) {
    const found =
      child instanceof KINDS[kind as keyof typeof KINDS] &&
      (child as IProductionWithOccurrence).idx === occurrence
        ? child
        : find(child, kind, occurrence)
    if (found) return found
  }
  return undefined
}

/**
 * Decides by the next token alone, from the first tokens of each choice. Chevrotain's general strategy gives the
 * same answers for these grammars, but takes longer to set up than a small file takes to evaluate.
 */
export const nextTokenStrategy: ILookaheadStrategy = {
  validate: () => [],
  buildLookaheadForAlternation({ rule, prodOccurrence }) {
    const choices = childrenOf(find(rule, 'Alternation', prodOccurrence)!)
    const firsts = choices.map(firstOf)
    const mayBeEmpty = choices.map((choice) => markFirst(childrenOf(choice), []))
    return function (this: BaseParser, gated?: IOrAlt<unknown>[]) {
      const next = (this as Peeking).LA(1).tokenTypeIdx
      for (let i = 0; i < firsts.length; i++)
        if ((firsts[i][next] || mayBeEmpty[i]) && gated![i].GATE?.call(this) !== false) return i
      return undefined
    }
  },
  buildLookaheadForOptional({ rule, prodOccurrence, prodType }) {
    const first = firstOf(find(rule, prodType, prodOccurrence)!)
    return function (this: BaseParser) {
      return first[(this as Peeking).LA(1).tokenTypeIdx] === true
    }
  },
}
