import type { FunctionObject, PackagedFunction } from '../catalogue/generated/types'
import type { Given } from '../catalogue/value-types'
import { addingCall, callsIn, removingCall } from '../edit/statements'
import { isPlainWord } from '../syntax/strings'
import type { Input } from '../values/input'
import { segmentsOf } from '../values/path'
import { callText, fitCall } from '../writers/calls'
import { agreed } from './agreement'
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

  /** Those of `#includeFunc` calls are among them, with or without an installation. */
  names(): string[] {
    return typedNames(this.#context, this.#home)
  }

  /** With no installation, a template gives its type, its arguments and those presets that are plain words or numbers. */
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

  #call(name: string, args: FunctionArguments): string {
    const { catalogues, layout } = this.#context
    const isOwn = isPlainWord(name) && layout.exists(`system/${name}`)
    return agreed(catalogues, {
      subject: `#includeFunc ${name}`,
      spell: (own) => callText(own.release, isOwn ? { name, args } : fitCall(own, name, args)),
      // Every release reads a call that has no spaces.
      reads: (_, theirs, own) => theirs === own || theirs === own.replaceAll(', ', ','),
    })
  }
}
