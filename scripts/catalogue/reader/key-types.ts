// C++ types in the catalogue's words.
import type { ClassType } from '../cpp/model'
import { nameParts } from '../cpp/text'
import { readItems } from './items'
import { is, type Value } from './values'
import type { Frame } from './walk'

/** For each kind of key, the C++ names that it has. `$1` and `$2` are the template's arguments. */
const KINDS: Record<string, string> = {
  scalar: 'scalar double float solveScalar doubleScalar floatScalar',
  label: 'label int unsigned direction int32_t int64_t uint32_t',
  bool: 'bool Switch',
  word: 'word',
  wordRe: 'wordRe keyType',
  string: 'string verbatimString exprString',
  fileName: 'fileName',
  vector: 'vector point Vector',
  vector2D: 'vector2D',
  tensor: 'tensor',
  symmTensor: 'symmTensor',
  sphericalTensor: 'sphericalTensor',
  dimensions: 'dimensionSet',
  box: 'boundBox treeBoundBox',
  dict: 'dictionary',
  Type: 'Type',
  'list<wordRe>': 'wordRes wordReList',
  'list<word>': 'wordHashSet hashedWordList',
  'list<label>': 'labelHashSet',
  'list<$1>': 'List DynamicList PtrList FixedList UList HashSet SLList',
  'pair<$1>': 'Pair MinMax',
  'tuple<$1,$2>': 'Tuple2',
  'field<$1>': 'Field',
  'field<scalar>': 'scalarField',
  'field<vector>': 'vectorField pointField',
  'field<tensor>': 'tensorField',
  'field<symmTensor>': 'symmTensorField',
  'dimensioned<$1>': 'dimensioned',
  'dimensioned<scalar>': 'dimensionedScalar',
  'dimensioned<vector>': 'dimensionedVector',
  'dimensioned<tensor>': 'dimensionedTensor',
  'dimensioned<symmTensor>': 'dimensionedSymmTensor',
  'Function1<$1>': 'Function1 TimeFunction1',
  'Function1<any>': 'unknownTypeFunction1',
  'Function2<$1>': 'Function2',
  'PatchFunction1<$1>': 'PatchFunction1',
  zone: 'generatedZoneSet',
  fieldOrFunction: 'FunctionalDimensionedField',
  $1: 'autoPtr refPtr',
}
const KIND_OF = new Map(
  Object.entries(KINDS).flatMap(([kind, names]) => names.split(' ').map((name) => [name, kind])),
)
const DEEPEST = 5

/** The kind of key that holds a value of a C++ type. */
export function keyType(text: string | undefined, frame: Frame, depth: number = 0): string | undefined {
  const parts = nameParts(text ?? '')
  if (parts.length === 0 || depth > DEEPEST) return undefined
  const { name, args } = parts.at(-1)!
  const kind = KIND_OF.get(name)
  if (kind) return kind.replace(/\$(\d)/g, (_, place) => keyType(args[place - 1], frame, depth + 1) ?? 'any')
  const place = { scope: [...frame.type.class.scope, frame.type.name], file: frame.file }
  const found = frame.walk.tree.source.find(
    parts.map((part) => part.name),
    place,
  )
  return found?.kind === 'typedef' ? keyType(found.text, frame, depth + 1) : undefined
}

/** The C++ type of a variable or member, and the class in which that is written. */
export function typeOfName(name: string, frame: Frame): { text?: string; context: ClassType } {
  if (frame.types.has(name)) return { text: frame.types.get(name), context: frame.type }
  const owner = frame.walk.tree.source.lineage(frame.type).find((own) => own.class.members.has(name))
  return { text: owner?.class.members.get(name), context: owner ?? frame.type }
}

/** What is looked up has the type of the variable that it goes to. */
export function refine(value: Value, text: string | undefined, frame: Frame): void {
  if (!is(value, 'found') || value.read.type) return
  value.read.type = keyType(text, frame)
  if (value.read.type === 'list<any>') readItems(value.read, text!, frame)
}
