// Derives the TypeScript types from the facts of all releases.
import { argumentNames, COLLECTIONS, splitKeyType } from '../../../src/catalogue/model'
import type { FileKind } from '../../../src/catalogue/parts'
import { append } from '../cpp/text'
import type { Key, Keys } from './facts'
import type { Data, Family } from './load'
import type { Releases } from './pack'
import { changedKeys, type Resolved } from './patches'

/** What the types are derived from. */
interface Known {
  readonly families: Readonly<Record<string, Family>>
  readonly releases: Releases
}

/** A type in one release. */
type Variant = Resolved & { readonly family: string }

/** The unions that take the type of a field's values as an argument. */
const GENERIC = ['BoundaryCondition', 'Function1']
const PLAIN: Record<string, string> = {
  ...{
    scalar: 'number',
    label: 'number',
    bool: 'boolean',
    vector: 'V.Vector',
    tensor: 'V.Tensor',
    symmTensor: 'V.SymmTensor',
  },
  ...{
    word: 'string',
    wordRe: 'string',
    fileName: 'string',
    string: 'string',
    code: 'string',
    enum: 'string',
    zone: 'string | V.InputObject',
  },
  ...{
    Value: 'V.Quantity',
    box: 'V.Input',
    dimensions: 'V.Exponents',
    dict: 'V.InputObject',
    dictOrWord: 'string | V.InputObject',
  },
}

const property = (name: string): string => (/^[A-Za-z_]\w*$/.test(name) ? name : `'${name}'`)
const literals = (names: Iterable<string>): string =>
  [...new Set(names)].map((name) => `'${name}'`).join(' | ')

/** Each name of some families, with what it selects in each release that has it. */
function variants({ releases }: Known, families: string[]): [string, Variant[]][] {
  const byName = new Map<string, Variant[]>()
  for (const facts of releases.values()) {
    for (const family of families) {
      for (const type of facts.get(family)?.values() ?? []) {
        for (const name of type.abstract ? [] : [type.name, ...(type.aliases ?? [])])
          append(byName, name, { ...type, family })
      }
    }
  }
  return [...byName.keys()].sort().map((name) => [name, byName.get(name)!])
}

function keyType(known: Known, type: string, keys: Key[], generic: string): string {
  const [head, ...args] = splitKeyType(type)
  const inner = (own: string = 'any') => keyType(known, own, [], generic)
  const nested = keys.flatMap((key) => (key.keys ? [key.keys] : []))
  const struct =
    nested.length > 0
      ? `{ ${members(known, nested, generic, []).join('; ')}${keys.some(({ open }) => open) ? '; [keyword: string]: unknown' : ''} }`
      : undefined
  const options = keys.flatMap((key) => key.options ?? [])
  const {
    union: family,
    nameOnly,
    beside,
    single,
  } = Object.hasOwn(known.families, head) ? known.families[head] : ({} as Family)
  if (options.length > 0) return literals(options) + (head === 'enumOrBool' ? ' | boolean' : '')
  if (head === 'Type') return generic
  if (head === 'fieldOrFunction') return `V.FieldOf<${generic}> | V.InputObject`
  if (family === 'Function1')
    return `Function1<${/^(scalar|vector|symmTensor|Type)$/.test(args[0]) ? inner(args[0]) : 'V.Quantity'}>`
  if (single)
    return `V.Extra & { ${members(
      known,
      variants(known, [head])[0][1].map((own) => own.keys),
      generic,
      [],
    ).join('; ')} }`
  if (head === 'listOf') return `readonly (${struct})[]`
  if (nameOnly) return literals(variants(known, [head]).map(([name]) => name))
  if (family)
    return `${family}${GENERIC.includes(family) ? `<${generic}>` : ''}${beside || head === 'preconditioner' ? ` | keyof ${family}Types` : ''}`
  if (head === 'list') return `readonly (${inner(args[0])})[]`
  if (head === 'tuple' || head === 'pair') return `readonly [${inner(args[0])}, ${inner(args.at(-1))}]`
  if (head === 'dimensioned') return `V.WithDimensions<${inner(args[0])}>`
  if (head === 'field') return `V.FieldOf<${args[0] === 'any' ? 'V.Quantity' : inner(args[0])}>`
  if (COLLECTIONS.has(head)) {
    const item = keys.some(({ partial }) => partial)
      ? `Partial<${inner(args[0])}>`
      : (struct ?? inner(args[0]))
    // Where the keys of the items are only a guide, any dictionary will do.
    const isLoose = keys.some(({ open }) => open) || (args.length === 0 && !struct)
    const others = head === 'namedList' ? ' | readonly string[]' : isLoose ? ' | V.InputObject' : ''
    return `{ readonly [name: string]: ${item} | V.Foam }${others}`
  }
  return struct ? struct + (head === 'dictOrWord' ? ' | string' : '') : (PLAIN[head] ?? 'V.Input')
}

