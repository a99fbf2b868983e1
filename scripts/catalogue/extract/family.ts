// The types of one family.
import { PRIMITIVES, type Class, type ClassType } from '../cpp/model'
import type { Registration } from '../cpp/tables'
import { append } from '../cpp/text'
import { ascending, pruned, type Entry } from '../data/facts'
import { readType } from '../reader/read-type'
import type { Tree } from '../reader/walk'
import { describe, mergeNamesake, type Description } from './describe'
import type { Guidance } from './guidance'
import { Inheritance, type Concrete } from './inheritance'
import { finishedKeys } from './keys'
import { lookupsOf } from './lookups'

const MATRICES = { asymMatrix: 'asymmetric', symMatrix: 'symmetric' }

export const qualifiedName = ({ scope, name }: Class): string => [...scope, name].join('::')

/** The names in the tables of a base class. */
function namesIn({ tables }: Tree, base: string): string[] {
  return [...tables].flatMap(([own, registrations]) =>
    own.name === base ? registrations.map(({ name }) => name) : [],
  )
}

/** Templates that are put together by name give theirs as the start of what `typeName()` returns. */
function partsIn({ source }: Tree, folders: readonly string[]): Registration[] {
  return source.classes.flatMap((own) => {
    const [routine] = folders.some((folder) => own.file.includes(`/${folder}/`))
      ? (own.methods.get('typeName') ?? [])
      : []
    const name = routine && /^ ?return (?:word\()? ?"(\w+)/.exec(routine.body)?.[1]
    const type = source.type(own)
    return name ? { base: type, table: '', type, name, file: own.file } : []
  })
}

/** The registrations under each name, the plainest library first, and the other names of each. */
function grouped(
  registrations: readonly Registration[],
): { name: string; group: Registration[]; aliases: string[] }[] {
  const names = new Set(registrations.filter(({ aliasOf }) => !aliasOf).map(({ name }) => name))
  const isAlias = ({ name, aliasOf }: Registration): boolean => names.has(aliasOf!) && !names.has(name)
  const groups = new Map<string, Registration[]>()
  for (const own of registrations) if (own.name && !isAlias(own)) append(groups, own.name, own)
  return [...groups].map(([name, group]) => ({
    name,
    group: group.sort(
      (a, b) =>
        Number(b.file.startsWith('src')) - Number(a.file.startsWith('src')) || ascending(a.file, b.file),
    ),
    aliases: [
      ...new Set(registrations.filter((own) => isAlias(own) && own.aliasOf === name).map((own) => own.name)),
    ].sort(),
  }))
}

/** What the registrations themselves say of a type. */
function registered(tree: Tree, group: readonly Registration[]): Omit<Entry, 'name'> {
  const remoteness = (file: string): string =>
    [!file.startsWith('src'), /phase/i.test(file), !file.includes('/incomp'), file].join()
  const files = [...new Set(group.map(({ file }) => file))].sort((a, b) =>
    ascending(remoteness(a), remoteness(b)),
  )
  const targets = files.flatMap((file) => tree.source.files.targets.get(file) ?? [])
  const named = (kind: string): string[] => [
    ...new Set(targets.filter((own) => own.kind === kind).map(({ name }) => name)),
  ]
  const [lib, ...otherLibs] = named('lib')
  const valueTypes = PRIMITIVES.filter((primitive) =>
    group.some(({ base }) => base.args[0]?.name === primitive),
  )
  const matrices = Object.entries(MATRICES).flatMap(([table, kind]) =>
    group.some((own) => own.table === table) ? kind : [],
  )
  const worksOnAll = PRIMITIVES.every((primitive) => primitive === 'label' || valueTypes.includes(primitive))
  return { lib, otherLibs, apps: named('app'), valueTypes: worksOnAll ? undefined : valueTypes, matrices }
}

/** What is worth knowing of the types of one family only. */
const PARTICULARS: Record<string, (tree: Tree, group: readonly Registration[]) => Partial<Entry>> = {
  interpolationScheme: (tree, group) => ({
    limited: namesIn(tree, 'limitedSurfaceInterpolationScheme').includes(group[0].name) || undefined,
    needsFlux: group.every(({ table }) => table === 'MeshFlux') || undefined,
  }),
  patch: (tree, [{ name, type }]) => {
    const [stated] = tree.source.provider(type, 'constraint')?.class.methods.get('constraint') ?? []
    const constraint = stated ? stated.body.includes('true') : namesIn(tree, 'pointPatchField').includes(name)
    return { constraint: constraint || undefined }
  },
}

function withKeys(tree: Tree, guidance: Guidance, entry: Entry, group: readonly Registration[]): Concrete {
  const { source } = tree
  const families = new Set(tree.families.values())
  const read = (type: ClassType): Description & Pick<Entry, 'lookups'> => {
    const { walk, instance } = readType(tree, guidance, type)
    const ownNames = [entry.name, ...source.lineage(type).map((own) => source.declaredName(own))]
    return { ...describe(walk, entry.name, ownNames, families), lookups: lookupsOf(source, type, instance) }
  }
  const { type } = group[0]
  const { root, owners, ...rest } = read(type)
  const namesakes = new Map(
    group.filter((own) => own.type.class !== type.class).map((own) => [own.type.class, own.type]),
  )
  for (const namesake of namesakes.values()) mergeNamesake(root, read(namesake).root)
  return {
    type,
    owners,
    entry: pruned({ ...entry, ...rest, open: root.open, keys: finishedKeys(root, families) }),
  }
}

/** The types of a family, by name. */
export function extractFamily(tree: Tree, family: string, guidance: Guidance): Map<string, Entry> {
  const roots = [...tree.tables.keys()].filter((base) => guidance.tables?.includes(qualifiedName(base)))
  const registrations = [
    ...roots.flatMap((base) => tree.tables.get(base)!),
    ...partsIn(tree, guidance.folders ?? []),
  ]
  const types = grouped(registrations.filter(({ table }) => table === (guidance.table ?? table))).map(
    ({ name, group, aliases }) => {
      const known = { name, aliases: guidance.noAliases ? [] : aliases, ...registered(tree, group) }
      return { group, entry: pruned({ ...known, ...PARTICULARS[family]?.(tree, group) }) }
    },
  )
  if (guidance.namesOnly) return new Map(types.map(({ entry }) => [entry.name, entry]))
  const concrete = types.map(({ entry, group }) => withKeys(tree, guidance, entry, group))
  return new Inheritance(tree.source, concrete, roots).entries
}
