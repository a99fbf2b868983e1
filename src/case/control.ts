// The typed views of controlDict and fvSolution.
import type { Catalogue } from '../catalogue/catalogue'
import type { AlgorithmTypes, ControlTypes, LinearSolver } from '../catalogue/generated/types'
import { Fault } from '../diagnostics/error'
import type { Document } from '../edit/document'
import { spelledKeyword } from '../values/entries'
import { Foam } from '../values/foam'
import type { InputObject } from '../values/input'
import { valueText } from '../values/print'
import { Encoder } from '../writers/encode'
import type { Loose } from '../writers/names'
import { agreed } from './agreement'
import { readTyped, typedNames, writeTyped, type Home } from './collection'
import type { CaseContext } from './context'
import { preview, textOf } from './preview'

/** The entries of controlDict. */
export type ControlSettings = ControlTypes['controlDict']

/** Under-relaxation factors by field name or quoted pattern. */
export interface Relaxation {
  readonly fields?: Readonly<Record<string, number>>
  readonly equations?: Readonly<Record<string, number>>
}

interface Settings {
  readonly file: string
  readonly path: readonly string[]
  readonly family: string
  readonly name: string
}

function readSettings(context: CaseContext, { file, path, family, name }: Settings): Loose {
  return context.stage.looking(() => {
    const dictionary = context.stage.read(file)
    const entries = dictionary?.find(path)?.dictionary
    const skipped = [entries?.exact('FoamFile'), entries?.exact('functions')]
    return entries
      ? context.decoder(dictionary!).keys(context.catalogue.get(family, name)!, entries, undefined, skipped)
      : {}
  })
}

/** Sets the keys that are given, and leaves the others. */
function writeSettings(context: CaseContext, { file, path, family, name }: Settings, settings: object): void {
  context.change(file, (document) => {
    const spell = (catalogue: Catalogue): InputObject => {
      const type = catalogue.get(family, name)
      if (!type)
        throw new Fault(
          'unknown-type',
          `There is no ${family} ${name}. There are ${catalogue.names(family).join(', ')}.`,
        )
      const own = new Encoder(catalogue).keys({ ...type, open: false }, settings as Loose, {})
      context.insist(
        document,
        (validator) => validator.keys(type, preview(document, name, own), { partial: true }),
        catalogue,
      )
      return own
    }
    const inFile = document.meaning.find(path)?.dictionary
    const entries = agreed(context.catalogues, {
      subject: `these entries of ${name}`,
      spell,
      reads: (_, theirs, own) => textOf(theirs) === textOf(own),
      fitsFile: (catalogue) =>
        Object.keys(settings).every(
          (key) => !inFile?.exact(key) || key in (catalogue.get(family, name)?.keys ?? {}),
        ),
    })
    if (path.length > 0 && !document.meaning.has(path)) document.set(path, {})
    for (const [key, value] of Object.entries(entries)) context.put(document, [...path, key], value!)
  })
}

/** Factors in the oldest layout count only while there is no `fields` or `equations`, so they move into those. */
function nestFlatFactors(document: Document): void {
  const path = ['relaxationFactors']
  const factors = document.meaning.find(path)?.dictionary
  if (!factors || factors.exact('fields') || factors.exact('equations')) return
  for (const entry of [...factors].filter(({ tokens }) => tokens)) {
    const [keyword, value] = [spelledKeyword(entry), new Foam(valueText(entry.tokens!))]
    // Each is for an equation, and those that start so are for a field too.
    const isOfField = entry.keyword.startsWith('p') || entry.keyword.startsWith('rho')
    for (const kind of isOfField ? ['fields', 'equations'] : ['equations'])
      document.set([...path, kind, keyword], value)
    if (entry.at?.source.file === document.original.source.file) document.remove([...path, keyword])
  }
}

/** controlDict. */
export class Control {
  readonly #context: CaseContext
  readonly #settings = { file: 'system/controlDict', path: [], family: 'controlDict', name: 'controlDict' }

  /** @internal */
  constructor(context: CaseContext) {
    this.#context = context
  }

  get(): ControlSettings {
    return readSettings(this.#context, this.#settings) as ControlSettings
  }

  /** Sets the entries that are given, and leaves the others. */
  set(settings: ControlSettings): this {
    writeSettings(this.#context, this.#settings, settings)
    return this
  }
}

/** fvSolution. */
export class Solution {
  readonly #context: CaseContext
  readonly #solvers: Home

  /** @internal */
  constructor(context: CaseContext) {
    this.#context = context
    this.#solvers = {
      file: context.layout.name('system/fvSolution'),
      path: ['solvers'],
      families: ['linearSolver'],
    }
  }

  /** The keywords under `solvers` that name a linear solver; patterns have their quotes. */
  solverNames(): string[] {
    return typedNames(this.#context, this.#solvers, 'solver')
  }

  /** The linear solver in force for a field, patterns included. */
  solver(field: string): LinearSolver | undefined {
    return readTyped(this.#context, this.#solvers, field) as LinearSolver | undefined
  }

  /** Sets the solver of a field, or of a quoted pattern such as `'"(k|omega)"'`. */
  setSolver(field: string, solver: LinearSolver): this {
    writeTyped(this.#context, this.#solvers, field, solver)
    return this
  }

  /** The controls of SIMPLE, PISO or PIMPLE. */
  algorithm<Name extends keyof AlgorithmTypes>(name: Name): AlgorithmTypes[Name] {
    return readSettings(this.#context, {
      file: this.#solvers.file,
      path: [name],
      family: 'algorithm',
      name,
    }) as AlgorithmTypes[Name]
  }

  /** Sets the controls that are given, and leaves the others. */
  setAlgorithm<Name extends keyof AlgorithmTypes>(name: Name, controls: AlgorithmTypes[Name]): this {
    const context = this.#context
    const { file } = this.#solvers
    context.change(file, (document) => {
      // A solver module reads SIMPLE only while there is no PIMPLE, so a new one takes its controls over.
      const displaces =
        name === 'PIMPLE' && context.layout.solver !== undefined && !document.meaning.has(name)
      const old = displaces ? document.meaning.find('SIMPLE') : undefined
      if (old?.dictionary) document.set(name, context.decoder(document.meaning).loose(old))
      writeSettings(context, { file, path: [name], family: 'algorithm', name }, controls)
    })
    return this
  }

  relaxation(): Relaxation {
    const { stage } = this.#context
    return stage.looking(() => stage.read(this.#solvers.file)?.get('relaxationFactors') ?? {}) as Relaxation
  }

  /** Sets the factors that are given, and leaves the others. */
  setRelaxation(relaxation: Relaxation): this {
    this.#context.change(this.#solvers.file, (document) => {
      if (this.#context.catalogues.some(({ release }) => release.traits.flatRelaxation))
        nestFlatFactors(document)
      for (const [kind, factors] of Object.entries(relaxation) as [string, Relaxation['fields']][]) {
        for (const [field, factor] of Object.entries(factors ?? {})) {
          if ((kind !== 'fields' && kind !== 'equations') || !(typeof factor === 'number' && factor > 0)) {
            throw new Fault(
              'bad-value',
              `Expected a positive factor under fields or equations, but found ${kind}/${field} ${String(factor)}.`,
            )
          }
          this.#context.put(document, ['relaxationFactors', kind, field], factor)
        }
      }
    })
    return this
  }
}
