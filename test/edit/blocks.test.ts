import { describe, expect, test } from 'vitest'
import { addition, fixEdits } from '../../src/check/repairs'
import { evaluate, Foam, parse } from '../../src/entries/index'
import { applyEdits } from '../../src/syntax/lines'
import { channelIn } from '../case/support'

const set = (text, path, value) => parse(text).set(path, new Foam(value)).toString()
const lines = (...own) => own.join('\n')

describe('a dictionary that is given as text', () => {
  const field = lines('boundaryField', '{', '  inlet // fed', '  {', '    type noSlip;', '  }', '}', '')

  test('is a block in the place of a block, with the indentation of the file', () => {
    expect(set(field, 'boundaryField/inlet', '{ type fixedValue; #remove old\n table { a (1 2); } }')).toBe(
      lines(
        'boundaryField',
        '{',
        '  inlet // fed',
        '  {',
        '    type            fixedValue;',
        '    #remove old',
        '    table',
        '    {',
        '      a               (1 2);',
        '    }',
        '  }',
        '}',
        '',
      ),
    )
  })

  test.each(['boundaryField/inlet', 'boundaryField/outlet', 'extra'])(
    'at %s is written as an object is',
    (path) => {
      for (const text of ['a 1;\n', field, field.replaceAll('\n', '\r\n')]) {
        const spliced = text.replace('type', '#remove old\n type')
        expect(set(spliced, path, '{ type slip; n 2; }')).toBe(
          parse(spliced).set(path, { type: 'slip', n: 2 }).toString(),
        )
      }
    },
  )

  test('stays on one line in the place of one line', () => {
    expect(set('a { x 1; }\nb 2;', 'a', '{ y 2; z 3; }')).toBe('a { y 2; z 3; }\nb 2;')
  })

  test('keeps the lines of its code and comments', () => {
    const text = set(field, 'boundaryField/inlet', '{ code #{\n    a;\n#}; /* one\n two */ n 1; } // last')
    expect(evaluate(text).get('boundaryField/inlet/code')).toBe('\n    a;\n')
    expect(text).toContain('/* one\n two */')
    expect(text).toContain('  } // last\n')
  })
})

test("a repair adds an entry as the editor's set does", () => {
  const block = 'outlet\n{\n    type            slip;\n}'
  for (const text of [
    's\n{\n\ta\t1;\n\n\tb\t2; // two\n}\n',
    's\r\n{\r\n  inlet\r\n  {\r\n    type noSlip;\r\n  }\r\n}\r\n',
    's { a 1; }',
    's\n{\n}',
  ]) {
    for (const [given, path, value] of [
      ['n 3;', 's/n', 3],
      [block, 's/outlet', { type: 'slip' }],
    ]) {
      const owner = evaluate(text).find('s')
      const edits = fixEdits(owner.at.source, [{ fix: addition(owner, given)[0] }])
      expect(applyEdits(text, edits)).toBe(parse(text).set(path, value).toString())
    }
  }
})

test('a typed writer keeps the macros that give what it wants, and set writes the values', () => {
  const condition = { type: 'fixedValue', value: [1, 0, 0] }
  const text = (change) => {
    const channel = channelIn()
    const document = channel.document('0/U').set('internalField', new Foam('uniform (1 0 0)'))
    change(channel, document.set('boundaryField/inlet/type', 'slip'))
    return document.toString()
  }
  expect(text((channel) => channel.field('U').setCondition('inlet', condition))).toContain('$internalField')
  const plain = { ...condition, value: new Foam('uniform (1 0 0)') }
  expect(text((_, document) => document.set('boundaryField/inlet', plain))).not.toContain('$internalField')
})
