// Edits of statements that are no entries.
import type { Statement } from '../../grammar/dictionary/tree'
import { Fault } from '../diagnostics/error'
import { statementEntry } from '../values/entries'
import { checkedStatements } from '../values/foam'
import { showPath, walk, type Segment } from '../values/path'
import { applied } from './attempts'
import type { Edit } from './edit'
import { insertEntries } from './insertion'
import { Places, type Holder } from './places'
import { cut } from './removal'
import type { Revision } from './revision'
import { callIn, callKey } from './section'
import { setEntry } from './set'

/** Stands in a path for the end of a dictionary. No entry has this keyword. */
const END: Segment = { name: '', quoted: false }

function holdersOf(revision: Revision, path: readonly Segment[]): Holder[] {
  return new Places(revision).follow([...path, END]).holders[path.length] ?? []
}

function appendStatements(start: Revision, path: readonly Segment[], text: string): Revision {
  const exists = holdersOf(start, path).length > 0 || walk(start.dictionary.root, path).length === path.length
  const revision = exists ? start : setEntry(start, path, {})
  const holder = holdersOf(revision, path).at(-1)
  if (holder?.kind !== 'container')
    throw new Fault('cannot-edit', `${showPath(path)} is not a dictionary that is written in this file.`)
  return applied(revision, insertEntries(revision, holder, [statementEntry(checkedStatements(text))])).next
}

/** The edit that adds statements at the end of a dictionary, and creates that if it is missing. */
export function appending(path: readonly Segment[], text: string): Edit {
  return {
    segments: [...path, END],
    make: (revision, segments) => appendStatements(revision, segments.slice(0, -1), text),
  }
}

/** The `#includeFunc` calls that are read in a dictionary. */
export function callsIn(revision: Revision, path: readonly Segment[]): { node: Statement; text: string }[] {
  const places = new Places(revision)
  return holdersOf(revision, path)
    .flatMap((holder) => (holder.kind === 'container' ? places.live(holder.statements) : []))
    .flatMap((node) => {
      const text = callIn(node)
      return text === undefined ? [] : { node, text }
    })
}

/** An edit of one call, which is given the call's statement if there is one. */
function callEdit(
  path: readonly Segment[],
  call: string,
  change: (revision: Revision, path: readonly Segment[], node?: Statement) => Revision,
): Edit {
  const name = callKey(call)
  const make: Edit['make'] = (revision, segments) => {
    const own = segments.slice(0, -1)
    return change(revision, own, callsIn(revision, own).find(({ text }) => callKey(text) === name)?.node)
  }
  return { segments: [...path, { name, quoted: false }], make }
}

/** The edit that adds an `#includeFunc` call to a dictionary, unless it is there already. */
export function addingCall(path: readonly Segment[], call: string): Edit {
  return callEdit(path, call, (revision, own, node) =>
    node ? revision : appendStatements(revision, own, `#includeFunc ${call}`),
  )
}

/** The edit that takes an `#includeFunc` call out of a dictionary, if it is there. */
export function removingCall(path: readonly Segment[], call: string): Edit {
  return callEdit(path, call, (revision, _, node) =>
    node ? applied(revision, [cut(revision.text, node)]).next : revision,
  )
}
