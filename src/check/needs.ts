// What this case's application and models need, given its own settings.
import { wordOf, type CaseLayout } from '../case/layout'
import { optionHomes } from '../case/options'
import type { Catalogue } from '../catalogue/catalogue'
import { Layout, typeName } from '../catalogue/layout'
import type { CatalogueType } from '../catalogue/model'
import { part, type Application, type Matrix, type Need } from '../catalogue/parts'
import { dimensionsOfQuantity, fieldFacts } from '../catalogue/quantities'
import { holding } from '../releases/range'
import type { ValueType } from '../values/compound-list'
import { Circumstances, type Names } from './circumstances'
import { MEMBERS } from './members'
import type { MotionPart } from '../case/motion'
import { functionEntries } from './shared/function-objects'
import { isOn } from './shared/values'

/** A field that is read at the start. */
export interface FieldNeed {
  readonly type: ValueType
  readonly geometry: 'vol' | 'point'
  /** Missing where any will do. */
  readonly dimensions?: readonly number[]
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
  /** The schemes for it at which the solver stops. */
  readonly refuses?: readonly string[]
}

/** An entry that `solvers` must have. */
export interface SolverNeed {
  readonly name: string
  readonly by: string
  /** Missing where its symmetry is not known. */
  readonly matrix?: Matrix
  /** Any name of a solver will do. */
  readonly diagonal?: boolean
  /** Its `Final` form will do as well. */
  readonly orFinal?: boolean
}

/** An entry that `solvers` must have for the sake of other settings, with the whole numbers among them. */
export interface ControlsNeed {
  readonly name: string
  readonly by: string
  readonly counts: readonly string[]
}

/** Some keys of a kind of file, which may be at another path, and `under` a dictionary. */
export interface EntriesNeed {
  readonly names: readonly string[]
  readonly kind: string
  readonly path?: string
  readonly under?: string
}

/** A kind of file that is read. */
export interface FileNeed {
  readonly path?: string
  readonly optional?: boolean
  readonly by: string
}

/** Who has a list of needs, and what the names in braces stand for. */
interface Asker {
  readonly by: string
  readonly names?: Names
  /** The case as it is for the phase whose needs they are. */
  readonly ofPhase?: Circumstances
}

