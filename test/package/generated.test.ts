// Files that are derived from others. `npm run generate` writes them anew.
import { expect, test } from 'vitest'
import { CalcParser } from '../../grammar/calc/parser'
import { DictionaryParser } from '../../grammar/dictionary/parser'
import { ExpressionParser } from '../../grammar/expression/parser'
import { diagramsOf } from '../../scripts/diagrams'

test.each(Object.entries({ dictionary: DictionaryParser, eval: ExpressionParser, calc: CalcParser }))(
  "the %s grammar passes Chevrotain's validation, and is what its diagrams show",
  async (name, Parser) => {
    await expect(diagramsOf(new Parser(true))).toMatchFileSnapshot(`../../docs/grammar/${name}.svg`)
  },
)
