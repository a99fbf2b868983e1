// foamDictionary's -set, -add, -merge, -rename and -remove, as edits that keep the rest of the file.
import type { Document } from '../../edit/document'
import { Dictionary } from '../../values/dictionary'
import { spelledKeyword, type Entries, type Entry } from '../../values/entries'
import { Foam } from '../../values/foam'
import type { Input } from '../../values/input'
import { segmentOf, splitOutside } from '../../values/path'
import { valueText } from '../../values/print'
import { splitAssignment } from '../commands/set'
import { UsageError, write } from '../terminal'
import type { ToolFlags } from './flags'
import { editPath } from './paths'

/** Reads text, or a file, with nothing expanded. */
export interface Readers {
  text(text: string): Entries
  file(name: string): Entries
}

function assignments(flag: string, text: string): [string, string][] {
  const pairs = splitOutside(text, ',')
    .filter((part) => part.trim() !== '')
    .map(splitAssignment)
  if (pairs.length === 0 || pairs.includes(undefined))
    throw new UsageError(`${flag} needs -entry, or a list such as "a=1, b/c=2".`)
  return pairs as [string, string][]
}

function inputOf(document: Document, entry: Entry): Input {
  return entry.tokens ? new Foam(valueText(entry.tokens)) : new Dictionary(entry, document.meaning.context)
}

function merge(document: Document, path: readonly string[], entry: Entry): void {
  if (entry.form === 'code' || entry.keyword[0] === '$')
    return void document.append(
      path.slice(0, -1),
      new Foam(entry.form ? valueText(entry.tokens!) : `${entry.keyword};`),
    )
  const merges = entry.dictionary && (path.length === 0 || document.meaning.find(path)?.dictionary)
  if (!merges) return void document.set(path, inputOf(document, entry))
  for (const child of entry.dictionary!)
    if (child.keyword !== 'FoamFile') merge(document, [...path, spelledKeyword(child)], child)
}

/** Makes the edit that the flags ask for. Returns the paths that were set, or `undefined` if they ask for none. */
export function applyToolEdits(document: Document, flags: ToolFlags, read: Readers): string[][] | undefined {
  const current = (): Dictionary => document.revision.dictionary
  const pathOf = (name: string): string[] => {
    try {
      return editPath(document.meaning, name)
    } catch {
      // Only the revision can say where the path ends.
      return editPath(current(), name)
    }
  }
  const value = flags.set ?? flags.add ?? flags.merge
  if (flags.entry === undefined) {
    if (flags.rename !== undefined)
      for (const [name, keyword] of assignments('-rename', flags.rename))
        document.rename(pathOf(name), keyword.trim())
    else if (flags.set !== undefined)
      for (const [name, text] of assignments('-set', flags.set)) document.set(pathOf(name), new Foam(text))
    else if (flags.merge !== undefined && flags.dict)
      merge(document, [], { keyword: '', dictionary: read.file(flags.merge) })
    else if (flags.merge !== undefined)
      for (const [name, text] of assignments('-merge', flags.merge))
        merge(document, pathOf(name), read.text(`value ${text}\n;`).exact('value')!)
    else if (flags.add !== undefined || flags.remove)
      throw new UsageError(`-${flags.remove ? 'remove' : 'add'} needs -entry.`)
    else return undefined
    return []
  }
  if (value === undefined && flags.rename === undefined && !flags.remove) return undefined
  const path = pathOf(flags.entry)
  if (flags.rename !== undefined) document.rename(path, flags.rename)
  else if (value === undefined) document.remove(path)
  else {
    const given = (): Entry =>
      flags.dict
        ? new Dictionary(
            { keyword: '', dictionary: read.file(value) },
            { ...current().context, file: value },
          ).require(path)
        : read.text(`value ${value}\n;`).exact('value')!
    const isTaken = flags.add !== undefined && current().find(path)?.keyword === segmentOf(path.at(-1)!).name
    // With nothing expanded, -add writes a second entry, which whoever reads the file merges with the first.
    if (flags.merge !== undefined || (isTaken && document.original.release.traits.toolExpandsOnRequest))
      merge(document, path, given())
    else if (isTaken) write(`${flags.entry} already exists, so -add leaves it as it is.\n`, 2)
    else document.set(path, flags.dict ? inputOf(document, given()) : new Foam(value))
    return [path]
  }
  return []
}
