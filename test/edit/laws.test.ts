// Random files and random edits, against a model made of plain objects.
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { evaluate, parse, stringify } from '../../src/entries/index'
import { keyword, leafValue, plainObject, runs } from '../support/arbitraries'

const isObject = (value) => typeof value === 'object' && !Array.isArray(value)
const put = (object, key, value) =>
  Object.defineProperty(object, key, { value, enumerable: true, configurable: true, writable: true })
const copy = (value) =>
  isObject(value)
    ? Object.fromEntries(Object.entries(value).map(([key, inner]) => [key, copy(inner)]))
    : value
const sorted = (value) =>
  isObject(value)
    ? Object.fromEntries(
        Object.entries(value)
          .sort(([a], [b]) => (a < b ? -1 : 1))
          .map(([key, inner]) => [key, sorted(inner)]),
      )
    : value

const gap = fc.constantFrom(' ', ' ', '\t', '\n', '\n\n', '    ', ' /* note */ ', ' // note\n')
const path = fc.array(keyword, { minLength: 1, maxLength: 3 })
const edit = fc.oneof(
  fc.record({ kind: fc.constant('set'), path, value: fc.oneof(leafValue, leafValue, plainObject) }),
  fc.record({ kind: fc.constant('remove'), path }),
  fc.record({ kind: fc.constant('rename'), path, to: keyword }),
)

/** An object as a file in somebody's own layout. */
function laidOut(object, gaps) {
  let i = 0
  const next = () => gaps[i++ % gaps.length]
  const write = (inner) =>
    Object.entries(inner)
      .map(
        ([key, value]) =>
          `${key}${next()}${isObject(value) ? `{${next()}${write(value)}}` : stringify({ k: value }).slice(1).trim()}${next()}`,
      )
      .join('')
  return write(object)
}

/** Applies an edit to the model. Returns false where the model says that it makes no sense. */
function apply(model, { kind, path, value, to }) {
  let holder = model
  for (const name of path.slice(0, -1)) {
    if (!Object.hasOwn(holder, name) && kind === 'set') put(holder, name, {})
    if (!Object.hasOwn(holder, name) || !isObject(holder[name])) return false
    holder = holder[name]
  }
  const last = path.at(-1)
  if (kind === 'set') return put(holder, last, copy(value))
  if (!Object.hasOwn(holder, last) || (kind === 'rename' && Object.hasOwn(holder, to))) return false
  if (kind === 'rename') put(holder, to, holder[last])
  return delete holder[last]
}

const file = fc.record({ object: plainObject, gaps: fc.array(gap, { minLength: 1, maxLength: 7 }) })

test('after any edits, the file evaluates to the model', () => {
  const law = ({ object, gaps }, edits) => {
    const model = copy(object)
    const document = parse(laidOut(object, gaps))
    for (const one of edits) {
      if (!apply(model, one)) continue
      document[one.kind](one.path, one.kind === 'set' ? one.value : one.to)
      expect(JSON.stringify(sorted(evaluate(document.toString()).toJSON()))).toBe(
        JSON.stringify(sorted(evaluate(stringify(model)).toJSON())),
      )
    }
  }
  fc.assert(fc.property(file, fc.array(edit, { maxLength: 8 }), law), runs(400))
})

test('an edit leaves the bytes before and after its entry, and doing it again changes nothing', () => {
  const law = ({ object, gaps }, one) => {
    const parts = Object.entries(object).map(([key, value]) => [
      key,
      laidOut(Object.fromEntries([[key, value]]), gaps),
    ])
    const index = parts.findIndex(([key]) => key === one.path[0])
    fc.pre(apply(copy(object), one) !== false)
    const joined = (some) => some.map(([, text]) => text).join('')
    const document = parse(joined(parts))
    document[one.kind](one.path, one.kind === 'set' ? one.value : one.to)
    const text = document.toString()
    const [before, after] =
      index < 0 ? [joined(parts), ''] : [joined(parts.slice(0, index)), joined(parts.slice(index + 1))]
    // A new entry may go above comments that end the file.
    const head = (index < 0 ? before.replace(/(?:\s|\/\* note \*\/|\/\/ note)*$/, '') : before).trimEnd()
    expect(text.slice(0, head.length)).toBe(head)
    expect(text.endsWith(after)).toBe(true)
    if (one.kind === 'set') expect(document.set(one.path, one.value).toString()).toBe(text)
  }
  fc.assert(fc.property(file, edit, law), runs(400))
})

test('set has its effect, and no other, among macros, patterns, conditions and duplicates', () => {
  const name = fc.constantFrom('a', 'b', 'c')
  const statement = fc.letrec((tie) => ({
    one: fc.oneof(
      { maxDepth: 2 },
      fc.tuple(name, fc.nat(9)).map(([key, value]) => `${key}${key} ${value};`),
      fc.constantFrom('$base;', 'aa $top;', '#remove bb\n', '"(aa|bb)" 7;', '#default cc 3;'),
      fc
        .tuple(fc.oneof(name, fc.constant('"(a|b)"')), tie('many'))
        .map(([key, body]) => `${key} {\n${body}\n}`),
      fc
        .tuple(fc.boolean(), tie('many'), tie('many'))
        .map(([live, yes, no]) => `#if ${live}\n${yes}\n#else\n${no}\n#endif\n`),
    ),
    many: fc.array(tie('one'), { maxLength: 4 }).map((all) => all.join('\n')),
  })).many
  const probes = [[], ['a'], ['b'], ['c'], ['base'], ['a', 'b'], ['b', 'a'], ['a', 'a']].flatMap((parent) =>
    ['aa', 'bb', 'cc'].map((last) => [...parent, last]),
  )
  const law = (body, parents, last) => {
    const document = parse(`top 5;\nbase { aa 1; c { bb 2; } }\n${body}`, { release: 'com' })
    const target = [...parents, last + last]
    const others = () =>
      probes
        .filter((probe) => String(probe) !== String(target))
        .map((probe) => document.evaluate().get(probe))
    const before = others()
    expect(document.set(target, 42).evaluate().get(target)).toBe(42)
    expect(others()).toEqual(before)
  }
  fc.assert(fc.property(statement, fc.array(name, { maxLength: 2 }), name, law), runs(500))
})
