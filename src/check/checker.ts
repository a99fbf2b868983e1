// What the rules for one region share.
import { relative } from 'pathe'
import { CaseLayout } from '../case/layout'
import { Catalogue } from '../catalogue/catalogue'
import type { Finding } from '../catalogue/finding'
import { selectorToken } from '../catalogue/layout'
import type { CatalogueType, CustomTypes } from '../catalogue/model'
import { Validator } from '../catalogue/validate'
import { diagnose, type Diagnostic } from '../diagnostics/diagnostic'
import { textOf } from '../diagnostics/source'
import type { ValueType } from '../values/compound-list'
import type { Entries, Entry } from '../values/entries'
import { isText } from '../values/token'
import type { CaseFiles, CheckedFile } from './files'
import { inspect } from './inspect'
import { meshFacts, type MeshFacts } from './mesh-facts'
import { Needs } from './needs'
import { Preparation } from './preparation'

/** What a check is told beyond how to read files. */
export interface Assumptions {
  /** Check for this solver or module, and not for the one that controlDict names. */
  readonly application?: string
  /** Types of the user's own libraries, beside those of the catalogue. */
  readonly types?: CustomTypes
}

/** How much a finding matters where it is. */
export interface Weight {
  /** Whether the solver reads what the finding is about. If not, an error is only a warning. Default: true. */
  readonly read?: boolean
  /** The dictionary whose `libs` may add types. */
  readonly owner?: Entries
}

const LIBRARY_KEYS = ['libs', 'functionObjectLibs']
const UNKNOWN_TO_CATALOGUE = ['unknown-type', 'unknown-keyword', 'unknown-option']

/** One region of a case, being checked. */
export class Checker {
  readonly layout: CaseLayout
  readonly catalogue: Catalogue
  readonly preparation: Preparation
  readonly needs?: Needs
  /** The files that rules have asked for, with whether the solver reads each. */
  readonly visited: Map<CheckedFile, boolean> = new Map()
  /** Those of them that are read without a header. */
  readonly headerless: Set<CheckedFile> = new Set()
  /** The solver that is to run, where that is not the one of controlDict. */
  readonly #application?: string
  #mesh?: MeshFacts

  constructor(
    readonly files: CaseFiles,
    readonly assumptions: Assumptions,
    readonly diagnostics: Diagnostic[],
    region?: string,
  ) {
    const { settings, release } = files
    this.layout = new CaseLayout(
      settings.caseDir,
      settings.host,
      release,
      (name) => files.get(name)?.dictionary,
      region,
    )
    this.catalogue = new Catalogue(release, assumptions.types)
    this.preparation = new Preparation(this.layout, !files.confined)
    this.#application =
      assumptions.application ??
      (this.layout.solver ? this.preparation.solverBesideModule : this.preparation.otherSolver)
    this.needs = this.preparation.hasNoFieldsYet
      ? undefined
      : Needs.of(this.layout, this.catalogue, this.#application)
  }

  get mesh(): MeshFacts {
    return (this.#mesh ??= meshFacts(this.layout, this.files, this.preparation, this.layout.boundaryFile))
  }

  /** A file that can be judged: one that is there and has no syntax error. */
  open(name: string | undefined, read: boolean = true): CheckedFile | undefined {
    const file = name === undefined ? undefined : this.files.get(name)
    if (file) this.visited.set(file, read || (this.visited.get(file) ?? false))
    return file?.broken ? undefined : file
  }

  /** The type that a dictionary selects, if it is known and suits the value type. Reports nothing. */
  typeOf(families: readonly string[], entry: Entry, valueType?: ValueType): CatalogueType | undefined {
    const token = selectorToken(families[0], entry.dictionary!)
    return token && new Validator(this.catalogue).named(families, token, { valueType })
  }

  /** Reports a finding in a file, as far as it can be known to be a fault. */
  report(file: CheckedFile, finding: Finding, { read = true, owner }: Weight = {}): void {
    const { code, message, at, fix, suggestions, kinship } = finding
    // A release that is ahead of the catalogue may know what the catalogue does not.
    const isDoubtful = this.catalogue.isAhead && UNKNOWN_TO_CATALOGUE.includes(code)
    const isPlaceholder = at !== undefined && this.preparation.fillsIn(textOf(at), code)
    let severity =
      finding.severity === 'error' && (!read || isDoubtful || isPlaceholder || !this.isReadAsItIs(file))
        ? 'warning'
        : finding.severity
    if (
      code === 'unknown-type' &&
      (this.mayHaveOwnTypes(owner) || (kinship === 'elsewhere' && this.layout.release.assumed))
    ) {
      if (kinship !== 'near') return
      severity = 'warning'
    }
    // With no application, nothing says that a stock solver reads the case.
    if (code === 'unknown-type' && this.program === undefined && this.layout.control) severity = 'warning'
    const extras = { ...(fix && { fix }), ...(suggestions && { suggestions }) }
    const diagnostic = diagnose(severity, code, message, at ?? file.path, extras)
    if (finding.isUnknownEverywhere) this.files.firm.add(diagnostic)
    this.diagnostics.push(diagnostic)
  }

  /** Whether no script edits a file first, and it is not the dictionary of a utility that the case passes over. */
  isReadAsItIs({ path }: CheckedFile): boolean {
    const name = relative(this.layout.dir, path)
    const isOfUtility =
      /^system\/(?:.*\/)?\w+Dict$|blockMeshDict$/.test(name) && !name.endsWith('controlDict')
    return !this.preparation.edits(name) && !(isOfUtility && this.preparation.passesOver(name))
  }

  /** Reports an error. */
  error(file: CheckedFile, code: string, message: string, at: Finding['at'], weight?: Weight): void {
    this.report(file, { severity: 'error', code, message, at }, weight)
  }

  /** Reports a warning. */
  warn(file: CheckedFile, code: string, message: string, at: Finding['at']): void {
    this.report(file, { severity: 'warning', code, message, at })
  }

  /** Judges with the catalogue, and reports what that finds. */
  judge(file: CheckedFile, weight: Weight, action: (validator: Validator) => void): void {
    const validator = new Validator(this.catalogue)
    action(validator)
    for (const finding of validator.findings) this.report(file, finding, weight)
    for (const noted of validator.noted) inspect(this, 'key', { ...noted, file, weight })
  }

  /** The solver or module that is to run, if the case names one. */
  get program(): string | undefined {
    const { control, solver, application } = this.layout
    return (
      this.#application ??
      solver ??
      application ??
      (control?.has('regionSolvers') ? 'foamMultiRun' : undefined)
    )
  }

  /** Whether the solver comes with some release. One that is not named is taken to. */
  get hasStockSolver(): boolean {
    const name = this.program
    const everything = Catalogue.everything(this.layout.release)
    return (
      name === undefined || ['application', 'solverModule'].some((family) => everything.get(family, name))
    )
  }

  /** Whether the solver, or a library that controlDict or `owner` lists, is not one of OpenFOAM's. */
  mayHaveOwnTypes(owner?: Entries): boolean {
    const { control } = this.layout
    const libraries = [control?.entries, owner].flatMap((entries) =>
      LIBRARY_KEYS.flatMap((key) => entries?.exact(key)?.tokens?.filter(isText) ?? []),
    )
    return !this.hasStockSolver || libraries.some(({ value }) => !Catalogue.isStockLibrary(value))
  }
}
