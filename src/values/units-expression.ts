import { Fault } from '../diagnostics/error'
import { dimensionsOf, type Unit } from './units-tables'

const PIECE = /[-+]?\s*(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?|[*/^()]|[^\s*/^()]+/gi
const NUMBER = /^[-+]?\s*\.?\d/
const ONE: Unit = { dimensions: dimensionsOf([]), factor: 1 }

/** `a` times `b` to a power. */
function times(a: Unit, b: Unit, power: number): Unit {
  return {
    dimensions: dimensionsOf(a.dimensions.map((exponent, i) => exponent + b.dimensions[i] * power)),
    factor: power < 0 ? a.factor / b.factor ** -power : a.factor * b.factor ** power,
  }
}

/**
 * Works out what stood between square brackets: nothing, 5 or 7 exponents, or names with `^`, then
 * left-to-right `*`, `/` and juxtaposition, and parentheses. `lookUp` gives a name's unit, or throws.
 */
export function evaluateUnits(text: string, lookUp: (name: string) => Unit): Unit {
  const pieces = text.replace(/\s+/g, ' ').match(PIECE) ?? []
  const fault = (message: string): Fault => new Fault('bad-dimensions', message)
  const numberOf = (piece: string): number => Number(piece.replace(' ', ''))
  const finite = (unit: Unit): Unit => {
    if (unit.factor > 0 && [unit.factor, ...unit.dimensions].every(Number.isFinite)) return unit
    throw fault('An exponent in the brackets is too large.')
  }
  if (pieces.length === 0) return ONE

  if (NUMBER.test(pieces[0]!)) {
    if (!pieces.every((piece) => NUMBER.test(piece))) {
      throw fault('Brackets that start with a number hold only exponents. For 1/s, write [s^-1].')
    }
    if (pieces.length !== 5 && pieces.length !== 7) {
      throw fault(
        `Dimensions have 7 exponents (kg m s K mol A Cd), or the first 5, but found ${pieces.length}.`,
      )
    }
    return finite({ dimensions: dimensionsOf(pieces.map(numberOf)), factor: 1 })
  }

  // Open parentheses wait on a stack, so no depth of them overflows the call stack.
  const outer: { product: Unit; sign: number }[] = []
  let product = ONE
  let sign = 1
  let needsName = true
  for (let i = 0; i < pieces.length; i++) {
    const piece = pieces[i]
    if (piece === '(') {
      outer.push({ product, sign })
      ;[product, sign, needsName] = [ONE, 1, true]
      continue
    }
    if (piece === '^' || NUMBER.test(piece) || (needsName && '*/)'.includes(piece))) {
      throw fault(`Expected the name of a unit in the brackets, but found '${piece}'.`)
    }
    if (piece === '*' || piece === '/') {
      ;[sign, needsName] = [piece === '/' ? -1 : 1, true]
      continue
    }
    const unit = piece === ')' ? product : lookUp(piece)
    if (piece === ')') {
      if (outer.length === 0) throw fault("A ')' in the brackets closes nothing.")
      ;({ product, sign } = outer.pop()!)
    }
    let power = 1
    for (; pieces[i + 1] === '^'; i += 2) {
      if (!NUMBER.test(pieces[i + 2] ?? '')) throw fault("Expected a number after '^' in the brackets.")
      power *= numberOf(pieces[i + 2])
    }
    ;[product, sign, needsName] = [times(product, unit, sign * power), 1, false]
  }
  if (needsName) throw fault(`Expected the name of a unit after '${pieces.at(-1)}' in the brackets.`)
  if (outer.length > 0) throw fault("A '(' in the brackets is not closed.")
  return finite(product)
}
