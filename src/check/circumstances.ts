// The settings of a case that decide what its application needs.
import { wordOf, type CaseLayout } from '../case/layout'
import type { Catalogue } from '../catalogue/catalogue'
import type { CaseCondition } from '../catalogue/conditions'
import { typeName } from '../catalogue/layout'
import type { CatalogueType } from '../catalogue/model'
import { pathsOf } from '../catalogue/files'
import { part, type Application, type EntryCondition } from '../catalogue/parts'
import type { Dictionary } from '../values/dictionary'
import type { Entries, Entry } from '../values/entries'
import { dictionariesIn } from '../values/path'
import { namesIn } from './shared/names'
import { isOn, numberIn } from './shared/values'
import { motionOf, type Motion } from '../case/motion'
import { speciesOf, type Species } from './species'

/** Whether a file is read beyond the switch that its kind may have. */
export function isEnabled(kind: string, file: Dictionary): boolean {
  const { enabledBy } = part('files')[kind]
  return !enabledBy || isOn(file.find(enabledBy), true)
}

/** What the names in braces stand for. */
export type Names = Readonly<Record<string, string>>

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
  viscous: ({ thermo }) =>
    ['mu', 'As'].some((key) => numberIn(thermo?.find(['mixture', 'transport', key]))! > 0),
  solvesEnergy: (own) => isOn(own.setting('thermophysics'), true) && own.count('nEnergyCorrectors', 1) > 0,
  referencePhase: (own) => wordOf(own.entry('phaseProperties', ['referencePhase'])) === own.phase,
  virtualMass: (own) => {
    const models =
      own.entry('momentumTransfer', ['virtualMass']) ?? own.entry('phaseProperties', ['virtualMass'])
    return (
      dictionariesIn(models).length > 0 || [...(models?.dictionary ?? [])].some((model) => model.dictionary)
    )
  },
  hasPressure: ({ pressure }) => pressure !== '',
  hasThermo: ({ application: { physics } }) =>
    physics === 'thermo' || physics === 'isothermal' || physics === 'solid',
  diffusivityField: ({ layout }) => layout.fieldFile('DT') !== undefined,
  movingMesh: ({ motion }) => motion.moves,
  correctsFlux: (own) => isOn(own.setting('correctPhi'), true),
  species: ({ species }) => species !== undefined,
  transportsSpecies: ({ species }) => (species?.names?.length ?? 0) > 1,
  chemistry: (own) =>
    own.selected('combustionProperties', 'combustionModel')?.roles?.includes('needsChemistry') ?? false,
  frozenPrimaryRegion: (own) =>
    !isOn(
      own.setting('solvePrimaryRegion') ??
        own.layout.peek('constant/additionalControls')?.find('solvePrimaryRegion'),
      true,
    ),
}

/** A case as one application sees it, or one phase of it, which has its own thermo and turbulence. */
export class Circumstances {
  /** The field of the pressure equation; empty if there is none. */
  readonly pressure: string
  /** The name of the dictionary that steers the algorithm; empty if there is none. */
  readonly algorithm: string
  readonly steady: boolean
  readonly solution?: Dictionary
  readonly #control?: Entry
  #motion?: Motion
  #species?: [Species | undefined]

  constructor(
    readonly layout: CaseLayout,
    readonly catalogue: Catalogue,
    readonly application: Application,
    readonly phase?: string,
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
  }

  /** The file that names the phases, if one does. */
  get phaseFile(): string | undefined {
    const { layout } = this
    return ['constant/phaseProperties', ...layout.files.transport, ...layout.files.thermo]
      .map((name) => layout.name(name))
      .find((name) => layout.peek(name)?.has('phases'))
  }

  get phases(): readonly string[] {
    const file = this.phaseFile
    return namesIn(file ? this.layout.peek(file)!.find('phases') : undefined).map(({ value }) => value)
  }

  /** The phase that carries a dense cloud. */
  get carrier(): string | undefined {
    const file = this.#file(this.layout.files.transport)
    return wordOf(file?.find('continuousPhase') ?? file?.find('continuousPhaseName'))
  }

  get thermo(): Dictionary | undefined {
    return this.#file(this.filesOf('thermo'))
  }

