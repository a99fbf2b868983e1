// snappyHexMeshDict with its surfaces, and the dictionaries that extract their features.
import { basename, relative } from 'pathe'
import { wordOf } from '../../case/layout'
import { pathsOf } from '../../catalogue/files'
import type { Span } from '../../diagnostics/source'
import type { Entries, Entry } from '../../values/entries'
import { dictionariesIn } from '../../values/path'
import type { Checker } from '../checker'
import type { CheckedFile } from '../files'
import { inspect } from '../inspect'
import { namesIn } from '../shared/names'
import { nameInCase } from '../../case/named-paths'
import { isOn } from '../shared/values'

/** One entry of `geometry`. */
export interface Shape {
  readonly entry: Entry
  /** What the rest of the dictionary calls it. */
  readonly name: string
  /** The file of a surface, if the case has it. */
  readonly path?: string
}

/** What the rules for snappyHexMesh are shown. */
export interface SnappySubjects {
  /** A file of a surface or of its features that is not there, and that nothing is to make. */
  absentSurface: { file: CheckedFile; name: string; folder: string; at?: Span }
  shape: { file: CheckedFile; shape: Shape }
  /** An entry of refinementSurfaces or refinementRegions, with one of the shapes that it is for. */
  refinement: {
    file: CheckedFile
    kind: 'refinementSurface' | 'refinementRegion'
    entry: Entry
    shape: Shape
  }
  /** The entries of those, or of `layers`, that are for nothing. */
  idleRefinements: { file: CheckedFile; entries: readonly Entry[]; known: ReadonlySet<string>; noun: string }
  /** Another dictionary that the user names, and that is read as the one type of the family `kind`. */
  meshingItem: { file: CheckedFile; kind: string; entry: Entry }
}

/** The file of a surface, in the first folder of geometry that has it. */
function findSurface(
  checker: Checker,
  file: CheckedFile,
  written: string,
  at: Span | undefined,
): string | undefined {
  const { layout, preparation } = checker
  const folders = pathsOf('geometry', layout.release)
  const isElsewhere = /^[/$<~]/.test(written)
  const names = isElsewhere
    ? [nameInCase(layout.dir, written)]
    : folders.map((folder) => `${folder}/${written}`)
  const found = names.find((name) => name && layout.exists(name))
  const extended = `constant/extendedFeatureEdgeMesh/${basename(written).replace(/\.\w+$/, '')}.extendedFeatureEdgeMesh`
  const isExtracted = /Mesh$/.test(written) && layout.exists(extended)
  if (!found && names[0] && !isExtracted && !preparation.makesSurface(names[0])) {
    const folder = folders.find((own) => layout.isFolder(own)) ?? folders[0]
    inspect(checker, 'absentSurface', { file, name: written, folder, at })
  }
  return found
}

function shapeOf(checker: Checker, file: CheckedFile, entry: Entry): Shape {
  const entries = entry.dictionary!
  const name = wordOf(entries.exact('name')) ?? entry.keyword
  const isSurface = checker.typeOf(['searchableSurface'], entry)?.roles?.includes('readsSurface')
  const given = entries.exact('file')
  const written = given ? wordOf(given) : entry.keyword
  const at = given?.tokens?.[0]?.at ?? entry.at
  return { entry, name, path: isSurface && written ? findSurface(checker, file, written, at) : undefined }
}

const dictionariesOf = (entries: Entries | undefined): Entry[] =>
  [...(entries ?? [])].filter(({ dictionary }) => dictionary)

