// Reads a scheme such as `bounded Gauss linearUpwind grad(U)` as the catalogue says that OpenFOAM does.
import type { ValueType } from '../values/compound-list'
import { Foam } from '../values/foam'
import { inlineText } from '../values/print'
import { describeToken, TokenReader } from '../values/reader'
import { isPunctuation, isText, type Token } from '../values/token'
import type { Catalogue } from './catalogue'
import { nounOf } from './families'
import { unknownType, type Finding } from './finding'
import { fieldFacts } from './quantities'
import { argumentNames, type ArgumentDefinition, type CatalogueType } from './model'

/** A scheme with its arguments by name. */
export interface SchemeValue {
  readonly type: string
  readonly [argument: string]: unknown
}

/** The sections of fvSchemes, with the families that a term in each may be of. */
export const SECTIONS = {
  ddtSchemes: ['ddtScheme'],
  d2dt2Schemes: ['d2dt2Scheme'],
  gradSchemes: ['gradScheme'],
  divSchemes: ['convectionScheme'],
  laplacianSchemes: ['laplacianScheme'],
  interpolationSchemes: ['interpolationScheme'],
  snGradSchemes: ['snGradScheme'],
} as const

/** A section of fvSchemes. */
export type Section = keyof typeof SECTIONS

/** What is known about the term that a scheme is for. */
export interface Term {
  /** Whether the caller supplies the flux. Default: it may. */
  readonly hasFlux?: boolean
  /** The term goes into a matrix. */
  readonly isImplicit?: boolean
  /** The type of the field that is interpolated. */
  readonly valueType?: ValueType
}

/** Where reading stopped, and what could have come there. */
export class SchemeFault extends Error {
  constructor(
    readonly finding: Finding,
    readonly position: number,
    readonly expected: { readonly families?: readonly string[]; readonly argument?: ArgumentDefinition },
  ) {
    super(finding.message)
  }
}

const DEEPEST = 50

/** Reads one scheme off the front of some tokens. */
export class SchemeReader {
  readonly reader: TokenReader
  /** Every type that was read, with the token that named it. */
  readonly used: { readonly type: CatalogueType; readonly token: Token }[] = []
  /** A scheme that is not known has taken all that followed it. */
  #isCutShort = false

  constructor(
    readonly catalogue: Catalogue,
    tokens: readonly Token[],
    readonly term: Term = {},
  ) {
    this.reader = new TokenReader(tokens)
  }

  /** Throws a `SchemeFault`. */
  read(family: string, depth: number = 0, after?: string): SchemeValue {
    const { reader, catalogue } = this
    const token = reader.peek()
    const own = family === 'limitedScheme' ? 'interpolationScheme' : family
    const families =
      own === 'interpolationScheme' && after === 'convectionScheme' ? [own, 'multivariateScheme'] : [own]
    const refuse = (finding: Finding): never => {
      throw new SchemeFault(finding, reader.position, { families })
    }
    if (!isText(token) || depth > DEEPEST)
      return refuse(this.#mismatch(`${/^[aeiou]/.test(own) ? 'an' : 'a'} ${nounOf(own)}`))
    const type = catalogue.select(families, token.value)
    if (!type && catalogue.isAhead) return this.#unread(token.value)
    if (!type) return refuse(unknownType(catalogue, families, token.value, token.at))
    const { valueType, hasFlux } = this.term
    const error = (code: string, why: string): never =>
      refuse({ severity: 'error', code, message: `${type.name} ${why}.`, at: token.at })
    if (family === 'limitedScheme' && !type.limited)
      error('wrong-type', 'is no limited scheme, so it cannot serve as a limiter')
    if (valueType && own === 'interpolationScheme' && type.valueTypes?.includes(valueType) === false) {
      error('wrong-rank', `works on ${type.valueTypes.join(' and ')} fields, and not on a ${valueType} field`)
    }
    if (type.needsFlux && hasFlux === false) error('wrong-type', 'works only in a convection term')
    if (this.term.isImplicit && after === 'convectionScheme' && type.roles?.includes('noWeights'))
      error('wrong-type', 'has no weights, so it cannot convect a field that is solved for')
    if (after === 'laplacianScheme' && type.roles?.includes('failsInLaplacian'))
      error('wrong-type', 'stops this release in a Laplacian, whatever the case. corrected does not')
    this.used.push({ type, token })
    const start = ++reader.position
    let fault: SchemeFault | undefined
    // The longer of two forms goes first, as the shorter would leave its arguments unread.
    for (const form of type.forms.toSorted((a, b) => b.length - a.length)) {
      try {
        reader.position = start
        return this.#arguments(type, token.value, form, depth)
      } catch (failure) {
        if (!(failure instanceof SchemeFault)) throw failure
        fault ??= failure
      }
    }
    if (fault) throw fault
    return { type: token.value }
  }

  /** A scheme of a later release, whose arguments may be anything. */
  #unread(type: string): SchemeValue {
    const { reader } = this
    const rest = reader.tokens.slice(reader.position + 1)
    reader.position = reader.tokens.length
    this.#isCutShort = true
    return rest.length > 0 ? { type, ignored: new Foam(inlineText(rest)) } : { type }
  }

