// fvSchemes: the terms that the solver will ask for, and each scheme as the solver reads it.
import { wordOf } from '../../case/layout'
import { schemeEntry } from '../../case/schemes'
import type { Finding } from '../../catalogue/finding'
import { SchemeFault, SchemeReader, SECTIONS, termOf, type Section } from '../../catalogue/scheme-reader'
import type { Entry } from '../../values/entries'
import type { Token } from '../../values/token'
import type { Checker } from '../checker'
import type { CheckedFile } from '../files'
import { inspect } from '../inspect'
import { isOn } from '../shared/values'
import type { TermNeed } from '../needs'

/** A region's fvSchemes. */
export interface Schemes {
  readonly file: CheckedFile
  /** The entries that have been reported as slips for a missing one. */
  readonly slips: Set<Entry>
}

/** What the rules for schemes are shown. */
export interface SchemeSubjects {
  /** A term that the solver asks for in vain, with its section. Except in divSchemes, only a section's first. */
  absentTerm: { schemes: Schemes; need: TermNeed; section: Entry }
  /** The file, before its schemes are read. */
  fvSchemes: Schemes
  /** An entry that cannot be read as a scheme. `read` is whether the solver will try. */
  faultyScheme: { file: CheckedFile; fault: Finding; read: boolean }
  /** One of the types that make up a scheme which the solver reads for `term`. */
  schemePart: { file: CheckedFile; term: string } & SchemeReader['used'][number]
}

/** Gradients come last, since the schemes of the other sections name them. */
const SECTION_ORDER = [
  ...(Object.keys(SECTIONS) as Section[]).filter((name) => name !== 'gradSchemes'),
  'gradSchemes',
] as const

class SchemeWalk {
  /** The entries that the solver is known to read, with the terms that it reads them for. */
  readonly #used = new Map<Entry, TermNeed[]>()
  /** The sections that have been found to want a default. */
  readonly #lacking = new Set<string>()

  constructor(
    readonly checker: Checker,
    readonly schemes: Schemes,
  ) {}

  run(): void {
    const { checker, schemes } = this
    for (const need of checker.needs?.terms ?? []) this.#lookUp(need)
    inspect(checker, 'fvSchemes', schemes)
    for (const section of SECTION_ORDER) {
      for (const entry of schemes.file.dictionary.entries.exact(section)?.dictionary ?? [])
        if (!schemes.slips.has(entry)) this.#entry(section, entry)
    }
  }

  #lookUp(need: TermNeed): void {
    const { checker, schemes } = this
    const section = schemes.file.dictionary.entries.exact(need.section)
    const entry = schemeEntry(section?.dictionary, need.term, checker.layout.release)
    if (entry) return void this.#used.set(entry, [...(this.#used.get(entry) ?? []), need])
    if (!section?.dictionary || section.dictionary.partial || this.#lacking.has(need.section)) return
    if (need.section !== 'divSchemes') this.#lacking.add(need.section)
    inspect(checker, 'absentTerm', { schemes, need, section })
  }

  #isRead(section: Section, entry: Entry): boolean {
    const { needs } = this.checker
    if (this.#used.has(entry)) return true
    // A scheme is parsed only when its term is asked for.
    if (entry.keyword !== 'default') return false
    if (!needs) return true
    // Without a pressure there is a Laplacian only where a term is known.
    if (section === 'laplacianSchemes' && !needs.pressure) return needs.mayReadOtherFiles
    if (section === 'snGradSchemes')
      return needs.pressure === 'p_rgh' || isOn(needs.setting('consistent'), false)
    return section !== 'd2dt2Schemes' && (section !== 'divSchemes' || !needs.complete)
  }

  #entry(section: Section, entry: Entry): void {
    const { checker } = this
    const { tokens, keyword } = entry
    if (!tokens || entry.failed || tokens.some(({ kind }) => kind === 'code')) return
    if (keyword === 'default' && wordOf(entry) === 'none') return
    const needs = this.#used.get(entry)
    // An entry with a name of the user's own is a variable, or a scheme that another names.
    if (!needs && keyword !== 'default' && !entry.pattern && !keyword.includes('(')) return
    const read = this.#isRead(section, entry)
    for (const { term, valueType } of needs ?? [{ term: keyword, valueType: undefined }]) {
      const isStress = section === 'divSchemes' && term.startsWith('div((') && needs !== undefined
      const reader = new SchemeReader(checker.catalogue, tokens, {
        ...termOf(section, term),
        ...(isStress && { hasFlux: false }),
        valueType,
      })
      try {
        reader.read(isStress ? 'divScheme' : SECTIONS[section][0])
      } catch (error) {
        if (!(error instanceof SchemeFault)) throw error
        return inspect(checker, 'faultyScheme', { file: this.schemes.file, fault: error.finding, read })
      }
      if (read || !checker.needs) this.#parts(reader.used, tokens, term)
    }
  }

  #parts(parts: SchemeReader['used'], tokens: readonly Token[], term: string): void {
    for (const { type, token } of parts) {
      const next = tokens[tokens.indexOf(token) + 1]
      const namesGradient = type.forms.some((form) => form.at(-1)?.type === 'gradName')
      if (namesGradient && this.checker.needs && next?.kind === 'word')
        this.#lookUp({ section: 'gradSchemes', term: next.value, by: type.name })
      inspect(this.checker, 'schemePart', { file: this.schemes.file, term, type, token })
    }
  }
}

/** Visits a region's fvSchemes. */
export function visitSchemes(checker: Checker, file: CheckedFile): void {
  new SchemeWalk(checker, { file, slips: new Set() }).run()
}
