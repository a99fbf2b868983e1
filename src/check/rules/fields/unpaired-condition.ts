import { wordOf } from '../../../case/layout'
import { namedEntries } from '../../../mesh/boundary'
import { conditionEntry } from '../../../mesh/mesh'
import type { Checker } from '../../checker'
import type { Rule } from '../../rule'

/** The keys of a mapped patch that name the other side, newest first. */
const [REGION, PATCH] = [
  ['neighbourRegion', 'sampleRegion'],
  ['neighbourPatch', 'samplePatch'],
]

function otherSideOf({ layout }: Checker, patch: string): (string | undefined)[] {
  const boundary = layout.boundaryFile ? layout.peek(layout.boundaryFile) : undefined
  const own = boundary && namedEntries(boundary.entries).find(({ keyword }) => keyword === patch)?.dictionary
  return [REGION, PATCH].map((keys) => wordOf(keys.map((key) => own?.exact(key)).find(Boolean)))
}

/** A condition that couples two regions has another type on the other side. */
export const unpairedCondition: Rule = {
  conditionOnPatch({ field: { file, name, need, read }, entry, type, at, patch }, checker) {
    const { layout, catalogue } = checker
    if (!need || !layout.region || !type.roles?.includes('pairs')) return
    const [region, other] = otherSideOf(checker, patch.name)
    const field = wordOf(entry.dictionary!.exact('Tnbr')) ?? name
    const conditions =
      other && layout.peek(`${layout.startTime}/${region}/${field}`)?.find('boundaryField')?.dictionary
    const theirs = conditions && conditionEntry(conditions, { ...patch, name: other })
    const otherType = theirs && catalogue.get('patchField', wordOf(theirs.dictionary?.exact('type')) ?? '')
    if (
      !otherType ||
      otherType.lineage.includes(type.name) ||
      (type.lineage.includes(otherType.name) && otherType.roles?.includes('pairs'))
    )
      return
    const message = `${type.name} needs the same condition on the other side, but ${other} of ${region} has ${otherType.name}.`
    checker.error(file, 'unpaired-condition', message, at, { read })
  },
}
