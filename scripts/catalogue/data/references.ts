// What a schema cannot check: that each name in the curated facts stands for something.
import { CASE_CONDITIONS, NEED_CONDITIONS } from '../../../src/catalogue/conditions'
import type { Need } from '../../../src/catalogue/parts'
import { DataError, type Data } from './load'
import type { Patch } from './patches'

const CONDITIONS: readonly string[] = [...CASE_CONDITIONS, ...NEED_CONDITIONS]

function needFaults(data: Data, need: Need): string[] {
  const { dimensions, fields } = data.quantities
  const conditions = (need.when ?? []).map((condition) => condition.replace(/^!/, ''))
  const lacking = (table: object, name: string, what: string): string[] =>
    Object.hasOwn(table, name) ? [] : [`There is no ${what} ${name}`]
  return [
    ...conditions
      .filter(
        (name) =>
          !name.startsWith('.') && !CONDITIONS.includes(name) && !Object.hasOwn(data.conditions, name),
      )
      .map((name) => `There is no condition ${name}`),
    ...('uses' in need ? lacking(data.needs, need.uses, 'list of needs') : []),
    ...('file' in need ? lacking(data.files, need.file, 'kind of file') : []),
    ...('entries' in need
      ? need.entries.flatMap((key) =>
          lacking(data.files[need.of]?.keys ?? {}, key.split('.')[0], `key of ${need.of}`),
        )
      : []),
    ...('field' in need
      ? need.dimensions
        ? lacking({ ...dimensions, any: [] }, need.dimensions, 'quantity')
        : lacking(fields, need.field, 'known field')
      : []),
  ]
}

/** Throws a `DataError` that lists every fault. `applied` has the types that each patch met in some release. */
export function checkReferences(data: Data, applied: ReadonlyMap<Patch, ReadonlySet<string>>): void {
  const strangers = (families: readonly (string | undefined)[] = []): string[] =>
    families
      .filter((name) => name && !Object.hasOwn(data.families, name))
      .map((name) => `There is no family ${name}`)
  const at = (place: string, faults: string[]): string[] => faults.map((fault) => `${place}: ${fault}.`)
  const unmet = (patch: Patch): string[] =>
    applied.has(patch)
      ? [...(patch.types ?? []), ...(patch.extending ?? [])]
          .filter((name) => !applied.get(patch)!.has(name))
          .map((name) => `It says nothing of ${name} in any release`)
      : ['It applies to no type in any release']
  const unlisted = ({ set }: Patch): string[] =>
    typeof set?.needs === 'string' && !Object.hasOwn(data.needs, set.needs)
      ? [`There is no list of needs ${set.needs}`]
      : []
  const needLists = [
    ...Object.entries(data.needs),
    ['defaults', data.defaults.needs] as const,
    ...data.applications.map(({ names, needs }) => [names[0], needs] as const),
  ]
  const faults = [
    ...at('curated/families.yaml', strangers([...data.extracted.families.keys()])),
    ...data.patches.flatMap((patch) =>
      at(patch.origin, [...strangers(patch.families), ...unmet(patch), ...unlisted(patch)]),
    ),
    ...Object.entries(data.files).flatMap(([name, kind]) =>
      at(`curated/files/${name}.yaml`, strangers([kind.items, kind.selects, kind.settings])),
    ),
    ...Object.entries(data.conditions).flatMap(([name, { of }]) =>
      at(
        `curated/applications, ${name}`,
        Object.hasOwn(data.files, of) ? [] : [`There is no kind of file ${of}`],
      ),
    ),
    ...data.renames.flatMap(({ from, families }) => at(`curated/renames.yaml, ${from}`, strangers(families))),
    ...needLists.flatMap(([name, needs]) =>
      at(
        `curated/applications, ${name}`,
        needs.flatMap((need) => needFaults(data, need)),
      ),
    ),
  ]
  if (faults.length > 0) throw new DataError(faults.join('\n'))
}
