import type { CatalogueType } from '../catalogue/model'
import { dimensionsOfQuantity, fieldFacts } from '../catalogue/quantities'
import type { BoundaryCondition, LaminarModel, LESModel, RASModel } from '../catalogue/generated/types'
import type { Quantity } from '../catalogue/value-types'
import { Fault } from '../diagnostics/error'
import { foam, isInputObject } from '../values/input'
import type { Loose } from '../writers/names'
import { readTyped, writeTyped, type Home } from './collection'
import { constraintOf, type CaseContext, type CasePatch } from './context'
import { CaseField } from './field'
import { wordOf } from './layout'
import { defineField } from './new-field'

/** How turbulence is modelled. A model's coefficients are its own keys: `{ model: 'kEpsilon', Cmu: 0.09 }`. */
export type TurbulenceModel =
  | { readonly simulationType: 'laminar'; readonly model?: undefined }
  | ({ readonly simulationType: 'laminar' } & LaminarModel)
  | ({ readonly simulationType: 'RAS' } & RASModel)
  | ({ readonly simulationType: 'LES' } & LESModel)

const CMU = 0.09

/** The condition of a field at walls, under a model that solves for some fields. */
function wallType(name: string, solved: readonly string[]): string {
  const { wall = 'zeroGradient', wallWithoutDissipation = wall } = fieldFacts(name)!
  return solved.includes('epsilon') || solved.includes('omega') ? wall : wallWithoutDissipation
}

/** turbulenceProperties or momentumTransport, whichever the release has. */
export class Turbulence {
  readonly #context: CaseContext

  /** @internal */
  constructor(context: CaseContext) {
    this.#context = context
  }

  get(): TurbulenceModel | undefined {
    const simulationType = wordOf(this.#context.stage.read(this.#file)?.find('simulationType'))
    if (simulationType === undefined) return undefined
    return {
      simulationType,
      ...(readTyped(this.#context, this.#home(simulationType), simulationType) as object),
    } as TurbulenceModel
  }

  /** Selects a model, in the release's spelling. Adds `wallDist` to fvSchemes if the model needs it. */
  set(turbulence: TurbulenceModel): this {
    const context = this.#context
    context.change(this.#file, (document) => {
      const { simulationType, ...model } = (isInputObject(turbulence) ? turbulence : {}) as Loose
      if (simulationType !== 'laminar' && simulationType !== 'RAS' && simulationType !== 'LES') {
        throw new Fault(
          'unknown-option',
          `simulationType cannot be ${String(simulationType)}. It takes laminar, RAS, LES.`,
        )
      }
      context.put(document, ['simulationType'], simulationType)
      if (simulationType === 'laminar' && Object.keys(model).length === 0)
        return void document.remove('laminar')
      writeTyped(context, this.#home(simulationType), simulationType, model)
      const schemes = context.layout.name('system/fvSchemes')
      if (
        this.#model(simulationType, model.model)?.wallDist &&
        !context.stage.peek(schemes)?.has('wallDist')
      ) {
        context.stage.document(schemes).set('wallDist', { method: 'meshWave' })
      }
    })
    return this
  }

  /**
   * Gives every wall the wall functions that match the model. A field that the model needs and the case lacks
   * is created, with its value from `initial`; epsilon and omega can be derived from each other and k.
   * A case with a thermo, or with `Prt` among its transport properties, gets `alphat` too.
   */
  setWallFunctions(initial: Readonly<Record<string, Quantity>> = {}): this {
    const context = this.#context
    context.change(this.#file, () => {
      const { simulationType, model } = (this.get() ?? {}) as Loose
      const solved = simulationType === 'laminar' ? undefined : this.#model(simulationType, model)?.solves
      if (!solved)
        throw new Fault(
          'unknown-type',
          `The wall functions for the model ${model} are not known. Set its conditions one by one.`,
        )
      const isWall = ({ type }: CasePatch): boolean =>
        context.catalogue.get('patch', type)?.lineage.includes('wall') ?? false
      for (const name of [...solved, 'nut']) {
        const field = this.#field(name) ?? this.#create(name, initial[name] ?? this.#estimate(name), isWall)
        const type = wallType(name, solved)
        const { uniform } = field.internal()
        const value = fieldFacts(name)?.zeroAtWall
          ? 0
          : uniform
            ? foam`$internalField`
            : field.type === 'scalar'
              ? field.internal().values[0]
              : [0, 0, 0, 0, 0, 0]
        const types = field.conditionTypes()
        const condition = { type, ...(type !== 'zeroGradient' && { value }) } as BoundaryCondition
        const walls = context.patches.filter((patch) => isWall(patch) && types.get(patch.name) !== type)
        field.setConditions(walls.map((wall) => [wall.name, condition]))
      }
      this.#setDiffusivity(isWall)
    })
    return this
  }

  /** A thermo has `alphat` as a dynamic diffusivity, and a Boussinesq fluid as a kinematic one. */
  #setDiffusivity(isWall: (patch: CasePatch) => boolean): void {
    const { layout, patches } = this.#context
    const has = (names: readonly string[], keyword: string): boolean =>
      layout.peek(layout.first(names) ?? names[0])?.has(keyword) ?? false
    const isKinematic = !has(layout.files.thermo, 'thermoType')
    if (isKinematic && !has(layout.files.transport, 'Prt')) return
    const field =
      this.#field('alphat') ?? this.#create('alphat', 0, isWall, isKinematic ? 'viscosity' : undefined)
    const condition = isKinematic
      ? {
          type: 'alphatJayatillekeWallFunction',
          Prt: layout.peek(layout.first(layout.files.transport)!)!.find('Prt')!.tokens!.at(-1)!.value,
          value: 0,
        }
      : { type: fieldFacts('alphat')!.wall, value: 0 }
    const types = field.conditionTypes()
    const walls = patches.filter((patch) => isWall(patch) && !types.get(patch.name)?.endsWith('WallFunction'))
    field.setConditions(walls.map((wall) => [wall.name, condition as BoundaryCondition]))
  }

  get #file(): string {
    const { layout } = this.#context
    return layout.first(layout.files.turbulence) ?? layout.name(layout.newFiles.turbulence[0])
  }

