// What this case's application and models need, given its own settings.
import { wordOf, type CaseLayout } from '../case/layout'
import { typeName } from '../catalogue/layout'
import { modelNeeds, TURBULENCE_DIMENSIONS } from '../catalogue/needs'
import type { ValueType } from '../values/compound-list'
import type { Dictionary } from '../values/dictionary'
import type { Entry } from '../values/entries'
import { switchValue } from '../values/reader'
import { isText } from '../values/token'
import { APPLICATIONS, DIMENSIONS, STRESS_TERMS, type Application } from './applications'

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
  readonly matrix?: 'symmetric' | 'asymmetric'
}

/** Whether an entry is a switch that is on. */
export function isOn(entry: Entry | undefined, fallback: boolean): boolean {
  const token = entry?.tokens?.[0]
  return token?.kind === 'number'
    ? token.value !== 0
    : isText(token)
      ? (switchValue(token.value) ?? fallback)
      : fallback
}

/** The needs of a case whose application is one of the known ones. */
export class Needs {
  readonly fields = new Map<string, FieldNeed>()
  readonly terms: TermNeed[] = []
  readonly solvers: SolverNeed[] = []
  /** Who needs the distance to walls. */
  wallDist?: string
  /** All that the case's models read is known, so whatever is not listed here is not read. */
  complete = true
  readonly pressure: string
  /** The name of the dictionary that steers the algorithm. */
  readonly algorithm: string
  readonly steady: boolean
  readonly phases: readonly string[]
  readonly #control?: Entry

  constructor(
    readonly layout: CaseLayout,
    /** The name of the application or module. */
    readonly name: string,
    readonly application: Application,
  ) {
    const solution = layout.peek(layout.name('system/fvSolution'))
    const isSteadyScheme =
      wordOf(layout.peek(layout.name('system/fvSchemes'))?.find('ddtSchemes/default')) === 'steadyState'
    const modular = layout.solver !== undefined || name === 'buoyantFoam'
    this.algorithm =
      modular && !solution?.has('PIMPLE') && solution?.has('SIMPLE') ? 'SIMPLE' : application.algorithm
    this.steady = application.algorithm === 'SIMPLE' || (isSteadyScheme && layout.release.line === 'org')
    this.#control = solution?.find(this.algorithm)
    this.pressure = application.optionalBuoyancy && layout.fieldFile('p_rgh') ? 'p_rgh' : application.pressure
    const phases =
      application.physics === 'mixture'
        ? this.#file(['constant/phaseProperties', ...layout.files.transport])?.find('phases')?.tokens
        : undefined
    this.phases = phases?.filter(isText).map(({ value }) => value) ?? []
    this.#flow()
    if (application.physics === 'thermo' || application.physics === 'isothermal') this.#thermo()
    if (application.physics === 'mixture') this.#mixture()
    if (application.physics !== 'laminar') this.#turbulence()
  }

  /** The needs of a case, if its application is known. */
  static of(layout: CaseLayout, given?: string): Needs | undefined {
    const name = given ?? layout.solver ?? (layout.region ? undefined : layout.application)
    const application = APPLICATIONS.get(name ?? '')
    return application && new Needs(layout, name!, application)
  }

  /** A setting of the algorithm. */
  setting(keyword: string): Entry | undefined {
    return this.#control?.dictionary?.match(keyword)
  }

