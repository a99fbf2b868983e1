// What a type looks up at run time: objects in the registry, and the kind of patch that it is on.
import type { Lookup } from '../../../src/catalogue/model'
import type { ClassType, Routine } from '../cpp/model'
import type { Source } from '../cpp/source'
import { closeOf, lastName, nameEnd, nameParts, remembered, splitTop } from '../cpp/text'
import { ascending, pruned } from '../data/facts'
import { is, type Value } from '../reader/values'
import type { Instance } from '../reader/walk'

/** The calls that stop the run if what they ask for is not there. */
const CALLS = /\b(?:lookup(?:Object|ObjectRef|PatchField|Type)|refCast) ?</g
/** Classes that say nothing without a name. */
const VAGUE = /[fF]ield(?:Type)?$|^regIOobject$|^(?:IO)?dictionary$/
const PATCH_CLASS = /(?:Patch|PatchBase)$/
/** Every type derives from these, and their look-ups are made only for those that ask. */
const SERVICES = ['functionObject', 'regionFunctionObject', 'objectRegistryFunctionObject', 'fvPatchField']

interface Call {
  readonly class: string
  /** The expression that gives the name; missing for the patch, and for an object that is found by its class. */
  readonly name?: string
  readonly isPatch: boolean
}

const callsIn = remembered(({ body, initialisers }: Routine): Call[] => {
  const text = `${initialisers} ${body}`
  return [...text.matchAll(CALLS)].flatMap(({ index }) => {
    const end = nameEnd(text, index)
    const open = text.indexOf('(', end)
    const { name: call, args } = nameParts(text.slice(index, end))[0]
    const [own, isPatch] = [lastName(args[0]), call === 'refCast']
    if (open < 0 || !own || (isPatch && !PATCH_CLASS.test(own))) return []
    const [name] = isPatch ? [] : splitTop(text.slice(open + 1, closeOf(text, open)))
    return { class: own, name, isPatch }
  })
})

/** The name in `"phi"`, in `phiName_`, or in `IOobject::groupName("k", group)`. */
function nameOf(expression: string, { members }: Instance): Pick<Lookup, 'name' | 'key'> {
  const bare = expression.replace(/^(?:\w+::)?groupName ?\( ?([^,]*),.*/, '$1').replace(/^this->/, '')
  const value: Value = /^"[^"]*"$/.test(bare) ? bare.slice(1, -1) : members.get(bare)
  if (!is(value, 'found')) return { name: typeof value === 'string' ? value : undefined }
  const { default: usual, key } = value.read
  return { name: typeof usual === 'string' && usual !== 'none' ? usual : undefined, key }
}

/** The look-ups in the methods that an object has. Some are made only under some settings. */
export function lookupsOf(source: Source, type: ClassType, instance: Instance): Lookup[] {
  const routines = source
    .lineage(type)
    .filter(({ name }) => !SERVICES.includes(name))
    .flatMap((owner) => [...owner.class.methods.values()].flat().map((routine) => ({ owner, routine })))
  const found = routines.flatMap(({ owner, routine }) =>
    callsIn(routine).flatMap((call): Lookup[] => {
      // A class that is a template's parameter says nothing.
      const isReal =
        source.find([call.class], owner.class) && !owner.class.templateParams.includes(call.class)
      const named = call.name ? nameOf(call.name, instance) : {}
      const isTelling = call.isPatch || named.name || named.key || (isReal && !VAGUE.test(call.class))
      const what = call.isPatch ? { patch: call.class } : { class: isReal ? call.class : undefined }
      return isTelling ? [pruned({ ...named, name: named.name || undefined, ...what })] : []
    }),
  )
  return [...new Set(found.map((own) => JSON.stringify(own)))].sort(ascending).map((text) => JSON.parse(text))
}
