// A few statements of a long file, as a revision of their own that the editor cannot tell from the whole.
import type { Statement, Tree } from '../../grammar/dictionary/tree'
import { isError } from '../diagnostics/diagnostic'
import { Trace, type Scope } from '../evaluate/context'
import type { Settings } from '../evaluate/options'
import type { Release } from '../releases/release'
import { syntaxDiagnostics, type DecodedFile, type ParsedFile } from '../syntax/file'
import { Dictionary } from '../values/dictionary'
import { NEIGHBOURS } from './insertion'
import { Revision, type Evaluation } from './revision'
import type { Part, Section } from './section'
import { Ledger, Survey, Use, type Reading, type Shared, type State } from './survey'

/** Thrown where an excerpt might not do what the whole file does. */
export const NEEDS_WHOLE: Error = new Error('The edit needs the whole file.')

/** A part of a section, or with no part, the end of the section. */
export interface Site {
  readonly section: Section
  readonly part?: Part
}

/** What an excerpt takes from the file around it. */
export interface Whole extends Shared, Pick<Revision, 'lineBreak' | 'indentStep' | 'isBinary'> {
  readonly release: Release
  readonly settings: Settings
}

/** Where an excerpt lies, and the stand-ins for the statements around it. */
export interface Frame extends Site {
  /** The parts that it lies within, outermost first. */
  readonly outer: readonly Required<Site>[]
  /** The parts before and after its own. */
  readonly previous?: Part
  readonly next?: Part
  readonly prefix: string
  readonly suffix: string
  /** How many statements the prefix and the suffix have. */
  readonly standIns: number
  readonly state: State
}

/** Whether the statements of a file end where they would in any other surroundings. */
export function isWellFormed(file: ParsedFile): boolean {
  return syntaxDiagnostics(file).every((found) => !isError(found) && found.code === 'missing-semicolon')
}

/** The last parts of a section, as far back as they show a new entry how to lay itself out. */
function lastParts({ last, isOneLine }: Section): Part[] {
  const parts: Part[] = []
  let [needed, counted, isLined] = [0, 0, isOneLine]
  for (let part = last; part && counted < NEIGHBOURS; part = part.previous) {
    parts.push(part)
    if (part.kind === 'skipped' || part.key === 'FoamFile') continue
    if (++counted <= 2 || part.kind === 'primitive' || !isLined) needed = parts.length
    isLined ||= part.startsLine
  }
  if (!isLined || counted === 0) throw NEEDS_WHOLE
  return parts.slice(0, counted < 2 ? parts.length : needed).reverse()
}

/** The frame of a site, and the text of its own statements. A stray `;` goes with the part before it. */
export function frameOf({ section, part }: Site, outer: Frame['outer']): { frame: Frame; own: string } {
  const before = !part ? lastParts(section) : part.previous ? [part.previous] : []
  let own = part ? part.lead + [...part.pieces()].join('') : ''
  let next = part?.next
  for (; next?.kind === 'skipped'; next = next.next) own += next.lead + next.standIn
  own += next?.lead ?? section.tail

  const first = before[0] ?? part
  const isBraced = section.close !== ''
  // What has been left out ends on the line of the first part, or on one before it.
  const elided = !isBraced && first.previous ? `${first.margin}$_;` : ''
  const opening = isBraced ? `${first.margin}{` : elided
  const frame: Frame = {
    section,
    part,
    outer,
    previous: before.at(-1),
    next,
    prefix: opening + before.map(({ lead, standIn }) => lead + standIn).join(''),
    suffix: (next ? `${next.standIn}\n` : '') + (isBraced ? '}' : ''),
    standIns: before.length + Number(next !== undefined) + Number(elided !== ''),
    state: part?.reading.from ?? section.last!.reading.to,
  }
  return { frame, own }
}

/** A section's entries as a part meets them. Each is fetched when it is asked for. */
class Backed extends Ledger {
  readonly #fetched = new Set<string>()

