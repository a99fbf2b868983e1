// JSON that people write, read against a shape, with a place for everything that is wrong.
import { diagnose, type Diagnostic, type Severity } from '../diagnostics/diagnostic'
import { spanOf, type Source } from '../diagnostics/source'
import { didYouMean } from '../diagnostics/suggest'
import { jsonValue, parseJson, type JsonNode as Node } from '../values/jsonc'

/** What a value must be. `members` is a function, so that a shape can hold itself. */
export type Shape =
  | 'text'
  | 'switch'
  | 'any'
  | { readonly text: (text: string) => string | undefined }
  | { readonly list: Shape }
  | { readonly each: Shape }
  | { readonly members: () => Readonly<Record<string, Shape>>; readonly needs?: readonly string[] }

/** The parser calls itself, and would overflow its stack somewhere past this. */
const DEEPEST = 500

/** Reads one file, and collects what is wrong with it under one code. */
export class ShapeReader {
  readonly diagnostics: Diagnostic[] = []

  constructor(
    readonly source: Source,
    readonly code: string,
  ) {}

  /** The file's value, without the parts that are not of their shape. Comments and a trailing comma may stand. */
  read(shape: Shape): unknown {
    const text = this.source.text.replace(/^\uFEFF/, ' ')
    let depth = 0
    for (const { 0: mark, index: offset } of text.matchAll(/[[\]{}]/g)) {
      depth += '[{'.includes(mark) ? 1 : -1
      if (depth > DEEPEST)
        return this.#report(`The nesting is more than ${DEEPEST} deep.`, { offset, length: 1 })
    }
    const { root, fault } = parseJson(text)
    return fault
      ? this.#report(`This is not JSON: ${fault.cause}.`, fault)
      : root && this.#value(root, shape, 'the file')
  }

  #report(
    message: string,
    { offset, length }: Pick<Node, 'offset' | 'length'>,
    severity: Severity = 'error',
  ): undefined {
    const at = spanOf(this.source, { start: offset, end: offset + length })
    return void this.diagnostics.push(diagnose(severity, this.code, message, at))
  }

  #value(node: Node, shape: Shape, name: string): unknown {
    const expected = (what: string): undefined => this.#report(`Expected ${name} to be ${what}.`, node)
    if (shape === 'any') return jsonValue(node)
    if (shape === 'switch') return node.type === 'boolean' ? node.value : expected('true or false')
    if (shape === 'text' || 'text' in shape) {
      if (node.type !== 'string') return expected('text, in quotes')
      const fault = shape === 'text' ? undefined : shape.text(node.value)
      return fault ? this.#report(fault, node) : node.value
    }
    if ('list' in shape) {
      if (node.type !== 'array') return expected('a list, between square brackets')
      return node
        .children!.map((item) => this.#value(item, shape.list, `each of ${name}`))
        .filter((item) => item !== undefined)
    }
    if (node.type !== 'object') return expected('an object, between braces')
    const members = node.children!.map(({ children }) => this.#member(children![0], children![1], shape))
    const object = Object.fromEntries(members.filter(([, value]) => value !== undefined))
    const lacking = 'members' in shape ? shape.needs?.find((key) => !Object.hasOwn(object, key)) : undefined
    return lacking
      ? this.#report(`Expected ${name} to have "${lacking}".`, { offset: node.offset, length: 1 })
      : object
  }

  #member(
    key: Node,
    node: Node,
    shape: Extract<Shape, { each: Shape } | { members: unknown }>,
  ): [string, unknown] {
    const name: string = key.value
    const known = 'each' in shape ? { [name]: shape.each } : shape.members()
    if (Object.hasOwn(known, name)) return [name, this.#value(node, known[name], name)]
    // A later foamdict may know more, and its files must open here too.
    return [
      name,
      this.#report(`There is no setting ${name}.${didYouMean(name, Object.keys(known))}`, key, 'warning'),
    ]
  }
}
