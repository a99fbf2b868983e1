// The fields at the start time: the case's own, and every rank's.
import { wordOf } from '../../case/layout'
import { part } from '../../catalogue/parts'
import { parseFieldClass } from '../../fields/field'
import type { ValueType } from '../../values/compound-list'
import type { Checker } from '../checker'
import type { CheckedFile } from '../files'
import { Flow } from '../flow'
import { inspect } from '../inspect'
import type { MeshFacts } from '../mesh-facts'
import type { FieldNeed, Needs } from '../needs'
import { Start } from '../start-time'
import { visitBoundary, type BoundarySubjects, type Conditions } from './boundary'
import { requireFile } from './files'

/** One copy of a field, with the mesh that it lies on. */
export interface Field {
  readonly file: CheckedFile
  readonly name: string
  readonly geometry: string
  readonly valueType: ValueType
  readonly mesh: MeshFacts
  /** Whether the solver reads it, and as it is now. */
  readonly read: boolean
  /** Missing unless the application is known to need it. */
  readonly need?: FieldNeed
}

/** What the rules for fields are shown. */
export interface FieldSubjects extends BoundarySubjects {
  /** A field that `by` will look for on every rank. */
  fieldOnRanks: { start: Start; name: string; by: string }
  field: Field
  /** The copy of the pressure that the solver reads. */
  pressure: { field: Field; conditions: Conditions; needs: Needs }
  /** The fields that a known application starts from, by name, if no solver has written them. */
  flow: Flow
  /** The start time as a whole. */
  start: Start
}

/** What follows a field's name in that of a copy, such as `T.orig`, `U_old`, `p.2` or `U (copy)`. */
const COPY_SUFFIX =
  /^(?:[._ -]*\(?(?:orig(?:inal)?|org|old|new|bak|backup|bkp?|save[d]?|copy|tmp|test|init(?:ial)?)\b.*|[. -]+\(?\d+\)?|\.txt|\.swp)$/i

/** Whether a file is a copy beside its field, or what a mesher leaves behind. No solver reads either. */
function isLeftOver(name: string, all: readonly string[]): boolean {
  const isCopyOf = (own: string): boolean => name.startsWith(own) && COPY_SUFFIX.test(name.slice(own.length))
  return part('quantities').ofMeshers.includes(name) || all.some(isCopyOf)
}

/** Whether a field is one of a turbulence model, in a case that has none. */
function isIdleInLaminarFlow({ layout }: Checker, name: string): boolean {
  const file = layout.first(layout.files.turbulence)
  const isLaminar = file !== undefined && wordOf(layout.peek(file)?.find('simulationType')) === 'laminar'
  return isLaminar && part('quantities').ofTurbulence.includes(name)
}

/** Nothing if the file is no field, or cannot be judged. */
function openField(
  { checker, isResult }: Start,
  name: string,
  path: string,
  mesh: () => MeshFacts,
): Field | undefined {
  const { needs, preparation } = checker
  const need = needs?.fields.get(name)
  const kind = parseFieldClass(wordOf(checker.files.get(path)?.dictionary.find('FoamFile/class')))
  if (!need && (kind?.internalOnly ?? true)) return undefined
  const mayBeRead = !needs || (needs.mayReadOtherFiles && !part('quantities').leftOver.includes(name))
  const read = need !== undefined || (mayBeRead && !isIdleInLaminarFlow(checker, name))
  const file = checker.open(path, read)
  const { geometry, type: valueType } = need ? need : kind!
  return (
    file && {
      file,
      name,
      geometry,
      valueType,
      mesh: mesh(),
      need,
      read: read && (isResult || !preparation.changesFields),
    }
  )
}

function visitCopy(
  start: Start,
  name: string,
  path: string,
  mesh: () => MeshFacts,
): { field: Field; conditions: Conditions } | undefined {
  const field = openField(start, name, path, mesh)
  if (!field) return undefined
  inspect(start.checker, 'field', field)
  return { field, conditions: visitBoundary(start.checker, field) }
}

/** Visits the fields of a region. */
export function visitFields(checker: Checker): void {
  const { layout, needs } = checker
  const start = new Start(checker)
  const all = layout.fieldFiles(start.time)
  const names = all.filter((name) => needs?.fields.has(name) || !isLeftOver(name, all))
  const awaitsFields = start.rankFiles.sets.length > 0 && names.length === 0
  for (const [name, { by }] of awaitsFields ? [] : (needs?.fields ?? [])) {
    if (start.isOnRanks) inspect(checker, 'fieldOnRanks', { start, name, by })
    else requireFile(checker, [`${start.time}/${name}`], by)
  }
  const fields = new Map<string, Field>()
  for (const name of names) {
    const own = visitCopy(start, name, layout.name(`${start.time}/${name}`), () => checker.mesh)
    const [onRank] = start
      .copies(name)
      .map((copy) => visitCopy(start, name, copy.name, () => start.meshOf(copy.rank)))
    const solved = onRank ?? own
    if (solved && name === needs?.pressure) inspect(checker, 'pressure', { ...solved, needs })
    if (own?.field.read && own.field.need) fields.set(name, own.field)
  }
  if (needs && !start.isResult) inspect(checker, 'flow', new Flow(checker, needs, fields))
  inspect(checker, 'start', start)
}