/** The needs of a case whose application is one of the known ones. */
export class Needs extends Circumstances {
  readonly fields: Map<string, FieldNeed> = new Map()
  readonly terms: TermNeed[] = []
  readonly solvers: SolverNeed[] = []
  readonly controls: ControlsNeed[] = []
  /** The kinds of file that it reads, beside those of its physics. */
  readonly files: Map<string, FileNeed> = new Map()
  /** The keys that it reads from kinds of file, beside those of its physics. */
  readonly entries: EntriesNeed[] = []
  /** The fluxes and densities that it makes; missing if those are not known. */
  made?: Set<string>
  /** In words, what it needs and foamdict does not know. */
  readonly unchecked: string[] = []
  /** The types of thermo that it takes, if not those of any fluid. */
  thermoTypes?: readonly string[]
  /** It has one turbulence model for all that flows. */
  readsTurbulence = false
  /** The phases that have one of their own. */
  readonly turbulentPhases: string[] = []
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
    this.#add(application.needs, { by: name })
    if (!application.ofRegions) this.#objects()
  }

  /** The needs of a case or of one of its regions, if its application is known. */
  static of(layout: CaseLayout, catalogue: Catalogue, given?: string): Needs | undefined {
    const name = (layout.region ? undefined : given) ?? layout.solver ?? given ?? layout.application
    const kind = layout.solver ? undefined : layout.kindOfRegion
    if (layout.region && !layout.solver && !kind) return undefined
    const application = holding(part('applications'), layout.release).find(
      ({ names, region }) => names.includes(name!) && region === kind,
    )
    return application && new Needs(layout, catalogue, name!, application)
  }

  /** Whether a part of the solver or a model is not known, so that it may read any field or file. */
  get mayReadOtherFiles(): boolean {
    const hasOtherMotion = this.motion.parts.some(
      ({ type, families }) => families.includes('motionSolver') && !type?.needs,
    )
    return (
      this.unchecked.length > 0 ||
      (this.readsTurbulence && !this.turbulence) ||
      (this.files.has('dynamicMeshDict') && hasOtherMotion)
    )
  }

  /** Adds further needs of the application itself. */
  with(needs: readonly Need[]): this {
    this.#add(needs, { by: this.name })
    return this
  }

  override meets(condition: string, names?: Names): boolean {
    const own = {
      complete: this.complete,
      wallDistance: this.wallDist !== undefined,
      hasVelocity: this.fields.has('U'),
    }
    return Object.hasOwn(own, condition) ? own[condition as keyof typeof own] : super.meets(condition, names)
  }

  #add(needs: readonly Need[], asker: Asker): void {
    const { by, names, ofPhase: seen = this } = asker
    const spell = (name: string): string => seen.spell(name, names)
    for (const need of holding(needs, this.layout.release)) {
      if (need.when?.some((condition) => !seen.meets(condition, names))) continue
      if ('uses' in need) this.#use(need, asker)
      else if ('field' in need)
        this.#field({ ...need, field: spell(need.field), or: need.or && spell(need.or) }, by)
      else if ('term' in need) this.terms.push({ ...need, term: spell(need.term), by, valueType: need.type })
      else if ('equation' in need)
        this.#equation({ ...need, name: spell(need.equation), by: this.name }, need.corrected)
      else if ('solver' in need) this.solvers.push({ ...need, name: spell(need.solver), by })
      else if ('controls' in need)
        this.controls.push({ name: spell(need.controls), by, counts: need.counts ?? [] })
      else if ('file' in need) this.files.set(need.file, { path: need.path, optional: need.optional, by })
      else if ('entries' in need)
        this.entries.push({
          names: need.entries.map(spell),
          kind: need.of,
          path: need.path,
          under: need.under && spell(need.under),
        })
      else if ('makes' in need) this.made = new Set([...(this.made ?? []), ...need.makes.map(spell)])
      else if ('thermo' in need) this.thermoTypes = need.thermo
      else if ('model' in need) this.#model(need.model, seen)
      else if ('turbulence' in need) this.#turbulence(need, asker)
      else this.#lacks(need.more)
    }
  }

  #lacks(what: string | true): void {
    this.complete = false
    if (what !== true && !this.unchecked.includes(what)) this.unchecked.push(what)
  }

  #use({ uses, each }: Extract<Need, { uses: string }>, asker: Asker): void {
    for (const { phase, names } of each ? MEMBERS[each](asker.ofPhase ?? this) : [{}]) {
      const ofPhase = phase === undefined ? asker.ofPhase : this.of(phase)
      this.#add(part('needs')[uses], { by: asker.by, names: { ...asker.names, ...names }, ofPhase })
    }
  }

  #ofType(type: CatalogueType | undefined, names?: Names, ofPhase?: Circumstances): void {
    if (type?.needs) this.#add(part('needs')[type.needs], { by: type.name, names, ofPhase })
  }

  #ofMotion({ type, owner }: MotionPart): void {
    const component = type && wordOf(new Layout(type, owner.dictionary!).find('component'))
    if (component || !type?.keys.component) this.#ofType(type, { component: component ?? '' })
  }

  #model(model: Extract<Need, { model: string }>['model'], seen: Circumstances): void {
    if (model === 'motion') for (const part of this.motion.parts) this.#ofMotion(part)
    else if (model === 'radiation') this.#ofType(this.selected('radiationProperties', 'radiationModel'))
    else {
      for (const { value } of seen.species?.names ?? []) {
        const hasOwn = this.layout.fieldFile(seen.phased(value))
        this.#field(
          { field: seen.phased(hasOwn ? value : 'Ydefault'), dimensions: 'any' },
          hasOwn ? this.name : `For the specie ${value}, ${this.name}`,
        )
      }
    }
  }

  /** What the region's options and function objects need of their own. */
  #objects(): void {
    const { layout, catalogue } = this
    for (const { file, path, families } of optionHomes(layout))
      for (const { dictionary } of layout.peek(file)?.find(path)?.dictionary ?? [])
        if (dictionary) this.#ofType(catalogue.select(families, typeName(families[0], dictionary) ?? ''))
    for (const { dictionary: own } of functionEntries(layout)) {
      const name = wordOf(own!.exact('field'))
      const field = wordOf(own!.exact('schemesField')) ?? name
      const isHere = wordOf(own!.exact('region')) === layout.region && isOn(own!.exact('enabled'), true)
      if (!name || !isHere || wordOf(own!.exact('executeControl')) === 'none') continue
      // openfoam.com goes on without an object whose field is missing, and from v2012 on whatever is wrong with it.
      const { line, traits } = layout.release
      if (line === 'com' && !(traits.functionErrorsStop && layout.fieldFile(name))) continue
      const type = catalogue.get('functionObject', typeName('functionObject', own) ?? '')
      // A scalar of one phase is carried by another flux.
      if (!own!.exact('phase')) this.#ofType(type, { name, field: field! })
      else if (type?.needs) this.#field({ field: name, dimensions: 'any' }, type.name)
    }
  }

  #field({ or, solved = false, geometry, ...given }: Extract<Need, { field: string }>, by: string): void {
    const field = or && !this.layout.fieldFile(given.field) ? or : given.field
    if (given.optional && !this.layout.fieldFile(field)) return
    const { type = 'scalar', dimensions } = { ...fieldFacts(field), ...given }
    const need = {
      type,
      geometry: geometry ?? 'vol',
      dimensions: dimensionsOfQuantity(dimensions!),
      solved,
      by,
    } as const
    if (!this.fields.has(field)) this.fields.set(field, need)
  }

  #equation(need: SolverNeed, isCorrected?: boolean): void {
    const repeats = isCorrected
      ? this.count('nCorrectors', 1) > 1 || this.count('nNonOrthogonalCorrectors', 0) > 0
      : this.count('nOuterCorrectors', 1) > 1
    this.#solve(need, repeats, isCorrected)
  }

  /** An equation is solved with `name`, with `nameFinal` in the last pass of a time step, or with both. */
  #solve(need: SolverNeed, repeats: boolean, isCorrected: boolean = false): void {
    const hasFinal = !this.steady && (isCorrected || this.application.algorithm === 'PIMPLE')
    if (!hasFinal || repeats) this.solvers.push(need)
    if (hasFinal) this.solvers.push({ ...need, name: `${need.name}Final` })
  }

  #turbulence(
    { turbulence: read, flux, frozen }: Extract<Need, { turbulence: unknown }>,
    asker: Asker,
  ): void {
    const { names, ofPhase: seen = this } = asker
    const { model, settings, file } = seen.turbulence ?? {}
    if (seen.phase === undefined) this.readsTurbulence = true
    else this.turbulentPhases.push(seen.phase)
    if (!model || model.nonlinear) this.complete = false
    if (!model && seen.phase !== undefined) this.#otherModel(seen)
    if (!model || model.family === 'laminarModel') return
    const [by, solved] = [model.name, model.solves!]
    for (const name of [...solved, ...read])
      this.#field(
        { ...fieldFacts(name), field: seen.phased(name), solved: !frozen && solved.includes(name) },
        by,
      )
    const isWeighted =
      this.application.physics === 'thermoMixture' ||
      (this.made?.has('rhoPhi') && wordOf(file!.find('density')) === 'variable')
    const carrier = seen.spell(flux ?? (isWeighted ? 'rhoPhi' : 'phi'), names)
    const repeats = this.count('nOuterCorrectors', 1) > 1 && !isOn(this.setting('turbOnFinalIterOnly'), true)
    const isActive = !frozen && isOn(settings?.exact('turbulence'), true)
    // A model with needs of its own has other equations than one for each field.
    if (isActive) this.#ofType(model, names, asker.ofPhase)
    for (const field of isActive && !model.needs ? solved.map((own) => seen.phased(own)) : []) {
      const name = field + (names?.suffix ?? '')
      const valueType = this.fields.get(field)!.type
      this.terms.push({ section: 'divSchemes', term: `div(${carrier},${name})`, by, valueType })
      this.#solve({ name, by, matrix: 'asymmetric' }, repeats)
    }
    const delta = this.catalogue.get('LESdelta', wordOf(settings?.exact('delta')) ?? '')
    if (!model.wallDist && !delta?.wallDist) return
    this.wallDist = by
    const method = wordOf(this.layout.peek(this.layout.name('system/fvSchemes'))?.find('wallDist/method'))
    this.#ofType(this.catalogue.get('wallDistMethod', method ?? ''))
  }

  /** A name that selects nothing is a fault of its own. */
  #otherModel({ modelName: named }: Circumstances): void {
    if (named && named.family !== 'laminarModel' && this.catalogue.get(named.family, named.name))
      this.#lacks(`what ${named.name} needs`)
  }
}
