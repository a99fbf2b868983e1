// What is known of C++ declarations.
import { lastName } from './text'

/** The enclosing namespaces and classes, without `Foam`. */
export type Scope = readonly string[]

/** Where something is written. */
export interface Place {
  readonly scope: Scope
  readonly file: string
}

export interface Parameter {
  readonly type: string
  readonly name: string
  readonly fallback: string
}

/** A function with a body. */
export interface Routine {
  readonly name: string
  readonly file: string
  params: readonly Parameter[]
  readonly initialisers: string
  readonly body: string
}

export interface Class extends Place {
  readonly kind: 'class'
  readonly name: string
  readonly templateParams: readonly string[]
  /** The template parameters that are numbers, with their defaults. */
  readonly sizes: Map<string, number>
  readonly bases: readonly string[]
  /** The argument of `TypeName()`. */
  typeName?: string
  /** The type of each data member. */
  readonly members: Map<string, string>
  readonly methods: Map<string, Routine[]>
  /** The parameters of methods as they are declared, which is where the default arguments are. */
  readonly declared: Map<string, (readonly Parameter[])[]>
  /** The selection tables that it declares. */
  readonly tables: string[]
}

export interface Typedef extends Place {
  readonly kind: 'typedef'
  readonly name: string
  readonly text: string
}

/** A type with its template arguments. Equal types are the same object. */
export interface Type {
  readonly id: number
  readonly name: string
  readonly class?: Class
  readonly args: readonly Type[]
}

/** A type whose class is in the tree. */
export interface ClassType extends Type {
  readonly class: Class
}

/** The types of value that a field can have. */
export const PRIMITIVES = ['scalar', 'vector', 'sphericalTensor', 'symmTensor', 'tensor', 'label']

export function isClassType(type: Type | undefined): type is ClassType {
  return type?.class !== undefined
}

export function takesDictionary({ params }: Routine): boolean {
  return params.some(({ type }) => lastName(type) === 'dictionary')
}

/** How many arguments a call must give. */
export function fewestArguments({ params }: Routine): number {
  return params.filter(({ fallback }) => !fallback).length
}

/** A class with nothing in it yet. */
export function newClass(
  name: string,
  place: Place,
  templateParams: string[] = [],
  bases: string[] = [],
): Class {
  const empty = { sizes: new Map(), members: new Map(), methods: new Map(), declared: new Map(), tables: [] }
  return { kind: 'class', name, scope: place.scope, file: place.file, templateParams, bases, ...empty }
}