  get motion(): Motion {
    return (this.#motion ??= motionOf(
      this.#file(pathsOf('dynamicMeshDict', this.layout.release)),
      this.catalogue,
    ))
  }

  /** Missing unless the mixture is one of species. */
  get species(): Species | undefined {
    return (this.#species ??= [speciesOf(this.layout, this.filesOf('thermo'))])[0]
  }

  /** The type that a kind of file selects, unless the file is switched off. */
  selected(kind: string, family: string): CatalogueType | undefined {
    const file = this.#file(pathsOf(kind, this.layout.release))
    const name = file && isEnabled(kind, file) ? typeName(family, file.entries) : undefined
    // Older cases give the model with its template arguments.
    return name ? this.catalogue.get(family, name.replace(/<.*/, '')) : undefined
  }

  /** Whether the density is constant, so that what flows in must flow out. */
  get isIncompressible(): boolean {
    return (
      this.pressure !== '' &&
      !this.application.needsNoReference &&
      !this.application.physics?.startsWith('thermo')
    )
  }

  /** The first word of the default time scheme. */
  get timeScheme(): string | undefined {
    const entry = this.layout.peek(this.layout.name('system/fvSchemes'))?.find('ddtSchemes/default')
    return namesIn(entry).find(({ value }) => value !== 'bounded')?.value
  }

  /** Whether the steps are those of true time. */
  get followsTime(): boolean {
    const isSteered = this.application.algorithm !== 'SIMPLE' || this.application.alsoTransient === true
    return isSteered && !['steadyState', 'localEuler', 'none', undefined].includes(this.timeScheme)
  }

  /** The field of the first phase. */
  get alpha(): string {
    return `alpha.${this.phases[0]}`
  }

  /** The field of the energy equation. */
  get energy(): string | undefined {
    const form = wordOf(this.thermo?.find('thermoType/energy'))
    return form && this.catalogue.get('thermoThermo', form)?.solves?.[0]
  }

  /** The turbulence model that the case names, whether or not it is known. */
  get modelName(): { family: string; name: string; settings?: Entries; file: Dictionary } | undefined {
    const file = this.#file(this.filesOf('turbulence'))
    const kind = wordOf(file?.find('simulationType'))
    const settings = kind ? file!.find(kind)?.dictionary : undefined
    const name = typeName(`${kind}Model`, settings) ?? (kind === 'laminar' ? 'Stokes' : undefined)
    return name === undefined ? undefined : { family: `${kind}Model`, name, settings, file: file! }
  }

  get turbulence(): KnownTurbulence | undefined {
    const named = this.modelName
    const model = named && this.catalogue.get(named.family, named.name)
    return model?.solves && { ...named!, model }
  }

  /** A setting of the algorithm. */
  setting(keyword: string): Entry | undefined {
    return this.#control?.dictionary?.match(keyword)
  }

  /** A setting of the algorithm that is a number. */
  count(keyword: string, fallback: number): number {
    // The outer loop goes round all regions.
    const isShared = this.layout.region !== undefined && keyword === 'nOuterCorrectors'
    const entry = isShared
      ? this.layout.peek('system/fvSolution')?.find(['PIMPLE', keyword])
      : this.setting(keyword)
    return numberIn(entry) ?? fallback
  }

  /** The first of some paths that a kind of file has. */
  entry(
    kind: string,
    paths: readonly string[],
    files: readonly string[] = pathsOf(kind, this.layout.release),
  ): Entry | undefined {
    const file = this.#file(files)
    return paths.map((path) => file?.find(path.split('/'))).find((entry) => entry !== undefined)
  }

  /** The same case, as one of its phases sees it. */
  of(phase: string): Circumstances {
    return new Circumstances(this.layout, this.catalogue, this.application, phase)
  }

  /** The name of the phase's own file or field. */
  phased(name: string): string {
    return this.phase === undefined ? name : `${name}.${this.phase}`
  }

  /** The names that the file of the thermo or of the turbulence may have, for the case or for the phase. */
  filesOf(kind: 'thermo' | 'turbulence'): string[] {
    return this.layout.files[kind].map((name) => this.phased(name))
  }

  /** Whether a condition of a need is met. */
  meets(condition: string, names: Names = {}): boolean {
    if (condition.startsWith('!')) return !this.meets(condition.slice(1), names)
    if (condition.startsWith('.')) return isOn(this.setting(condition.slice(1)), false)
    if (Object.hasOwn(CONDITIONS, condition)) return CONDITIONS[condition as CaseCondition](this)
    return this.#holds(part('conditions')[condition], names)
  }

  /** A name with the case's own fields in the places of `{pressure}`, `{energy}` and `{alpha}`, and with others given. */
  spell(name: string, given: Names = {}): string {
    return name.replace(
      /\{(\w+)\}/g,
      (_, own: 'pressure' | 'energy' | 'alpha' | 'phase' | 'algorithm') => given[own] ?? this[own] ?? '',
    )
  }

  #holds({ of, path, ofPhase, at, is, default: fallback = false }: EntryCondition, names: Names): boolean {
    const files = (path ? [path] : pathsOf(of, this.layout.release)).map((name) =>
      ofPhase ? this.phased(name) : name,
    )
    const entry = this.entry(
      of,
      at.map((own) => this.spell(own, names)),
      files,
    )
    if (!entry || !is) return isOn(entry, fallback)
    return is.includes(wordOf(entry.dictionary?.exact('type') ?? entry) ?? '')
  }

  #file(names: readonly string[]): Dictionary | undefined {
    const name = this.layout.first(names)
    return name ? this.layout.peek(name) : undefined
  }
}