  #mismatch(expected: string): Finding {
    const { reader } = this
    const found = reader.peek()
    const owner = this.used.at(-1)?.token
    const message = found
      ? `Expected ${expected}${owner ? ` for ${owner.value}` : ''}, but found ${describeToken(found)}.`
      : `${owner?.value ?? 'The entry'} needs ${expected} after it.`
    return {
      severity: 'error',
      code: found ? 'wrong-type' : 'missing-argument',
      message,
      at: (found ?? owner)?.at,
    }
  }

  #arguments(
    type: CatalogueType,
    name: string,
    form: readonly ArgumentDefinition[],
    depth: number,
  ): SchemeValue {
    const { reader } = this
    const names = argumentNames(type.family, form)
    const start = reader.position
    const values = form.flatMap((argument, i) => {
      if (this.#isCutShort) return []
      const next = reader.peek()
      const isNested = argument.type.endsWith('Scheme')
      const mayLack = argument.optional && !(argument.follows && reader.position > start)
      if (mayLack && (!next || (isNested ? !isText(next) : next.kind !== 'number'))) return []
      if (isNested) return [[names[i], this.read(argument.type, depth + 1, type.family)]]
      const value = this.#plain(type, argument, names[i], form.slice(i + 1))
      return value === undefined ? [] : [[names[i], value]]
    })
    return { type: name, ...Object.fromEntries(values) }
  }

  #plain(
    type: CatalogueType,
    argument: ArgumentDefinition,
    name: string,
    later: readonly ArgumentDefinition[],
  ): unknown {
    const { reader } = this
    const next = reader.peek()
    const refuse = (expected: string): never => {
      this.used.push(this.used.findLast((own) => own.type === type)!)
      throw new SchemeFault(this.#mismatch(expected), reader.position, { argument })
    }
    if (argument.type === 'flux') {
      if (this.term.hasFlux === false)
        return isText(next) ? reader.text() : refuse('the name of a flux, such as phi,')
      // With no word on the caller, a name is taken for a flux only if it looks like one and nothing else wants it.
      const isSpare =
        isText(next) &&
        /^(?:\w*[pP]hi|U)[\w.]*$/.test(next.value) &&
        (later[0]?.type !== 'gradName' || isText(reader.peek(1)))
      return this.term.hasFlux === undefined && isSpare ? reader.text() : undefined
    }
    if (argument.type === 'word' || argument.type === 'gradName') {
      return isText(next)
        ? reader.text()
        : refuse(argument.type === 'word' ? `a word (${name})` : 'the name of a gradient, such as grad(U),')
    }
    if (argument.type === 'dict' || (argument.type === 'scalarOrEntry' && isText(next))) {
      if (argument.type === 'dict' && !isPunctuation(next, '{')) refuse('a dictionary of schemes')
      return new Foam(
        inlineText(reader.tokens.slice(reader.position, (reader.position = reader.tokens.length))),
      )
    }
    if (next?.kind !== 'number') return refuse(`a number (${name})`)
    const { min = -Infinity, max = Infinity } = argument
    if (next.value < min || next.value > max) refuse(`${name} from ${min} to ${max}`)
    return reader.scalar()
  }
}

/** What is known about a term from its name alone: `div(phi,U)` has a flux, and `div((nuEff*dev(T(grad(U)))))` none. */
export function termOf(section: Section, keyword: string): Term {
  if (section !== 'divSchemes') return section === 'interpolationSchemes' ? {} : { hasFlux: false }
  const [, field] = /^div\([\w.]+,(\w*)/.exec(keyword) ?? []
  return field === undefined ? {} : { hasFlux: true, isImplicit: fieldFacts(field) !== undefined }
}