  constructor(readonly site: Site) {
    super()
    for (const [keyword, matches] of site.section.patterns) {
      this.patterns.set(keyword, matches)
      this.#fetch(keyword)
    }
  }

  protected override ask(keyword: string): void {
    const { section, part } = this.site
    if (this.use && part && !section.isFinalAt(keyword, part.order)) throw NEEDS_WHOLE
    this.#fetch(keyword)
    super.ask(keyword)
  }

  protected override sweep(): void {
    throw NEEDS_WHOLE
  }

  #fetch(keyword: string): void {
    if (this.#fetched.has(keyword)) return
    this.#fetched.add(keyword)
    const { section, part } = this.site
    const before = part?.reading.use.before
    const entry = before?.has(keyword) ? before.get(keyword) : section.entries.exact(keyword)
    if (entry) this.seed(entry)
  }
}

/** The evaluation of an excerpt. */
export interface Surveyed extends Evaluation {
  readonly survey: Survey
  readonly readings: readonly Reading[]
  /** What it did with each of the outer sections. */
  readonly outerUses: readonly Use[]
}

/** Only its own statements are evaluated, in the scopes that they have in the file. Throws `NEEDS_WHOLE`. */
export class Excerpt extends Revision {
  /** Those between the prefix and the suffix. */
  readonly statements: readonly Statement[]
  #surveyed?: Surveyed

  constructor(
    decoded: DecodedFile,
    readonly whole: Whole,
    /** Once a draft has taken the excerpt in, its part is the new one. */
    public frame: Frame,
  ) {
    const { settings } = whole
    const limits = { ...settings.limits, depth: settings.limits.depth - frame.outer.length }
    super(decoded, whole.release, { ...settings, limits })
    const { prefix, suffix, standIns } = frame
    if (!this.text.startsWith(prefix) || !this.text.endsWith(suffix) || !isWellFormed(this.file))
      throw NEEDS_WHOLE
    const [start, end] = [prefix.length, this.text.length - suffix.length]
    const all = this.#top(this.file.tree)
    this.statements = all.filter((own) => own.start >= start && own.end <= end)
    const outside = all.filter((own) => own.end <= start || own.start >= end)
    if (outside.length !== standIns || outside.length + this.statements.length !== all.length)
      throw NEEDS_WHOLE
  }

  override get lineBreak(): string {
    return this.whole.lineBreak
  }

  override get indentStep(): string {
    return this.whole.indentStep
  }

  override get isBinary(): boolean {
    return this.whole.isBinary
  }

  get surveyed(): Surveyed {
    return (this.#surveyed ??= this.#survey())
  }

  protected override evaluate(): Evaluation {
    return this.surveyed
  }

  protected override derived(decoded: DecodedFile): Revision {
    if (decoded.encoding !== this.decoded.encoding) throw NEEDS_WHOLE
    return new Excerpt(decoded, this.whole, this.frame)
  }

  #top({ statements }: Tree): readonly Statement[] {
    const [first] = statements
    const isBraced = this.frame.section.close !== ''
    if (isBraced ? first.kind !== 'wrapper' || statements.length > 1 : first?.kind === 'wrapper')
      throw NEEDS_WHOLE
    return first?.kind === 'wrapper' ? first.body.statements : statements
  }

  #survey(): Surveyed {
    const { frame, settings, release, source } = this
    const trace = new Trace()
    const survey = Object.assign(new Survey(settings, release, source, this.whole, trace), frame.state)
    const outer = frame.outer.map((site) => new Backed(site))
    const outerUses = outer.map((ledger) => (ledger.use = new Use()))
    const parent = outer.reduce<Scope | undefined>(
      (around, entries) => ({ entries, parent: around }),
      undefined,
    )
    const entries = new Backed(frame)
    const readings = survey.readEach(this.statements, entries, parent)
    const context = { file: source.file, release, limits: settings.limits, diagnostics: survey.diagnostics }
    const dictionary = new Dictionary({ keyword: '', dictionary: entries }, context)
    return { dictionary, trace, survey, readings, outerUses }
  }
}
