import { Fault } from '../../src/diagnostics/error'
import { labelToken, punctuationToken, scalarToken, stringToken, wordToken } from '../../src/values/token'

/** Tokens from text that has a space between every two. */
export function tokens(text) {
  return text.split(' ').map((piece) => {
    if (/^-?\d+$/.test(piece)) return labelToken(Number(piece))
    if (/^-?\d/.test(piece)) return scalarToken(Number(piece))
    if (piece.startsWith('"')) return stringToken(piece.slice(1, -1))
    return /^[-()[\]{}/]$/.test(piece) ? punctuationToken(piece) : wordToken(piece)
  })
}

/** Tokens as text, to 13 digits, with a point in every scalar to tell it from a label. */
export function show(result) {
  const one = (token) => {
    if (token.kind === 'string') return `"${token.value}"`
    if (token.kind !== 'number') return token.value
    if (token.label) return token.digits ?? String(token.value)
    return String(Number(token.value.toPrecision(13))).replace(/^-?\d+$/, '$&.0')
  }
  return result.map(one).join(' ')
}

/** The `Fault` that an action must throw. */
export function faultOf(action) {
  let result
  try {
    result = action()
  } catch (error) {
    if (error instanceof Fault) return { code: error.code, message: error.message, offset: error.offset }
    throw error
  }
  throw new Error(`Expected a fault, but got ${JSON.stringify(result)}`)
}
