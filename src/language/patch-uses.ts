// Everywhere that a case names a patch.
import { basename } from 'pathe'
import { readBlockMesh } from '../case/block-mesh'
import { wordOf } from '../case/layout'
import type { CheckedFile } from '../check/files'
import { textOf, type Span } from '../diagnostics/source'
import { isInside } from '../host/files'
import { namedEntries } from '../mesh/boundary'
import type { Entry } from '../values/entries'
import { entriesBelow } from '../values/path'
import { hasPatternCharacters, nameMatcher } from '../values/pattern'
import { isText } from '../values/token'
import type { Analysis } from './workspace'

/** A name or a pattern in a place where it stands for patches. */
export interface PatchUse {
  readonly text: string
  readonly isPattern: boolean
  readonly at: Span
  readonly file: CheckedFile
  /** It is where the mesh, or blockMeshDict, gives the patch its name. */
  readonly defines: boolean
  /** The entry that it is the keyword of. */
  readonly entry?: Entry
}

const NAMES_PATCHES = /^patch(?:es|Name|Names)?$|[a-z]Patch(?:es|Name)?$|^mergePatchPairs$/

function usesIn(file: CheckedFile): PatchUse[] {
  const uses: PatchUse[] = []
  const add = (
    text: string,
    quoted: boolean,
    at: Span | undefined,
    defines: boolean,
    entry?: Entry,
  ): void => {
    if (at) uses.push({ text, isPattern: quoted && hasPatternCharacters(text), at, file, defines, entry })
  }
  const visit = (parent: Entry): void => {
    const entries = entriesBelow(parent)
    for (const entry of entries) {
      const isName =
        entry.keyword === 'name' &&
        (parent.keyword === 'defaultPatch' || wordOf(entries.exact('regionType')) === 'patch')
      if (parent.keyword === 'boundaryField' && entry.dictionary)
        add(entry.keyword, entry.pattern !== undefined, entry.at, false, entry)
      for (const token of isName || NAMES_PATCHES.test(entry.keyword)
        ? (entry.tokens?.filter(isText) ?? [])
        : [])
        add(token.value, token.kind === 'string', token.at, parent.keyword === 'defaultPatch')
      visit(entry)
    }
  }
  if (file.broken) return uses
  if (basename(file.path).startsWith('boundary'))
    for (const entry of namedEntries(file.dictionary.entries)) add(entry.keyword, false, entry.at, true)
  if (basename(file.path).startsWith('blockMeshDict'))
    for (const { name, at } of readBlockMesh(file.dictionary).patches ?? []) add(name, false, at, true)
  visit(file.dictionary.root)
  return uses
}

/** Every use of a patch in the document's region, in all time folders, and the files that were searched. */
export function patchUses({ checker: { layout, files }, check, context }: Analysis): {
  uses: PatchUse[]
  searched: CheckedFile[]
} {
  const fields = layout.allFieldFiles.flatMap((name) => files.get(name) ?? [])
  const others = layout.regions.filter((region) => region !== layout.region)
  const isOwn = ({ path }: CheckedFile): boolean =>
    !others.includes(path.slice(layout.dir.length).split('/')[2])
  const searched = [...new Set([context, ...check().read, ...fields])].filter(isOwn)
  return { uses: searched.flatMap(usesIn).filter(({ at }) => isInside(at.source.file, layout.dir)), searched }
}

/** The uses that spell a patch's name out, each narrowed to the name itself. */
export function spelledUses(uses: readonly PatchUse[], name: string): PatchUse[] {
  return uses.flatMap((use) => {
    const written = textOf(use.at)
    const inset = written === `"${name}"` ? 1 : 0
    return use.text === name && (inset || written === name)
      ? { ...use, at: { ...use.at, start: use.at.start + inset, end: use.at.end - inset } }
      : []
  })
}

/** The patterns whose answer a new name would change, in words. */
export function patternNotes(uses: readonly PatchUse[], dir: string, from: string, to: string): string[] {
  const notes = uses
    .filter(({ isPattern }) => isPattern)
    .flatMap(({ text, at }) => {
      const matches = nameMatcher(text, true)
      const { file, line } = at.source.locate(at.start)
      return matches(from) === matches(to)
        ? []
        : `"${text}" (${file.slice(dir.length + 1)}:${line}) will ${matches(from) ? 'stop' : 'start'} matching the patch.`
    })
  return [...new Set(notes)]
}
