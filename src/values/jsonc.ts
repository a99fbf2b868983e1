// jsonc-parser behind plain functions, so that CommonJS loads it only for a file that needs it.
import * as jsonc from 'jsonc-parser'

/** A value with its place in the text. */
export type JsonNode = jsonc.Node

/** The tree of JSON with comments, or its first fault in plain words. Empty text has neither. */
export function parseJson(text: string): {
  root?: JsonNode
  fault?: { cause: string; offset: number; length: number }
} {
  const errors: jsonc.ParseError[] = []
  const root = jsonc.parseTree(text, errors, { allowTrailingComma: true, allowEmptyContent: true })
  if (errors.length === 0) return { root }
  const cause = jsonc
    .printParseErrorCode(errors[0].error)
    .replace(/\B[A-Z]/g, ' $&')
    .toLowerCase()
  return { fault: { ...errors[0], cause } }
}

/** The plain value of a node. */
export function jsonValue(node: JsonNode): unknown {
  return jsonc.getNodeValue(node)
}

/** A text with one member of its object set, first if it is new, and all else as it was. */
export function withMember(text: string, name: string, value: unknown): string {
  const options = { formattingOptions: { insertSpaces: true, tabSize: 2 }, getInsertionIndex: () => 0 }
  return jsonc.applyEdits(text, jsonc.modify(text, [name], value, options))
}
