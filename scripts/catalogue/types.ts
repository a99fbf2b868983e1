// Derives the TypeScript types from the data set. `npm run generate` writes them; a test keeps them current.
import { Catalogue } from '../../src/catalogue/catalogue'
import { CATALOGUED } from '../../src/catalogue/data.generated'
import {
  argumentNames,
  BESIDE,
  COLLECTIONS,
  NAME_ONLY,
  selectorKeywords,
  selectorOf,
  splitKeyType,
  type CatalogueType,
  type KeyDefinition,
} from '../../src/catalogue/model'
import { findRelease } from '../../src/releases/release'
import { SUPPLIED } from '../../src/writers/spelling'

/** The families that have types, by the name of their union. */
const UNIONS: Record<string, string[]> = {
  Option: ['fvOption', 'fvModel', 'fvConstraint'],
  FunctionObject: ['functionObject'],
  BoundaryCondition: ['patchField', 'pointPatchField'],
  Function1: ['Function1', 'PatchFunction1'],
  LinearSolver: ['linearSolver'],
  Preconditioner: ['preconditioner'],
  RASModel: ['RASModel'],
  LESModel: ['LESModel'],
  LaminarModel: ['laminarModel'],
  LESDelta: ['LESdelta'],
  LESFilter: ['LESfilter'],
  PorosityModel: ['porosityModel'],
  ViscosityModel: ['generalisedNewtonianModel'],
  SampledSet: ['sampledSet'],
  SampledSurface: ['sampledSurface'],
  RunTimeCondition: ['runTimeCondition'],
  WallDist: ['wallDistMethod'],
  GeometryScheme: ['geometryScheme'],
  OversetInterpolation: ['oversetInterpolation'],
  Algorithm: ['algorithm'],
  Control: ['controlDict'],
}
const GENERIC = ['BoundaryCondition', 'Function1']
const SCHEMES: Record<string, string[]> = {
  DdtScheme: ['ddtScheme'],
  D2dt2Scheme: ['d2dt2Scheme'],
  GradScheme: ['gradScheme'],
  DivScheme: ['convectionScheme'],
  LaplacianScheme: ['laplacianScheme'],
  InterpolationScheme: ['interpolationScheme', 'multivariateScheme'],
  SnGradScheme: ['snGradScheme'],
}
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

const catalogues = CATALOGUED.map((name) => new Catalogue(findRelease(name)!))
/** Releases differ in how a function object can be timed, and the types say all the ways once. */
const CONTROLS = catalogues.map(
  (catalogue) => catalogue.base('functionObject', 'functionObject')!.keys.writeControl,
)
const property = (name: string) => (/^[A-Za-z_]\w*$/.test(name) ? name : `'${name}'`)
const literals = (names: Iterable<string>) => [...new Set(names)].map((name) => `'${name}'`).join(' | ')
const unionOf = (table: Record<string, string[]>, family: string) =>
  Object.keys(table).find((name) => table[name].includes(family))

/** Each name of some families, with what it selects in each release that has it. */
function variants(families: string[]): [string, CatalogueType[]][] {
  const all = catalogues.flatMap((catalogue) =>
    families.flatMap((family) => catalogue.names(family).map((name) => catalogue.get(family, name)!)),
  )
  const names = [...new Set(all.flatMap(({ name, aliases = [] }) => [name, ...aliases]))].sort()
  return names.map((name) => [name, all.filter((type) => type.name === name || type.aliases?.includes(name))])
}

function keyType(type: string, keys: KeyDefinition[], generic: string): string {
  const [head, ...args] = splitKeyType(type)
  const inner = (own: string = 'any') => keyType(own, [], generic)
  const nested = keys.flatMap((key) => key.keys ?? [])
  const struct =
    nested.length > 0
      ? `{ ${members(nested, generic, []).join('; ')}${keys.some(({ open }) => open) ? '; [keyword: string]: unknown' : ''} }`
      : undefined
  const options = keys.flatMap((key) => key.options ?? [])
  const family = unionOf(UNIONS, head)
  if (options.length > 0) return literals(options) + (head === 'enumOrBool' ? ' | boolean' : '')
  if (head === 'Type') return generic
  if (head === 'fieldOrFunction') return `V.FieldOf<${generic}> | V.InputObject`
  if (family === 'Function1')
    return `Function1<${/^(scalar|vector|symmTensor|Type)$/.test(args[0]) ? inner(args[0]) : 'V.Quantity'}>`
  if (NAME_ONLY.has(head)) return literals(variants([head]).map(([name]) => name))
  if (family)
    return `${family}${GENERIC.includes(family) ? `<${generic}>` : ''}${BESIDE.has(head) || head === 'preconditioner' ? ` | keyof ${family}Types` : ''}`
  if (head === 'list') return `readonly (${inner(args[0])})[]`
  if (head === 'tuple' || head === 'pair') return `readonly [${inner(args[0])}, ${inner(args.at(-1))}]`
  if (head === 'dimensioned') return `V.WithDimensions<${inner(args[0])}>`
  if (head === 'field') return `V.FieldOf<${args[0] === 'any' ? 'V.Quantity' : inner(args[0])}>`
  if (COLLECTIONS.has(head)) {
    const item = keys.some(({ partial }) => partial)
      ? `Partial<${inner(args[0])}>`
      : (struct ?? inner(args[0]))
    return `{ readonly [name: string]: ${item} | V.Foam }${head === 'namedList' ? ' | readonly string[]' : ''}`
  }
  return struct ? struct + (head === 'dictOrWord' ? ' | string' : '') : (PLAIN[head] ?? 'V.Input')
}