  #model(simulationType: unknown, name: unknown): CatalogueType | undefined {
    return this.#context.catalogue.get(`${simulationType}Model`, String(name))
  }

  #home(simulationType: string): Home {
    return { file: this.#file, path: [], families: [`${simulationType}Model`] }
  }

  #fieldFile(name: string): string {
    const { layout } = this.#context
    return layout.name(`${layout.startTime}/${name}`)
  }

  #field(name: string): CaseField | undefined {
    return this.#context.layout.fieldFile(name)
      ? new CaseField(this.#context, name, this.#fieldFile(name))
      : undefined
  }

  #estimate(name: string): number {
    const uniform = (own: string): number => {
      const values = this.#field(own)?.internal()
      return values?.uniform ? values.values[0] : NaN
    }
    const value =
      name === 'nut'
        ? 0
        : name === 'epsilon'
          ? CMU * uniform('k') * uniform('omega')
          : name === 'omega'
            ? uniform('epsilon') / (CMU * uniform('k'))
            : NaN
    if (Number.isFinite(value)) return Number(value.toPrecision(6))
    throw new Fault(
      'missing-entry',
      `The case has no field ${name}, so it needs an initial value for it. Give one, as in setWallFunctions({ ${name}: 0.1 }).`,
    )
  }

  /** A new field: fixed where the velocity is, and else let out. */
  #create(
    name: string,
    internal: Quantity,
    isWall: (patch: CasePatch) => boolean,
    quantity: string = fieldFacts(name)!.dimensions,
  ): CaseField {
    const context = this.#context
    const velocity = this.#field('U')
    const value = foam`$internalField`
    const conditionFor = (patch: CasePatch): object => {
      if (name === 'nut' || name === 'alphat') return { type: 'calculated', value }
      const own = context.catalogue.get('patchField', String(velocity?.condition(patch.name)?.type))
      if (isWall(patch) || own?.name === 'slip') return { type: 'zeroGradient' }
      return own?.lineage.includes('fixedValue')
        ? { type: 'fixedValue', value }
        : { type: 'inletOutlet', inletValue: value, value }
    }
    const boundary = Object.fromEntries(
      context.patches
        .filter((patch) => !constraintOf(context, patch))
        .map((patch) => [patch.name, conditionFor(patch) as BoundaryCondition]),
    )
    return defineField<Quantity>(context, name, this.#fieldFile(name), {
      dimensions: dimensionsOfQuantity(quantity),
      internal,
      boundary,
    })
  }
}
