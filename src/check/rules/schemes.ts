// fvSchemes: each scheme against the catalogue, and the terms that the solver will ask for.
import { wordOf } from '../../case/layout'
import { METHOD_FAMILIES, schemeEntry } from '../../case/schemes'
import { joined, suggest } from '../../catalogue/finding'
import { SchemeFault, SchemeReader, SECTIONS, termOf, type Section } from '../../catalogue/scheme-reader'
import { nearest } from '../../diagnostics/suggest'
import { spelledKeyword, type Entries, type Entry } from '../../values/entries'
import type { Checker } from '../checker'
import type { CheckedFile } from '../files'
import { isOn, type TermNeed } from '../needs'
import { addition } from '../repairs'

/** Where the other sections are missing, OpenFOAM has a default for them. */
const REQUIRED_SECTIONS = ['gradSchemes', 'divSchemes', 'laplacianSchemes']

class SchemeRules {
  /** The entries that the solver is known to read, with the terms that it reads them for. */
  readonly #used = new Map<Entry, TermNeed[]>()
  /** The sections that have been reported for want of a default. */
  readonly #lacking = new Set<string>()
  /** The entries that have been reported as slips for a missing one. */
  readonly #slips = new Set<Entry>()

  constructor(
    readonly checker: Checker,
    readonly file: CheckedFile,
  ) {}