/** A key is required only if every release that has the type requires it, and no writer supplies it. */
function members(known: Known, releases: Keys[], generic: string, skipped: readonly string[]): string[] {
  const names = [...new Set(releases.flatMap((keys) => Object.keys(keys)))]
    .filter((name) => !skipped.includes(name))
    .sort()
  return names.map((name) => {
    const keys = releases.flatMap((own) => (Object.hasOwn(own, name) ? own[name] : []))
    const required =
      keys.length === releases.length && keys.every((key) => key.required === true && !key.supplied)
    const kinds = [...new Set(keys.map(({ type }) => type))]
    const specific = kinds.filter(
      (kind) => kinds.length === 1 || !(kind === 'any' || (kind === 'word' && kinds.includes('enum'))),
    )
    const types = new Set(
      specific.map((kind) =>
        keyType(
          known,
          kind,
          keys.filter((key) => key.type === kind),
          generic,
        ),
      ),
    )
    if (kinds.includes('zone')) types.delete('string')
    return `${property(name)}${required ? '' : '?'}: ${[...types].join(' | ')} | V.Foam`
  })
}

/** Releases differ in how a function object can be timed, and the types say all the ways once. */
function sharedOptions({ releases }: Known, family: string): [string, Key][] {
  const keys = [...releases.values()].flatMap((facts) =>
    Object.entries(facts.get(family)?.get(family)?.keys ?? {}),
  )
  const everywhere = keys.filter(
    ([name, { options }]) => options && keys.filter(([own]) => own === name).length === releases.size,
  )
  const optionsOf = (name: string): string[] =>
    everywhere.flatMap(([own, { options }]) => (own === name ? options! : []))
  return everywhere.map(([name, key]) => [name, { ...key, options: [...new Set(optionsOf(name))] }])
}

function keyedUnion(known: Known, union: string, families: string[]): string[] {
  const { selector = 'type', keywords = [selector] } = known.families[families[0]]
  const generic = GENERIC.includes(union) ? '<T>' : ''
  const shared = sharedOptions(known, families[0])
  const all = variants(known, families).map(([name, types]) => {
    const own = members(
      known,
      types.map(({ keys }) => ({
        ...keys,
        ...Object.fromEntries(shared.filter(([name]) => keys[name]?.options)),
      })),
      generic ? 'T' : 'V.Quantity',
      keywords,
    )
    return { name, types, own }
  })
  // What nearly all types have is said once.
  const counts = new Map<string, number>()
  for (const member of all.flatMap(({ own }) => own)) counts.set(member, (counts.get(member) ?? 0) + 1)
  const common =
    all.length > 9
      ? [...counts]
          .filter(([member, count]) => count > all.length / 3 && /^\w+\?/.test(member))
          .map(([member]) => member)
      : []
  const nameOf = (member: string) => /^\w+/.exec(member)?.[0] ?? ''
  const rows = all.map(({ name, types, own }) => {
    const rest = own.filter((member) => !common.includes(member))
    const replaced = common.map(nameOf).filter((shared) => rest.some((member) => nameOf(member) === shared))
    const base =
      replaced.length > 0 ? `Omit<${union}Keys${generic}, ${literals(replaced)}>` : `${union}Keys${generic}`
    const body = `${base} & { ${rest.join('; ')} }`
    const ranks = types.every(({ valueTypes }) => valueTypes?.length === 1)
      ? new Set(types.map(({ valueTypes }) => valueTypes![0]))
      : undefined
    const only = union === 'BoundaryCondition' && ranks?.size === 1 ? PLAIN[[...ranks][0]] : undefined
    return `  ${property(name)}: ${only ? `${only} extends T ? ${body} : never` : body}`
  })
  const selection = `V.Selection<${union}Types${generic}, '${selector}'>`
  return [
    `interface ${union}Keys${generic && common.some((member) => /\bT\b/.test(member)) ? generic : generic && '<T = unknown>'} extends V.Extra { ${common.join('; ')} }`,
    `/** The keys of each type of \`${union}\`. Add your own by declaration merging. */`,
    `export interface ${union}Types${generic} {`,
    ...rows,
    '}',
    `/** One of \`${union}Types\`, named by its \`${selector}\`. */`,
    `export type ${union}${generic && '<T = V.Quantity>'} = ${union === 'Function1' ? 'T | ' : ''}${selection}`,
  ]
}