/** A key is required only if every release that has the type requires it, and no writer supplies it. */
function members(
  releases: CatalogueType['keys'][],
  generic: string,
  skipped: string[],
  owner: string = '',
): string[] {
  const names = [...new Set(releases.flatMap((keys) => Object.keys(keys)))]
    .filter((name) => !skipped.includes(name))
    .sort()
  return names.map((name) => {
    const keys = releases.flatMap((own) => (Object.hasOwn(own, name) ? own[name] : []))
    const required =
      keys.length === releases.length &&
      keys.every((key) => key.required === true) &&
      !SUPPLIED.test(`${owner} ${name}`)
    const kinds = [...new Set(keys.map(({ type }) => type))]
    const specific = kinds.filter(
      (kind) => kinds.length === 1 || !(kind === 'any' || (kind === 'word' && kinds.includes('enum'))),
    )
    const options = /^(?:execute|write)Control$/.test(name) && owner !== 'controlDict' ? CONTROLS : []
    const types = new Set(
      specific.map((kind) =>
        keyType(kind, [...options, ...keys.filter((key) => key.type === kind)], generic),
      ),
    )
    if (kinds.includes('zone')) types.delete('string')
    return `${property(name)}${required ? '' : '?'}: ${[...types].join(' | ')} | V.Foam`
  })
}

function keyedUnion(union: string, families: string[]): string[] {
  const generic = GENERIC.includes(union) ? '<T>' : ''
  const all = variants(families).map(([name, types]) => {
    const own = members(
      types.map(({ keys }) => keys),
      generic ? 'T' : 'V.Quantity',
      selectorKeywords(families[0]),
      name,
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
  const selection = `V.Selection<${union}Types${generic}, '${selectorOf(families[0])}'>`
  return [
    `interface ${union}Keys${generic && common.some((member) => /\bT\b/.test(member)) ? generic : generic && '<T = unknown>'} extends V.Extra { ${common.join('; ')} }`,
    `/** The keys of each type of \`${union}\`. Add your own by declaration merging. */`,
    `export interface ${union}Types${generic} {`,
    ...rows,
    '}',
    `/** One of \`${union}Types\`, named by its \`${selectorOf(families[0])}\`. */`,
    `export type ${union}${generic && '<T = V.Quantity>'} = ${union === 'Function1' ? 'T | ' : ''}${selection}`,
  ]
}

function schemeUnion(union: string, families: string[]): string[] {
  const argumentType = (type: string) =>
    unionOf(SCHEMES, type === 'limitedScheme' ? 'interpolationScheme' : type) ??
    { scalarOrEntry: 'number', dict: 'never' }[type] ??
    PLAIN[type] ??
    'string'
  const rows = variants(families).map(([name, types]) => {
    const forms = types.flatMap(({ family, forms: own }) =>
      own.map((form) => {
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

/** The text of src/catalogue/types.generated.ts. */
export function catalogueTypes(): string {
  return [
    '// Written by scripts/catalogue/types.ts. See docs/catalogue.md.',
    '/* eslint-disable */',
    "import type * as V from './value-types'",
    '',
    ...Object.entries(UNIONS).flatMap(([union, families]) => keyedUnion(union, families)),
    ...Object.entries(SCHEMES).flatMap(([union, families]) => schemeUnion(union, families)),
    '/** The templates that come with OpenFOAM for `#includeFunc`. */',
    `export type PackagedFunction = ${literals(variants(['packagedFunction']).map(([name]) => name))}`,
    '',
  ].join('\n')
}
