// The run-time selection tables of a tree.
import { isClassType, type Class, type ClassType, type Type } from './model'
import type { Source } from './source'
import { append, splitTop } from './text'

/** One name in a selection table. */
export interface Registration {
  readonly base: ClassType
  /** Which of the base's tables it is in, such as `dictionary`. */
  readonly table: string
  readonly type: ClassType
  readonly name: string
  /** The type's own name, if this is another. */
  readonly aliasOf?: string
  readonly file: string
}

/** The registrations of each base class. */
export type Tables = ReadonlyMap<Class, readonly Registration[]>

/** Templates that are registered in the place of their argument. */
const WRAPPERS = ['FieldFunction1']
const ADDER = /^(.*?) ?:: ?add(Alias|Removable)?(\w+)ConstructorToTable ?<(.*)>$/

/** The tables as the files that are compiled fill them. */
export function selectionTables(source: Source): Tables {
  const defined = new Map<Type, { file: string; name: string }[]>()
  for (const definition of source.declarations.typeNames) {
    const resolve = (text: string): Type => source.resolve(text, definition)
    const name = source.spell(definition.value, resolve)
    if (name) append(defined, resolve(definition.owner), { file: definition.file, name })
  }
  const tables = new Map<Class, Registration[]>()
  for (const registration of source.declarations.registrations) {
    const { file } = registration
    const [, baseText, kind, table, typeText] = ADDER.exec(registration.adder) ?? []
    if (!table || !source.files.targets.has(file)) continue
    const resolve = (text: string): Type => source.resolve(text, registration)
    const [named, given] = [resolve(baseText), resolve(typeText)]
    const type = WRAPPERS.includes(given.name) && given.args.length === 1 ? given.args[0] : given
    if (!isClassType(named) || !isClassType(type)) continue
    // A table may be reached through a class that only inherits it.
    const base = source.lineage(named).find((own) => own.class.tables.includes(table)) ?? named
    const names = splitTop(registration.args).map((arg) => source.spell(arg, resolve))
    const definitions = defined.get(type) ?? []
    const definition = definitions.findLast((own) => own.file === file) ?? definitions.at(-1)
    const own = definition?.name ?? source.declaredName(type)
    const [name, target] = kind === 'Alias' ? [names[1], names[0]] : [names[0] ?? own, own]
    append(tables, base.class, {
      base,
      table,
      type,
      name,
      file,
      aliasOf: target === name ? undefined : target,
    })
  }
  return tables
}