  #count(keyword: string, fallback: number): number {
    const value = this.setting(keyword)?.tokens?.[0]?.value
    return typeof value === 'number' ? value : fallback
  }

  #file(names: readonly string[]): Dictionary | undefined {
    const name = this.layout.first(names)
    return name ? this.layout.peek(name) : undefined
  }

  /** An equation is solved with `name`, with `nameFinal` in the last outer iteration of PIMPLE, or with both. */
  #solve(
    name: string,
    by: string,
    matrix: SolverNeed['matrix'],
    early: boolean = this.#count('nOuterCorrectors', 1) > 1,
  ): void {
    const hasFinal = this.application.algorithm === 'PIMPLE' && !this.steady
    if (!hasFinal || early) this.solvers.push({ name, by, matrix })
    if (hasFinal) this.solvers.push({ name: `${name}Final`, by, matrix })
  }

  #term(section: string, term: string, by: string = this.name, valueType?: ValueType): void {
    this.terms.push({ section, term, by, valueType })
  }

  #flow(): void {
    const { name: by, pressure, steady } = this
    const { physics, algorithm } = this.application
    const isKinematic = physics === 'laminar' || physics === 'incompressible'
    this.fields.set('U', { type: 'vector', dimensions: DIMENSIONS.velocity, solved: true, by })
    this.fields.set(pressure, {
      type: 'scalar',
      dimensions: isKinematic ? DIMENSIONS.kinematicPressure : DIMENSIONS.pressure,
      solved: true,
      by,
    })
    const solvesFlow = !isOn(this.setting('frozenFlow'), false) && isOn(this.setting('flow'), true)
    if (!solvesFlow) return void (this.complete = false)
    this.#term('divSchemes', physics === 'mixture' ? 'div(rhoPhi,U)' : 'div(phi,U)', by, 'vector')
    if (isKinematic) {
      if (algorithm !== 'SIMPLE') this.#term('ddtSchemes', 'ddt(U)')
      this.#term('gradSchemes', 'grad(p)')
      if (physics === 'laminar') this.#term('laplacianSchemes', 'laplacian(nu,U)')
    }
    if (isOn(this.setting('momentumPredictor'), true) && !this.setting('nUCorrectors'))
      this.#solve('U', by, 'asymmetric')
    const matrix = isOn(this.setting('transonic'), false) && !isKinematic ? 'asymmetric' : 'symmetric'
    const early = this.#count('nCorrectors', 1) > 1 || this.#count('nNonOrthogonalCorrectors', 0) > 0
    if (steady || early) this.solvers.push({ name: pressure, by, matrix })
    if (!steady) this.solvers.push({ name: `${pressure}Final`, by, matrix })
  }

  #thermo(): void {
    const by = this.name
    this.fields.set('T', {
      type: 'scalar',
      dimensions: DIMENSIONS.temperature,
      solved: this.application.physics === 'thermo',
      by,
    })
    if (this.pressure !== 'p')
      this.fields.set('p', { type: 'scalar', dimensions: DIMENSIONS.pressure, solved: false, by })
    if (!this.steady && !isOn(this.setting('SIMPLErho'), false) && this.layout.release.line === 'com')
      this.solvers.push({ name: 'rhoFinal', by })
    if (this.layout.exists(this.layout.name('constant/radiationProperties'))) this.complete = false
    const energy = wordOf(this.#file(this.layout.files.thermo)?.find('thermoType/energy'))
    const field = energy === 'sensibleEnthalpy' ? 'h' : energy === 'sensibleInternalEnergy' ? 'e' : undefined
    if (!field || this.application.physics !== 'thermo')
      return void (this.complete &&= this.application.physics !== 'thermo')
    this.#term('divSchemes', `div(phi,${field})`, by, 'scalar')
    const usesEkp = field === 'e' && this.application.algorithm === 'SIMPLE'
    if (field === 'h' || this.layout.release.line === 'com')
      this.#term('divSchemes', usesEkp ? 'div(phi,Ekp)' : 'div(phi,K)', by, 'scalar')
    if (field === 'e' && !usesEkp && this.layout.release.line === 'com')
      this.#term('divSchemes', 'div(phiv,p)', by, 'scalar')
    if (isOn(this.setting('transonic'), false)) this.#term('divSchemes', 'div(phid,p)', by, 'scalar')
    this.#solve(field, by, 'asymmetric')
  }

  #mixture(): void {
    const by = this.name
    if (this.phases.length !== 2) return void (this.complete = false)
    const alpha = `alpha.${this.phases[0]}`
    this.fields.set(alpha, { type: 'scalar', dimensions: DIMENSIONS.none, solved: false, by })
    this.#term('divSchemes', 'div(phi,alpha)', by, 'scalar')
    if (this.layout.release.line !== 'com') return
    this.#term('divSchemes', 'div(phirb,alpha)', by, 'scalar')
    this.solvers.push({ name: 'pcorrFinal', by, matrix: 'symmetric' })
    if (
      isOn(
        this.layout.peek(this.layout.name('system/fvSolution'))?.find(['solvers', alpha, 'MULESCorr']),
        false,
      )
    )
      this.#solve(alpha, by, 'asymmetric')
  }

  #turbulence(): void {
    const file = this.#file(this.layout.files.turbulence)
    const kind = wordOf(file?.find('simulationType'))
    const settings = kind ? file!.find(kind)?.dictionary : undefined
    const model = typeName(`${kind}Model`, settings)
    const needs =
      kind === 'laminar'
        ? model === undefined || model === 'Stokes'
          ? { solved: [], read: [], wallDist: false }
          : undefined
        : modelNeeds(model ?? '')
    if (!needs) return void (this.complete = false)
    const { physics } = this.application
    const isLinear = !/^(?:LRR|SSG|Shih|LienCubic)/.test(model ?? '')
    // Some of the releases that have modules do without this term.
    if (isLinear && !this.layout.files.modular) this.#term('divSchemes', STRESS_TERMS[physics]!)
    this.complete &&= isLinear
    if (physics === 'incompressible') this.#term('gradSchemes', 'grad(U)')
    const by = model ?? this.name
    const isCompressible = kind !== 'laminar' && physics === 'thermo'
    for (const field of [...needs.solved, ...needs.read, ...(isCompressible ? ['alphat'] : [])]) {
      this.fields.set(field, {
        type: field === 'R' ? 'symmTensor' : 'scalar',
        dimensions: TURBULENCE_DIMENSIONS[field],
        solved: needs.solved.includes(field),
        by,
      })
    }
    const weighted = physics === 'mixture' && wordOf(file!.find('density')) === 'variable'
    for (const field of isOn(settings?.exact('turbulence'), true) ? needs.solved : []) {
      this.#term(
        'divSchemes',
        `div(${weighted ? 'rhoPhi' : 'phi'},${field})`,
        by,
        field === 'R' ? 'symmTensor' : 'scalar',
      )
      this.#solve(
        field,
        by,
        'asymmetric',
        this.#count('nOuterCorrectors', 1) > 1 && !isOn(this.setting('turbOnFinalIterOnly'), true),
      )
    }
    if (needs.wallDist || wordOf(settings?.exact('delta')) === 'Prandtl') this.wallDist = by
  }
}
