// C++ types in the catalogue's words.
import { splitKeyType } from '../../../src/catalogue/model'
import { fewestArguments, type ClassType } from '../cpp/model'
import { best, lastName, nameParts } from '../cpp/text'
import { isGroup, isName, type Tokens } from '../cpp/tokens'
import { readItems } from './items'
import { is, type Value } from './values'
import type { Frame } from './walk'

/** For each kind of key, the C++ names that it has. `$1` and `$2` are the template's arguments. */
const KINDS: Record<string, string> = {
  scalar: 'scalar double float solveScalar doubleScalar floatScalar real_t',
  label: 'label int unsigned direction int32_t int64_t uint32_t SCOTCH_Num idx_t',
  bool: 'bool Switch',
  word: 'word',
  wordRe: 'wordRe keyType',
  string: 'string verbatimString exprString',
  fileName: 'fileName',
  vector: 'vector point Vector diagTensor',
  vector2D: 'vector2D Vector2D',
  tensor: 'tensor',
  symmTensor: 'symmTensor',
  sphericalTensor: 'sphericalTensor',
  dimensions: 'dimensionSet',
  box: 'boundBox treeBoundBox',
  dict: 'dictionary',
  Type: 'Type',
  'list<wordRe>': 'wordRes wordReList',
  'list<word>': 'wordHashSet hashedWordList',
  'list<scalar>': 'Polynomial',
  'list<list<$1>>': 'RectangularMatrix',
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
  if (name === 'tokenList' || (name === 'Vector' && lastName(args[0]) === 'vector')) return undefined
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

/** The kinds whose parts are all of one kind that is not their argument. */
const PARTS: Readonly<Record<string, string>> = { box: 'vector', vector: 'scalar', vector2D: 'scalar' }
/** The methods that give a part of a value. */
const PART_GETTERS = ['first', 'front', 'last', 'back', 'value', 'min', 'max', 'x', 'y', 'z']

/** The kind of a place that is written to, such as `names_.first()`, `box.min()` or `weights_[i]`. */
export function kindOfPlace([name, ...steps]: Tokens, frame: Frame): string | undefined {
  if (!isName(name)) return undefined
  if (lastName(name).endsWith('_cast')) return keyType(nameParts(name)[0].args[0], frame)
  let kind = keyType(typeOfName(name, frame).text, frame)
  for (const step of steps) {
    if (kind === undefined) break
    if (isGroup(step, '[') || PART_GETTERS.includes(step as string)) {
      const [head, item] = splitKeyType(kind)
      kind = PARTS[head] ?? item
    } else if (isName(step)) return undefined
  }
  return kind === 'any' ? undefined : kind
}

/** What is looked up and handed straight to a function is of the kind that functions of that name take there. */
export function refineArguments(name: string, args: readonly Value[], frame: Frame): void {
  for (const [at, arg] of args.entries()) {
    if (!is(arg, 'found') || arg.read.type) continue
    const kinds = frame.walk.tree.source
      .routinesNamed(name)
      .filter((own) => fewestArguments(own) <= args.length && args.length <= own.params.length)
      .map(({ params }) => keyType(params[at].type, frame))
    const count = (kind: string | undefined): number => kinds.filter((own) => own === kind).length
    const usual = best(kinds, (kind) => [count(kind)])
    if (2 * count(usual) > kinds.length && usual !== 'Type' && usual !== 'dict') arg.read.likely = usual
  }
}
