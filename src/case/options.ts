import type { Option } from '../catalogue/generated/types'
import type { Given } from '../catalogue/value-types'
import { isInputObject } from '../values/input'
import { Encoder } from '../writers/encode'
import { attempt } from './agreement'
import { hasTyped, readTyped, typedNames, writeTyped, type Home } from './collection'
import type { CaseContext } from './context'
import type { CaseLayout } from './layout'

/**
 * Where a region's options are, or would go. An old `fvOptions` stays their home for as long as the release falls
 * back on it, since a new file would switch it off. openfoam.com also takes them wrapped in `options { }`.
 */
export function optionHomes(layout: CaseLayout): Home[] {
  const homes = new Map<string, Home>()
  for (const { family, names, older } of layout.files.options) {
    const { options } = layout.newFiles
    const fresh = (options.find((own) => own.family === family) ?? options[0]).names.at(-1)!
    const file = layout.first([...names, ...older]) ?? layout.name(fresh)
    const wrapper = layout.peek(file)?.entries.exact('options')?.dictionary
    const families = [...(homes.get(file)?.families ?? []), family]
    homes.set(file, { file, path: wrapper && !wrapper.exact('type') ? ['options'] : [], families })
  }
  return [...homes.values()]
}

/** Sources and constraints: `fvOptions`, or `fvModels` and `fvConstraints`, whichever the release has. */
export class Options {
  readonly #context: CaseContext

  /** @internal */
  constructor(context: CaseContext) {
    this.#context = context
  }

  names(): string[] {
    return optionHomes(this.#context.layout).flatMap((home) => typedNames(this.#context, home))
  }

  get(name: string): Option | undefined {
    return optionHomes(this.#context.layout)
      .map((home) => readTyped(this.#context, home, name))
      .find(Boolean) as Option | undefined
  }

  /** Adds or replaces an option, in the release's spelling and file. With no cells given, it applies to all. */
  set(name: string, option: Given<Option>): this {
    const context = this.#context
    const homes = optionHomes(context.layout)
    const families = homes.flatMap((home) => home.families)
    const loose =
      isInputObject(option) && 'unchecked' in option && isInputObject(option.unchecked)
        ? option.unchecked
        : undefined
    const family = loose
      ? families.find((own) => context.catalogue.get(own, String(loose.type)))
      : context.catalogues
          .map((catalogue) => attempt(() => new Encoder(catalogue).typeOf(families, option, name).family))
          .flatMap((own) => ('value' in own ? own.value : []))[0]
    const home =
      homes.find((own) => own.families.includes(family!)) ??
      homes.find((own) => hasTyped(context, own, name)) ??
      homes[0]
    context.stage.atomically(() => {
      writeTyped(context, home, name, option)
      for (const other of homes) if (other !== home) this.#removeFrom(other, name)
    })
    return this
  }

  /** Returns whether there was one. */
  remove(name: string): boolean {
    return optionHomes(this.#context.layout).filter((home) => this.#removeFrom(home, name)).length > 0
  }

  #removeFrom({ file, path }: Home, name: string): boolean {
    return (
      this.#context.layout.exists(file) &&
      this.#context.change(file, (document) => document.remove([...path, name]))
    )
  }
}
