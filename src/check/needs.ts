// What this case's application and models need, given its own settings.
import { wordOf, type CaseLayout } from '../case/layout'
import type { Catalogue } from '../catalogue/catalogue'
import { part, type Application, type Matrix, type Need } from '../catalogue/parts'
import { dimensionsOfQuantity, fieldFacts } from '../catalogue/quantities'
import { holding } from '../releases/range'
import type { ValueType } from '../values/compound-list'
import { Circumstances, isOn } from './circumstances'

/** A field that is read at the start. */
export interface FieldNeed {
  readonly type: ValueType
  readonly dimensions: readonly number[]
  /** An equation is built with its boundary conditions. */
  readonly solved: boolean
  readonly by: string
}

/** A term that fvSchemes must have a scheme for. */
export interface TermNeed {
  readonly section: string
  readonly term: string
  readonly by: string
  readonly valueType?: ValueType
}

/** An entry that `solvers` must have. */
export interface SolverNeed {
  readonly name: string
  readonly by: string
  /** Missing where any solver will do. */
  readonly matrix?: Matrix
}

/** The needs of a case whose application is one of the known ones. */
export class Needs extends Circumstances {
  readonly fields: Map<string, FieldNeed> = new Map()
  readonly terms: TermNeed[] = []
  readonly solvers: SolverNeed[] = []
  /** The kinds of file that it reads, beside those of its physics. */
  readonly files: string[] = []
  /** Who needs the distance to walls. */
  wallDist?: string
  /** All that the case's models read is known, so whatever is not listed here is not read. */
  complete = true

  constructor(
    layout: CaseLayout,
    catalogue: Catalogue,
    /** The name of the application or module. */
    readonly name: string,
    application: Application,
  ) {
    super(layout, catalogue, application)
    this.#add(application.needs)
  }

  /** The needs of a case, if its application is known. */
  static of(layout: CaseLayout, catalogue: Catalogue, given?: string): Needs | undefined {
    const name = given ?? layout.solver ?? (layout.region ? undefined : layout.application)
    const application = holding(part('applications'), layout.release).find(({ names }) =>
      names.includes(name!),
    )
    return application && new Needs(layout, catalogue, name!, application)
  }

  #add(needs: readonly Need[]): void {
    const by = this.name
    for (const need of holding(needs, this.layout.release)) {
      if (need.when?.some((condition) => !this.meets(condition))) continue
      if ('uses' in need) this.#add(part('needs')[need.uses])
      else if ('field' in need) this.#field(need, by)
      else if ('term' in need)
        this.terms.push({ section: need.section, term: this.spell(need.term), by, valueType: need.type })
      else if ('equation' in need) this.#equation(this.spell(need.equation), need.matrix, need.corrected)
      else if ('solver' in need) this.solvers.push({ name: this.spell(need.solver), by, matrix: need.matrix })
      else if ('file' in need) this.files.push(need.file)
      else if ('turbulence' in need) this.#turbulence(need.turbulence)
      else this.complete = false
    }
  }

  #field({ field, solved = false, ...given }: Extract<Need, { field: string }>, by: string): void {
    const { type = 'scalar', dimensions } = { ...fieldFacts(field), ...given }
    this.fields.set(this.spell(field), { type, dimensions: dimensionsOfQuantity(dimensions!), solved, by })
  }

  #equation(name: string, matrix: Matrix, isCorrected?: boolean): void {
    const repeats = isCorrected
      ? this.count('nCorrectors', 1) > 1 || this.count('nNonOrthogonalCorrectors', 0) > 0
      : this.count('nOuterCorrectors', 1) > 1
    this.#solve({ name, by: this.name, matrix }, repeats, isCorrected)
  }

  /** An equation is solved with `name`, with `nameFinal` in the last pass of a time step, or with both. */
  #solve(need: SolverNeed, repeats: boolean, isCorrected: boolean = false): void {
    const hasFinal = !this.steady && (isCorrected || this.application.algorithm === 'PIMPLE')
    if (!hasFinal || repeats) this.solvers.push(need)
    if (hasFinal) this.solvers.push({ ...need, name: `${need.name}Final` })
  }

  #turbulence(read: readonly string[]): void {
    const { model, settings, file } = this.turbulence ?? {}
    if (!model || model.nonlinear) this.complete = false
    if (!model || model.family === 'laminarModel') return
    const [by, solved] = [model.name, model.solves!]
    for (const field of [...solved, ...read]) this.#field({ field, solved: solved.includes(field) }, by)
    const isWeighted = this.application.physics === 'mixture' && wordOf(file!.find('density')) === 'variable'
    const repeats = this.count('nOuterCorrectors', 1) > 1 && !isOn(this.setting('turbOnFinalIterOnly'), true)
    for (const field of isOn(settings?.exact('turbulence'), true) ? solved : []) {
      const term = `div(${isWeighted ? 'rhoPhi' : 'phi'},${field})`
      this.terms.push({ section: 'divSchemes', term, by, valueType: this.fields.get(field)!.type })
      this.#solve({ name: field, by, matrix: 'asymmetric' }, repeats)
    }
    const delta = this.catalogue.get('LESdelta', wordOf(settings?.exact('delta')) ?? '')
    if (model.wallDist || delta?.wallDist) this.wallDist = by
  }
}