function schemeUnion(known: Known, union: string, families: string[]): string[] {
  const argumentType = (type: string) =>
    known.families[type === 'limitedScheme' ? 'interpolationScheme' : type]?.union ??
    { scalarOrEntry: 'number', dict: 'never' }[type] ??
    PLAIN[type] ??
    'string'
  const rows = variants(known, families).map(([name, types]) => {
    const forms = types.flatMap(({ family, args }) =>
      (args ? [args] : []).map((form) => {
        const names = argumentNames(family, form)
        return `{ ${form.map(({ type, optional }, i) => `${names[i]}${optional || type === 'flux' ? '?' : ''}: ${argumentType(type)} | V.Foam`).join('; ')} }`.replace(
          '{  }',
          'V.NoArguments',
        )
      }),
    )
    return `  ${property(name)}: ${[...new Set(forms)].join(' | ')}`
  })
  return [
    `/** The arguments of each \`${union}\`. Add your own by declaration merging. */`,
    `export interface ${union}Types {`,
    ...rows,
    '}',
    `/** A scheme with its arguments by name. One that needs none may be just its name. */`,
    `export type ${union} = V.SchemeOf<${union}Types>`,
  ]
}

/** A view sets some entries and leaves the others, so all of a file's own dictionaries may be given in part. */
function fileMembers(known: Known, keys: Keys): string {
  const own = Object.entries(keys).map(([name, key]) => {
    const isOwn = key.type === 'dict' && key.keys
    const open = key.open ? ' & { readonly [keyword: string]: unknown }' : ''
    const type = isOwn
      ? fileMembers(known, key.keys!) + open
      : keyType(known, key.type, [{ ...key, partial: undefined }], 'V.Quantity')
    return `readonly ${property(name)}?: ${type} | V.Foam`
  })
  return `V.Extra & { ${own.join('; ')} }`
}

function fileType(known: Known, { keys = {}, items, selects }: FileKind): string {
  if (selects) return known.families[selects].union!
  const named = items && `{ readonly [name: string]: ${keyType(known, items, [], 'V.Quantity')} }`
  const own =
    Object.keys(keys).length > 0 &&
    fileMembers(known, changedKeys({}, keys as Parameters<typeof changedKeys>[1]))
  return [own && `(${own})`, named].filter(Boolean).join(' | ')
}

/** The text of a module with the types of every family that has a `union`, and of every kind of file that is `typed`. */
export function catalogueTypes(
  { families, files }: Pick<Data, 'families' | 'files'>,
  releases: Releases,
): string {
  const known = { families, releases }
  const unions = new Set(Object.values(families).flatMap(({ union }) => union ?? []))
  const declarations = [...unions].flatMap((union) => {
    const own = Object.keys(families).filter((name) => families[name].union === union)
    return (families[own[0]].scheme ? schemeUnion : keyedUnion)(known, union, own)
  })
  return [
    "import type * as V from '../value-types'",
    '',
    ...declarations,
    '/** The entries of each kind of file that the catalogue describes. */',
    'export interface DescribedFiles {',
    ...Object.entries(files).flatMap(([name, kind]) =>
      kind.typed ? `  ${name}: ${fileType(known, kind)}` : [],
    ),
    '}',
    '/** The templates that come with OpenFOAM for `#includeFunc`. */',
    `export type PackagedFunction = ${literals(variants(known, ['packagedFunction']).map(([name]) => name))}`,
    '',
  ].join('\n')
}