  run(): void {
    const { needs } = this.checker
    for (const need of needs?.terms ?? []) this.#need(need)
    if (needs) this.#sections()
    // Gradients come last, since the schemes of the other sections name them.
    for (const section of (Object.keys(SECTIONS) as Section[]).sort(
      (a, b) => Number(a === 'gradSchemes') - Number(b === 'gradSchemes'),
    )) {
      for (const entry of this.#section(section) ?? [])
        if (!this.#slips.has(entry)) this.#entry(section, entry)
    }
    this.#methods()
  }

  #section(name: string): Entries | undefined {
    return this.file.dictionary.entries.exact(name)?.dictionary
  }

  #sections(): void {
    const { entries } = this.file.dictionary
    const { name, terms, steady } = this.checker.needs!
    const timed = !steady || terms.some(({ by }) => by !== name)
    for (const section of entries.partial ? [] : [...REQUIRED_SECTIONS, ...(timed ? ['ddtSchemes'] : [])]) {
      const own = entries.exact(section)
      if (!own?.dictionary)
        this.#missing(entries, section, `fvSchemes needs the dictionary ${section}.`, undefined)
      else if (
        section !== 'divSchemes' &&
        !own.dictionary.partial &&
        ![...own.dictionary].some((entry) => entry.keyword !== 'default' || wordOf(entry) !== 'none')
      ) {
        if (!terms.some((need) => need.section === section))
          this.#missing(
            own.dictionary,
            'default',
            `${section} needs a default, or a scheme for each term.`,
            own,
          )
      } else if (section !== 'divSchemes' && !terms.some((need) => need.section === section))
        this.#slipForDefault(section, own)
    }
    const interpolation = entries.exact('interpolationSchemes')
    if (interpolation?.dictionary?.size === 0)
      this.#missing(
        interpolation.dictionary,
        'default',
        'interpolationSchemes needs a default.',
        interpolation,
      )
    else if (interpolation?.dictionary) this.#slipForDefault('interpolationSchemes', interpolation)
  }

  #slipForDefault(section: string, own: Entry): void {
    if (!own.dictionary!.exact('default') && nearest('default', own.dictionary!.keywords()))
      this.#missing(own.dictionary!, 'default', `${section} needs a default.`, own)
  }

  #missing(home: Entries, keyword: string, message: string, owner: Entry | undefined, sample?: string): void {
    const wanted = new Set(this.checker.needs!.terms.map(({ term }) => term))
    const isOtherField = (own: string): boolean =>
      own.slice(0, own.indexOf(',') + 1) === keyword.slice(0, keyword.indexOf(',') + 1) &&
      /,(?:U|k|K|e|h|R|T|B|epsilon|omega|nuTilda|Ekp)\)$/.test(own)
    const strangers = [...home.keywords()].filter(
      (own) => !wanted.has(own) && !isOtherField(own) && !Object.hasOwn(SECTIONS, own),
    )
    const slip = home.exact(
      nearest(keyword, strangers, 2) ?? nearest('default', sample ? strangers : [], 2) ?? '',
    )
    if (slip && this.#slips.has(slip)) return
    if (slip) this.#slips.add(slip)
    const repairs = slip
      ? suggest(slip.keyword, [keyword, 'default'], slip.at).repairs
      : { suggestions: owner && sample ? addition(owner, `${keyword} ${sample};`) : undefined }
    const advice = slip ? ` Is ${spelledKeyword(slip)} meant to be it?` : ''
    this.checker.report(this.file, {
      severity: 'error',
      code: sample ? 'missing-scheme' : 'missing-entry',
      message: message + advice,
      at: (slip ?? owner)?.at,
      ...repairs,
    })
  }

  #need(need: TermNeed): void {
    const { section, term, by } = need
    const owner = this.file.dictionary.entries.exact(section)
    const entry = schemeEntry(owner?.dictionary, term)
    if (entry) this.#used.set(entry, [...(this.#used.get(entry) ?? []), need])
    else if (owner?.dictionary && !owner.dictionary.partial) {
      const swallower = [...owner.dictionary].find(({ tokens }) =>
        tokens?.some(({ value }, i) => i > 0 && value === term),
      )
      const sample =
        section !== 'divSchemes'
          ? section === 'ddtSchemes'
            ? 'Euler'
            : 'Gauss linear'
          : term.includes('(phi') || term.includes('(rhoPhi')
            ? 'Gauss upwind'
            : 'Gauss linear'
      if (section !== 'divSchemes' && this.#lacking.has(section)) return
      this.#lacking.add(section)
      if (swallower)
        this.checker.report(
          this.file,
          joined(
            swallower,
            swallower.tokens!.findIndex(({ value }) => value === term),
            'error',
          ),
        )
      else
        this.#missing(
          owner.dictionary,
          term,
          `${by} needs a scheme for ${term} in ${section}, which has no default.`,
          owner,
          sample,
        )
    }
  }

  #isRead(section: Section, entry: Entry): boolean {
    const { needs } = this.checker
    if (this.#used.has(entry)) return true
    if (entry.keyword !== 'default') return !needs && !this.checker.layout.region
    if (!needs) return true
    if (section === 'snGradSchemes')
      return needs.pressure === 'p_rgh' || isOn(needs.setting('consistent'), false)
    return section !== 'd2dt2Schemes' && (section !== 'divSchemes' || !needs.complete)
  }

  #entry(section: Section, entry: Entry): void {
    const { checker, file } = this
    const { tokens } = entry
    if (
      !tokens ||
      entry.failed ||
      tokens.some(({ kind }) => kind === 'code') ||
      (wordOf(entry) === 'none' && entry.keyword === 'default')
    )
      return
    const needs = this.#used.get(entry) ?? []
    // An entry with a name of the user's own is a variable, or a scheme that another names.
    if (needs.length === 0 && entry.keyword !== 'default' && !entry.pattern && !entry.keyword.includes('('))
      return
    const read = this.#isRead(section, entry)
    for (const { term, valueType } of needs.length > 0
      ? needs
      : [{ term: entry.keyword, valueType: undefined }]) {
      const isStress = section === 'divSchemes' && term.startsWith('div((') && needs.length > 0
      const reader = new SchemeReader(checker.catalogue, tokens, {
        ...termOf(section, term),
        ...(isStress && { hasFlux: false }),
        valueType,
      })
      try {
        reader.read(isStress ? 'divScheme' : SECTIONS[section][0])
      } catch (error) {
        if (!(error instanceof SchemeFault)) throw error
        return checker.report(file, error.finding, { read })
      }
      if (read) this.#followUp(reader, term)
    }
  }

  /** What a scheme itself asks of the case. */
  #followUp({ used, reader }: SchemeReader, term: string): void {
    const { checker, file } = this
    const { layout } = checker
    for (const { type, token } of used) {
      const next = reader.tokens[reader.tokens.indexOf(token) + 1]
      if (
        type.forms.some((form) => form.at(-1)?.type === 'gradName') &&
        checker.needs &&
        next?.kind === 'word'
      ) {
        this.#need({ section: 'gradSchemes', term: next.value, by: type.name })
      }
      const factor = type.name === 'localBlended' && /,([\w.]+)\)$/.exec(term)?.[1]
      const name = `${factor}BlendingFactor`
      if (!factor || !checker.needs) continue
      const path = layout.name(`${layout.startTime}/${name}`)
      const { file: functions, path: within } = layout.functions
      const loaders = [...(layout.peek(functions)?.find(within)?.dictionary ?? [])].filter(
        ({ dictionary }) => dictionary,
      )
      const isLoaded = loaders.some(
        ({ dictionary }) =>
          /^(?:coded|stabilityBlendingFactor)$/.test(wordOf(dictionary!.exact('type')) ?? '') ||
          ['fields', 'field', 'result'].some((key) =>
            dictionary!.exact(key)?.tokens?.some(({ value }) => value === name),
          ),
      )
      const isRead = loaders.some(
        ({ dictionary }) =>
          wordOf(dictionary!.exact('type')) === 'readFields' &&
          dictionary!.exact('fields')?.tokens?.some(({ value }) => value === name),
      )
      const lacks = !isLoaded
        ? `a readFields function object that loads ${name}`
        : isRead && !layout.fieldFile(name) && !checker.preparation.makes(path)
          ? `the file ${path}`
          : undefined
      if (lacks && !layout.control?.has('libs'))
        checker.error(
          file,
          'missing-blending-factor',
          `localBlended needs ${lacks}. foamdict blend writes all that it needs.`,
          token.at,
        )
    }
  }

  #methods(): void {
    const { checker, file } = this
    const { entries } = file.dictionary
    const by = checker.needs?.wallDist
    if (by && !entries.exact('wallDist') && !entries.partial) {
      const slip = entries.exact(nearest('wallDist', entries.keywords()) ?? '')
      const repairs = slip
        ? suggest(slip.keyword, ['wallDist'], slip.at).repairs
        : { fix: addition(file, 'wallDist\n{\n    method          meshWave;\n}')[0] }
      checker.report(file, {
        severity: 'error',
        code: 'missing-entry',
        message: `${by} needs the distance to walls: add wallDist { method meshWave; }.`,
        at: slip?.at,
        ...repairs,
      })
    }
    for (const [name, family] of Object.entries(METHOD_FAMILIES)) {
      const entry = entries.exact(name)
      const read =
        name !== 'wallDist' || by !== undefined || (!checker.needs?.complete && entry?.dictionary?.size !== 0)
      if (entry?.dictionary && checker.catalogue.names(family).length > 0)
        checker.judge(file, { read }, (validator) => validator.typed([family], entry))
    }
  }
}

/** Checks a region's fvSchemes. */
export function checkSchemes(checker: Checker, file: CheckedFile): void {
  new SchemeRules(checker, file).run()
}
