import { unknownType } from '../catalogue/finding'
import type { FunctionObject, PackagedFunction } from '../catalogue/generated/types'
import type { Given } from '../catalogue/value-types'
import { Fault } from '../diagnostics/error'
import { describeRelease } from '../releases/release'
import { addingCall, callsIn, removingCall } from '../edit/statements'
import { isPlainWord } from '../syntax/strings'
import { foam, type Input } from '../values/input'
import { segmentsOf } from '../values/path'
import { readTyped, typedNames, writeTyped, type Home } from './collection'
import type { CaseContext } from './context'

/** The arguments of an `#includeFunc` call. `fields` become its positional ones. */
export interface FunctionArguments {
  readonly fields?: readonly string[]
  readonly [name: string]: Input | undefined
}

/** Function objects: controlDict's `functions`, or `system/functions`, whichever the case has. */
export class Functions {
  readonly #context: CaseContext

  /** @internal */
  constructor(context: CaseContext) {
    this.#context = context
  }

  /** Those of `#includeFunc` calls are among them only if their templates can be found. */
  names(): string[] {
    return typedNames(this.#context, this.#home)
  }

  get(name: string): FunctionObject | undefined {
    return readTyped(this.#context, this.#home, name) as FunctionObject | undefined
  }

  /** Adds or replaces a function object, in the release's spelling and with its `libs`. */
  set(name: string, functionObject: Given<FunctionObject>): this {
    const { region } = this.#context
    writeTyped(
      this.#context,
      this.#home,
      name,
      region && !('unchecked' in functionObject) ? { region, ...functionObject } : functionObject,
    )
    return this
  }

  /** Removes a function object, or an `#includeFunc` call as `calls` gives it. Returns whether there was one. */
  remove(name: string): boolean {
    const { file, path } = this.#home
    return this.#context.change(
      file,
      (document) => document.apply(removingCall(segmentsOf(path), name)) || document.remove([...path, name]),
    )
  }

  /** The `#includeFunc` calls as they are written, such as `mag(U)`. */
  calls(): string[] {
    const { file, path } = this.#home
    return callsIn(this.#context.stage.document(file).revision, segmentsOf(path)).map(({ text }) => text)
  }

  /** Adds an `#includeFunc` call of a packaged template, or of one in `system/`, unless it is there already. */
  include(template: PackagedFunction | (string & {}), args: FunctionArguments = {}): this {
    const { file, path } = this.#home
    this.#context.change(file, (document) =>
      document.apply(addingCall(segmentsOf(path), this.#call(template, args))),
    )
    return this
  }

  get #home(): Home {
    return { ...this.#context.layout.functions, families: ['functionObject'] }
  }

  #call(template: string, { fields = [], ...named }: FunctionArguments): string {
    const { catalogue, layout } = this.#context
    const { release } = catalogue
    const packaged = catalogue.admit(['packagedFunction'], template)
    const isOwn = isPlainWord(template) && layout.exists(`system/${template}`)
    if (!packaged && !isOwn)
      throw new Fault(
        'unknown-type',
        unknownType(catalogue, ['packagedFunction'], template, undefined).message,
      )
    const keys = isOwn || !release.traits.placeholderCheck ? {} : packaged!.keys
    const needed = Object.keys(keys).filter((name) => keys[name].required)
    const lacking = needed.find(
      (name) =>
        named[name] === undefined &&
        !(/^(?:fields|objects)$/.test(name) || (name === 'field' && fields.length === 1)),
    )
    if (lacking) throw new Fault('missing-argument', `${template} needs the argument ${lacking}.`)
    const given = Object.entries(named).filter(([, value]) => value !== undefined)
    const wrong = [...fields, ...given.map(([name]) => name.replaceAll('/', ''))].find(
      (name) => !isPlainWord(name) || /[,=]/.test(name.replace(/\(.*\)/, '')),
    )
    if (wrong !== undefined)
      throw new Fault('bad-value', `${JSON.stringify(wrong)} cannot be an argument of #includeFunc.`)
    const args = [...given.map(([name, value]) => `${name}=${foam`${value!}`.text}`), ...fields]
    const call =
      args.length > 0 ? `${template}(${args.join(release.traits.spacedCalls ? ', ' : ',')})` : template
    if (release.traits.spacedCalls || isPlainWord(call)) return call
    throw new Fault(
      'bad-value',
      `${describeRelease(release)} reads a call as one word, so ${call} cannot be written. Set a function object instead.`,
    )
  }
}
