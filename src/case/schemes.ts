import type { Catalogue } from '../catalogue/catalogue'
import { methodFamilies } from '../catalogue/files'
import { SECTIONS, termOf } from '../catalogue/scheme-reader'
import type { GeometryScheme, OversetInterpolation, WallDist } from '../catalogue/generated/types'
import { Fault, locating } from '../diagnostics/error'
import { describeRelease } from '../releases/release'
import type { Release } from '../releases/release'
import type { Entries, Entry } from '../values/entries'
import { Foam } from '../values/foam'
import {
  assertSection,
  schemeOf,
  schemeText,
  schemeTokens,
  type ParsedScheme,
  type SchemeSections,
} from '../writers/schemes'
import { agreed } from './agreement'
import { loadLibrary, readTyped, writeTyped, type Home } from './collection'
import type { CaseContext } from './context'
import { wordOf } from './layout'

/** The parts of fvSchemes that are one dictionary, and not a list of terms. */
export interface SchemeMethods {
  wallDist: WallDist
  geometry: GeometryScheme
  oversetInterpolation: OversetInterpolation
}

/** Text that the compiler leaves to be checked when it is set: several words, or any that it does not know. */
type SchemeText<Text extends string> = Text & (string extends Text ? unknown : `${string} ${string}`)

/** The entry that a solver takes for a term: its own, a pattern's, or a default that is not `none`. */
export function schemeEntry(
  section: Entries | undefined,
  term: string,
  { traits }: Release,
): Entry | undefined {
  const fallback = section?.exact('default')
  const ofAnyPhase = traits.schemesDropPhases ? term.replace(/\.[A-Za-z\d]*/g, '') : term
  return (
    section?.match(term) ?? section?.match(ofAnyPhase) ?? (wordOf(fallback) === 'none' ? undefined : fallback)
  )
}

/** fvSchemes. */
export class Schemes {
  readonly #context: CaseContext
  readonly #file: string

  /** @internal */
  constructor(context: CaseContext) {
    this.#context = context
    this.#file = context.layout.name('system/fvSchemes')
  }

  /** The keywords of a section, `default` among them; patterns have their quotes. */
  terms(section: keyof SchemeSections): string[] {
    const dictionary = this.#context.stage.read(this.#file)
    return dictionary?.has(section) ? dictionary.getDictionary(section).keys() : []
  }

  /** The scheme in force for a term such as `div(phi,U)`: its own, a pattern's or the default. `undefined` under `none`. */
  get<S extends keyof SchemeSections>(section: S, term: string = 'default'): ParsedScheme<S> | undefined {
    assertSection(section)
    return this.#context.stage.looking(() => {
      const dictionary = this.#context.stage.read(this.#file)
      const entry =
        dictionary?.find([section, term]) ??
        schemeEntry(dictionary?.find(section)?.dictionary, term, this.#context.layout.release)
      if (!entry || wordOf(entry) === 'none') return undefined
      return locating(
        entry.at!,
        () =>
          schemeOf(
            this.#context.catalogue,
            section,
            entry.tokens ?? [],
            termOf(section, term),
          ) as ParsedScheme<S>,
      )
    })
  }

  /** Sets the scheme of a term, or of `default`. It may be text such as `'Gauss limitedLinear 1'`, which is checked here. */
  set<S extends keyof SchemeSections, Text extends string = never>(
    section: S,
    term: string,
    scheme: SchemeSections[S] | 'none' | Foam | SchemeText<Text>,
  ): this {
    assertSection(section)
    const { catalogue, catalogues } = this.#context
    this.#context.change(this.#file, (document) => {
      const isVelocity = section === 'divSchemes' && /^div\(\w+,U\)$/.test(term)
      const spell = (own: Catalogue): string => {
        const text = scheme === 'none' ? 'none' : schemeText(own, SECTIONS[section][0], scheme)
        if (text === 'none' || /[$#]/.test(text)) return text
        const { ignored } = schemeOf(own, section, schemeTokens(own, text), {
          ...termOf(section, term),
          ...(isVelocity && { valueType: 'vector' }),
        }) as { ignored?: Foam }
        if (ignored && typeof scheme === 'string')
          throw new Fault(
            'excess-value',
            `The scheme ends before ${ignored.text}, which OpenFOAM would pass over.`,
          )
        return text
      }
      const text = agreed(catalogues, { subject: `the scheme of ${term}`, spell })
      this.#context.put(document, [section, term], new Foam(text))
      for (const word of text.split(' '))
        for (const family of new Set([SECTIONS[section][0], 'interpolationScheme', 'gradScheme']))
          loadLibrary(this.#context, catalogue.get(family, word))
    })
    return this
  }

  /** Removes a term's own entry. Returns whether there was one. */
  remove(section: keyof SchemeSections, term: string): boolean {
    return this.#context.change(this.#file, (document) => document.remove([section, term]))
  }

  /** `wallDist`, `geometry` or `oversetInterpolation`. */
  method<Name extends keyof SchemeMethods>(name: Name): SchemeMethods[Name] | undefined {
    return readTyped(this.#context, this.#home(name), name) as SchemeMethods[Name] | undefined
  }

  /** Sets `wallDist`, `geometry` or `oversetInterpolation`. */
  setMethod<Name extends keyof SchemeMethods>(name: Name, method: SchemeMethods[Name]): this {
    const { catalogue } = this.#context
    this.#context.change(this.#file, () => {
      if (catalogue.names(methodFamilies()[name]).length === 0)
        throw new Fault('unknown-type', `${describeRelease(catalogue.release)} has no ${name} in fvSchemes.`)
      writeTyped(this.#context, this.#home(name), name, method)
    })
    return this
  }

  #home(name: keyof SchemeMethods): Home {
    return { file: this.#file, path: [], families: [methodFamilies()[name]] }
  }
}
