// What the rules for one region share.
import { relative } from 'pathe'
import { CaseLayout } from '../case/layout'
import { Catalogue } from '../catalogue/catalogue'
import type { Finding } from '../catalogue/finding'
import type { CustomTypes } from '../catalogue/model'
import { Validator } from '../catalogue/validate'
import { diagnose, type Diagnostic } from '../diagnostics/diagnostic'
import { didYouMean } from '../diagnostics/suggest'
import { caseFilesOf } from '../releases/files'
import { describeRelease, releaseOf } from '../releases/release'
import type { Entries } from '../values/entries'
import { isText } from '../values/token'
import type { CaseFiles, CheckedFile } from './files'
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

/** One region of a case, being checked. */
export class Checker {
  readonly layout: CaseLayout
  readonly catalogue: Catalogue
  readonly preparation: Preparation
  readonly needs?: Needs
  /** The files that rules have asked for, with whether the solver reads each. */
  readonly visited = new Map<CheckedFile, boolean>()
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
    this.needs = this.preparation.hasNoFieldsYet
      ? undefined
      : Needs.of(this.layout, region ? undefined : assumptions.application)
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

  /** The first of some names of a file that `by` needs. Reports it if there is none, and none is to be made. */
  require(names: readonly string[], by: string): CheckedFile | undefined {
    const { layout } = this
    const own = names.map((name) => (name === 'system/controlDict' ? name : layout.name(name)))
    const found = own.find((name) => layout.exists(name))
    if (found) return this.open(found)
    if (own.some((name) => this.preparation.makes(name))) return undefined
    const [folder, base] = [
      own[0].slice(0, own[0].lastIndexOf('/')),
      own[0].slice(own[0].lastIndexOf('/') + 1),
    ]
    const others = Object.values(caseFilesOf(releaseOf('org'))).find(
      (list) => Array.isArray(list) && list.includes(names.at(-1)),
    ) as string[] | undefined
    const foreign = layout.first(others ?? [])
    if (foreign && layout.release.assumed) return this.open(foreign)
    const advice = foreign
      ? ` ${foreign} is what openfoam.org calls it, and ${describeRelease(layout.release)} does not read that.`
      : didYouMean(base, layout.host.readDirectory(`${layout.dir}/${folder}`), `${folder}/`)
    this.diagnostics.push(
      diagnose(
        'error',
        'missing-file',
        `${by} needs the file ${own[0]}.${advice}`,
        `${layout.dir}/${foreign ?? own[0]}`,
      ),
    )
    return undefined
  }

  /** Reports a finding in a file, as far as it can be known to be a fault. */
  report(file: CheckedFile, finding: Finding, { read = true, owner }: Weight = {}): void {
    const { code, message, at, fix, suggestions, kinship } = finding
    let severity =
      finding.severity === 'error' && (!read || this.preparation.edits(relative(this.layout.dir, file.path)))
        ? 'warning'
        : finding.severity
    if (
      code === 'unknown-type' &&
      (this.#mayHaveOwnTypes(owner) || (kinship === 'elsewhere' && this.layout.release.assumed))
    ) {
      if (kinship !== 'near') return
      severity = 'warning'
    }
    const extras = { ...(fix && { fix }), ...(suggestions && { suggestions }) }
    this.diagnostics.push(diagnose(severity, code, message, at ?? file.path, extras))
  }

  /** Reports an error. */
  error(file: CheckedFile, code: string, message: string, at: Finding['at'], weight?: Weight): void {
    this.report(file, { severity: 'error', code, message, at }, weight)
  }

  /** Judges with the catalogue, and reports what that finds. */
  judge<T>(file: CheckedFile, weight: Weight, action: (validator: Validator) => T): T {
    const validator = new Validator(this.catalogue)
    const result = action(validator)
    for (const finding of validator.findings) this.report(file, finding, weight)
    return result
  }

  #mayHaveOwnTypes(owner?: Entries): boolean {
    const { control, solver, application } = this.layout
    const libraries = [control?.entries, owner].flatMap(
      (entries) => entries?.exact('libs')?.tokens?.filter(isText) ?? [],
    )
    const name = this.assumptions.application ?? solver ?? application
    const isStock =
      name === undefined ||
      ['application', 'solverModule'].some((family) =>
        Catalogue.everything(this.layout.release).get(family, name),
      )
    return !isStock || libraries.some(({ value }) => !Catalogue.isStockLibrary(value))
  }
}