function visitRefinements(
  checker: Checker,
  file: CheckedFile,
  shapes: readonly Shape[],
  isWhole: boolean,
): void {
  for (const kind of ['refinementSurface', 'refinementRegion'] as const) {
    const entries = file.dictionary.find(['castellatedMeshControls', `${kind}s`])?.dictionary
    const used = new Set<Entry>()
    for (const shape of shapes) {
      const entry = entries?.match(shape.name)
      if (!entry?.dictionary) continue
      if (!used.has(entry)) inspect(checker, 'meshingItem', { file, kind, entry })
      used.add(entry)
      inspect(checker, 'refinement', { file, kind, entry, shape })
    }
    const idle = dictionariesOf(entries).filter((entry) => !used.has(entry) && !entry.pattern)
    if (isWhole)
      inspect(checker, 'idleRefinements', {
        file,
        entries: idle,
        known: new Set(shapes.map(({ name }) => name)),
        noun: 'geometry',
      })
  }
}

/** A surface's patches have its name, alone or before that of a region, or a name that `regions` or `patchInfo` gives. */
function visitLayers(checker: Checker, file: CheckedFile, shapes: readonly Shape[]): void {
  const layers = dictionariesOf(file.dictionary.find('addLayersControls/layers')?.dictionary)
  const { known: patches } = checker.mesh
  const given = (entries: Entries | undefined): string[] =>
    [...(entries ?? [])].flatMap((own) =>
      own.dictionary ? given(own.dictionary) : namesIn(own).map(({ value }) => value),
    )
  const known = new Set([
    ...patches.flatMap(({ name, groups }) => [name, ...groups]),
    ...shapes.map(({ name }) => name),
  ])
  const others = new Set(
    ['geometry', 'castellatedMeshControls/refinementSurfaces'].flatMap((path) =>
      given(file.dictionary.find(path)?.dictionary),
    ),
  )
  const isIdle = ({ keyword, pattern }: Entry): boolean =>
    !pattern &&
    !known.has(keyword) &&
    !checker.preparation.makesZone(keyword.replace(/_slave$/, ''), relative(checker.layout.dir, file.path)) &&
    ![...others, ...shapes.map(({ name }) => name)].some((name) => keyword.startsWith(name))
  for (const entry of layers.filter((own) => !isIdle(own)))
    inspect(checker, 'meshingItem', { file, kind: 'layer', entry })
  if (patches.length > 0)
    inspect(checker, 'idleRefinements', { file, entries: layers.filter(isIdle), known, noun: 'patch' })
}

function visitFeatureExtraction(checker: Checker): void {
  const { layout } = checker
  const open = (kind: string): CheckedFile | undefined =>
    checker.open(layout.first(pathsOf(kind, layout.release)))
  const [older, newer] = [open('surfaceFeatureExtractDict'), open('surfaceFeaturesDict')]
  for (const entry of dictionariesOf(older?.dictionary.entries)) {
    if (!entry.dictionary!.exact('extractionMethod')) continue
    inspect(checker, 'meshingItem', { file: older!, kind: 'featureExtraction', entry })
    if (!entry.dictionary!.exact('surfaces')) findSurface(checker, older!, entry.keyword, entry.at)
  }
  for (const { dictionary } of newer
    ? [newer.dictionary.root, ...dictionariesOf(newer.dictionary.entries)]
    : [])
    for (const { value, at } of namesIn(dictionary!.exact('surfaces')))
      findSurface(checker, newer!, value, at)
}

/** Visits a region's snappyHexMeshDict, and what prepares its surfaces. */
export function visitSnappy(checker: Checker): void {
  visitFeatureExtraction(checker)
  const file = checker.open(checker.layout.first(pathsOf('snappyHexMeshDict', checker.layout.release)))
  const geometry = file?.dictionary.find('geometry')?.dictionary
  if (!file || !geometry) return
  const shapes = dictionariesOf(geometry).map((entry) => shapeOf(checker, file, entry))
  for (const shape of shapes) inspect(checker, 'shape', { file, shape })
  for (const { dictionary } of dictionariesIn(file.dictionary.find('castellatedMeshControls/features')))
    for (const { value, at } of namesIn(dictionary!.exact('file'))) findSurface(checker, file, value, at)
  visitRefinements(checker, file, shapes, !geometry.partial)
  if (isOn(file.dictionary.find('addLayers'), false) && !geometry.partial) visitLayers(checker, file, shapes)
}
