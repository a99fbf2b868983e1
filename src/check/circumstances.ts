// The settings of a case that decide what its application needs.
import { wordOf, type CaseLayout } from '../case/layout'
import type { Catalogue } from '../catalogue/catalogue'
import type { CaseCondition } from '../catalogue/conditions'
import { typeName } from '../catalogue/layout'
import type { CatalogueType } from '../catalogue/model'
import type { Application } from '../catalogue/parts'
import type { Dictionary } from '../values/dictionary'
import type { Entries, Entry } from '../values/entries'
import { switchValue } from '../values/reader'
import { isText } from '../values/token'

/** Whether an entry is a switch that is on. */
export function isOn(entry: Entry | undefined, fallback: boolean): boolean {
  const token = entry?.tokens?.[0]
  return token?.kind === 'number'
    ? token.value !== 0
    : isText(token)
      ? (switchValue(token.value) ?? fallback)
      : fallback
}

/** How turbulence is modelled, where the model is one whose needs are known. */
export interface KnownTurbulence {
  readonly model: CatalogueType
  readonly settings?: Entries
  readonly file: Dictionary
}

const CONDITIONS: Record<CaseCondition, (own: Circumstances) => boolean> = {
  steady: ({ steady }) => steady,
  simpleOnly: ({ application }) => application.algorithm === 'SIMPLE',
  buoyant: ({ pressure }) => pressure === 'p_rgh',
  solvesFlow: (own) => !isOn(own.setting('frozenFlow'), false) && isOn(own.setting('flow'), true),
  momentumPredictor: (own) => isOn(own.setting('momentumPredictor'), true) && !own.setting('nUCorrectors'),
  enthalpy: ({ energy }) => energy === 'h',
  internalEnergy: ({ energy }) => energy === 'e',
  radiation: ({ layout }) => layout.exists(layout.name('constant/radiationProperties')),
  twoPhases: ({ phases }) => phases.length === 2,
  implicitPhase: ({ solution, alpha }) => isOn(solution?.find(['solvers', alpha, 'MULESCorr']), false),
  knownModel: ({ turbulence }) => turbulence !== undefined,
  linearStress: ({ turbulence }) => turbulence !== undefined && !turbulence.model.nonlinear,
}

/** A case as one application sees it. */
export class Circumstances {
  /** The field of the pressure equation; empty if there is none. */
  readonly pressure: string
  /** The name of the dictionary that steers the algorithm; empty if there is none. */
  readonly algorithm: string
  readonly steady: boolean
  readonly phases: readonly string[]
  readonly solution?: Dictionary
  readonly #control?: Entry

  constructor(
    readonly layout: CaseLayout,
    readonly catalogue: Catalogue,
    readonly application: Application,
  ) {
    const solution = (this.solution = layout.peek(layout.name('system/fvSolution')))
    const isSteadyScheme =
      wordOf(layout.peek(layout.name('system/fvSchemes'))?.find('ddtSchemes/default')) === 'steadyState'
    const takesEither = layout.solver !== undefined || application.alsoSteady
    this.algorithm =
      takesEither && !solution?.has('PIMPLE') && solution?.has('SIMPLE')
        ? 'SIMPLE'
        : (application.algorithm ?? '')
    this.steady = application.algorithm === 'SIMPLE' || (isSteadyScheme && layout.release.line === 'org')
    this.#control = this.algorithm ? solution?.find(this.algorithm) : undefined
    this.pressure =
      application.optionalBuoyancy && layout.fieldFile('p_rgh') ? 'p_rgh' : (application.pressure ?? '')
    const phases =
      application.physics === 'mixture'
        ? this.#file(['constant/phaseProperties', ...layout.files.transport])?.find('phases')?.tokens
        : undefined
    this.phases = phases?.filter(isText).map(({ value }) => value) ?? []
  }

  /** The field of the first phase. */
  get alpha(): string {
    return `alpha.${this.phases[0]}`
  }

  /** The field of the energy equation. */
  get energy(): string | undefined {
    const form = wordOf(this.#file(this.layout.files.thermo)?.find('thermoType/energy'))
    return form && this.catalogue.get('thermoThermo', form)?.solves?.[0]
  }

  get turbulence(): KnownTurbulence | undefined {
    const file = this.#file(this.layout.files.turbulence)
    const kind = wordOf(file?.find('simulationType'))
    const settings = kind ? file!.find(kind)?.dictionary : undefined
    const name = typeName(`${kind}Model`, settings) ?? (kind === 'laminar' ? 'Stokes' : '')
    const model = this.catalogue.get(`${kind}Model`, name)
    return model?.solves && { model, settings, file: file! }
  }

  /** A setting of the algorithm. */
  setting(keyword: string): Entry | undefined {
    return this.#control?.dictionary?.match(keyword)
  }

  /** A setting of the algorithm that is a number. */
  count(keyword: string, fallback: number): number {
    const value = this.setting(keyword)?.tokens?.[0]?.value
    return typeof value === 'number' ? value : fallback
  }

  /** Whether a condition of a need is met. */
  meets(condition: string): boolean {
    if (condition.startsWith('!')) return !this.meets(condition.slice(1))
    if (condition.startsWith('.')) return isOn(this.setting(condition.slice(1)), false)
    return CONDITIONS[condition as CaseCondition](this)
  }

  /** A name with the case's own fields in the places of `{pressure}`, `{energy}` and `{alpha}`. */
  spell(name: string): string {
    return name.replace(
      /\{(pressure|energy|alpha)\}/g,
      (_, own: 'pressure' | 'energy' | 'alpha') => this[own] ?? '',
    )
  }

  #file(names: readonly string[]): Dictionary | undefined {
    const name = this.layout.first(names)
    return name ? this.layout.peek(name) : undefined
  }
}
