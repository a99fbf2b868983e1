// What names mean in a source tree.
import { Declarations } from './declarations'
import { SourceFiles } from './files'
import {
  isClassType,
  PRIMITIVES,
  takesDictionary,
  type Class,
  type ClassType,
  type Place,
  type Routine,
  type Type,
  type Typedef,
} from './model'
import { append, best, closeness, lastName, nameEnd, nameParts, qualifierOf, remembered } from './text'

type Bindings = ReadonlyMap<string, Type>

const DEEPEST = 12

/** An index of the C++ in a tree. Nothing is compiled or run. */
export class Source {
  readonly files: SourceFiles
  readonly declarations: Declarations
  readonly classes: readonly Class[]
  /** The functions that belong to no class. */
  readonly functions = new Map<string, Routine[]>()
  readonly #types = new Map<Class | string, Map<string, Type>>()
  readonly #lineages = new Map<Type, readonly ClassType[]>()
  #typeCount = 0

  constructor(root: string) {
    this.files = new SourceFiles(root)
    this.declarations = new Declarations(this.files)
    this.classes = [...this.declarations.named.values()].flat().filter((item) => item.kind === 'class')
    for (const definition of this.declarations.definitions) {
      const found = definition.owner.length > 0 ? this.find(definition.owner, definition) : undefined
      const owner = found?.kind === 'class' ? found : undefined
      takeDefaults(definition.routine, (owner ?? this.declarations).declared)
      append(owner?.methods ?? this.functions, definition.routine.name, definition.routine)
    }
  }

  /** The one object for a class, or an unknown name, with some arguments. */
  type(of: Class, args?: readonly Type[]): ClassType
  type(of: Class | string, args?: readonly Type[]): Type
  type(of: Class | string, args: readonly Type[] = []): Type {
    const known = this.#types.get(of) ?? this.#types.set(of, new Map()).get(of)!
    const key = args.map(({ id }) => id).join()
    const named = typeof of === 'string' ? { name: of } : { name: of.name, class: of }
    if (!known.has(key)) known.set(key, { id: this.#typeCount++, ...named, args })
    return known.get(key)!
  }

  /** The class or typedef that the steps of a name mean at a place. */
  find(
    steps: readonly string[],
    { scope, file }: Place,
    skip?: Class | Typedef,
  ): Class | Typedef | undefined {
    const outer = steps.slice(0, -1)
    const candidates = (this.declarations.named.get(steps.at(-1)!) ?? []).filter(
      (item) => item !== skip && outer.every((step, i) => item.scope.at(i - outer.length) === step),
    )
    if (candidates.length < 2) return candidates[0]
    return best(candidates, (item) => {
      const home = item.scope.slice(0, item.scope.length - outer.length)
      const isVisible = home.every((step, i) => scope[i] === step)
      const isPrivate = item.kind === 'typedef' && item.file.endsWith('.C') && item.file !== file
      const isAtHand = item.file === file || this.files.included(file).includes(item.file)
      const isReached = this.files.reached(file).has(item.file)
      return [
        isVisible,
        !isPrivate,
        isAtHand,
        isReached,
        isVisible ? home.length : 0,
        closeness(item.file, file),
      ]
    })
  }

  /** The type that a text means at a place. */
  resolve(text: string, place: Place, bound?: Bindings, skip?: Class | Typedef, depth: number = 0): Type {
    const parts = nameParts(text)
    if (parts.length === 0 || depth > DEEPEST) return this.type(text)
    const { name, args } = parts.at(-1)!
    if (parts.length === 1 && bound?.has(name)) return bound.get(name)!
    const within = /^(?:const )?(?:::)?Foam ?::/.test(text) ? { scope: [], file: place.file } : place
    const steps = parts.map((part) => part.name)
    const found = PRIMITIVES.includes(name) ? undefined : this.find(steps, within, skip)
    if (found?.kind === 'typedef') return this.resolve(found.text, found, bound, found, depth + 1)
    return this.type(
      found ?? name,
      args.map((arg) => this.resolve(arg, place, bound, skip, depth + 1)),
    )
  }

  /** The type that a text means inside a class. */
  resolveIn(text: string, owner: ClassType): Type {
    const { scope, name, file } = owner.class
    return this.resolve(text, { scope: [...scope, name], file }, this.#bindings(owner))
  }

  readonly bases = remembered((type: ClassType): ClassType[] =>
    type.class.bases
      .map((text) => this.resolve(text, type.class, this.#bindings(type), type.class))
      .filter(isClassType),
  )

  /** A type, and then all that it derives from. */
  lineage(type: ClassType, depth: number = 0): readonly ClassType[] {
    if (!this.#lineages.has(type)) {
      const inherited =
        depth > DEEPEST ? [] : this.bases(type).flatMap((base) => this.lineage(base, depth + 1))
      this.#lineages.set(type, [...new Set([type, ...inherited])])
    }
    return this.#lineages.get(type)!
  }

  /** The nearest class in a lineage that defines a method. */
  provider(type: ClassType, method: string): ClassType | undefined {
    return this.lineage(type).find((owner) => owner.class.methods.has(method))
  }

  /** The one class with a method of this name that takes a dictionary, if there is only one. */
  readonly soleProvider = remembered((method: string): ClassType | undefined => {
    const providers = this.classes.filter(({ methods }) => methods.get(method)?.some(takesDictionary))
    return providers.length === 1 ? this.type(providers[0]) : undefined
  })

  /** Every function, method and constructor of one name. */
  readonly routinesNamed = remembered((name: string): Routine[] => [
    ...(this.functions.get(name) ?? []),
    ...this.classes.flatMap(({ methods }) => methods.get(name) ?? []),
  ])

  /** The name that a class gives itself with `TypeName`. */
  declaredName(type: Type, depth: number = 0): string {
    const lineage = isClassType(type) && depth < DEEPEST ? this.lineage(type) : []
    const owner = lineage.find((own) => own.class.typeName)
    if (!owner) return type.name
    return this.spell(owner.class.typeName!, (text) => this.resolveIn(text, owner), depth + 1)
  }

  /** The word that an expression of literals and the names of types makes. */
  spell(text: string, resolve: (text: string) => Type, depth: number = 0): string {
    let word = ''
    for (let at = 0; at < text.length;) {
      const isLiteral = text[at] === '"'
      const end = Math.max(at + 1, isLiteral ? text.indexOf('"', at + 1) + 1 : nameEnd(text, at))
      const piece = text.slice(at, end)
      at = end
      if (isLiteral) word += piece.slice(1, -1)
      else if (/::typeName_?$/.test(piece)) {
        const name = this.declaredName(resolve(qualifierOf(piece)), depth)
        word += /^(?:\(\))? ?\) ?\.capitalise/.test(text.slice(at))
          ? name[0].toUpperCase() + name.slice(1)
          : name
      }
    }
    return word
  }

  #bindings({ class: { templateParams }, args }: ClassType): Bindings {
    return new Map(templateParams.map((param, i) => [param, args[i] ?? this.type(param)]))
  }
}

/** Gives a function the default arguments of its declaration. */
function takeDefaults(routine: Routine, declarations: Class['declared']): void {
  const signature = (params: Routine['params']): string => params.map(({ type }) => lastName(type)).join()
  const declared = declarations
    .get(routine.name)
    ?.findLast((own) => signature(own) === signature(routine.params))
  if (declared)
    routine.params = routine.params.map((param, i) => ({ ...param, fallback: declared[i].fallback }))
}
