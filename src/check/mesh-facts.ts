// What the checker knows for sure about the mesh that the solver will see.
import { blockSides, faceKey, readBlockMesh, type BlockMesh } from '../case/block-mesh'
import type { CasePatch } from '../case/context'
import { wordOf, type CaseLayout } from '../case/layout'
import { openData } from '../fields/data-file'
import { listOf } from '../fields/list'
import { groupsOf, namedEntries } from '../mesh/boundary'
import { Dictionary } from '../values/dictionary'
import type { Entry } from '../values/entries'
import type { CaseFiles, CheckedFile } from './files'
import type { Preparation } from './preparation'
import { orUnknown } from './shared/or-unknown'
import { remembered } from './shared/remembered'
import { twinPatches } from './shared/twin-patches'

/** Each part is missing where it cannot be known. */
export interface MeshFacts {
  readonly patches?: readonly CasePatch[]
  /** The patches so far, to which more may be added. */
  readonly known: readonly CasePatch[]
  readonly cellCount?: number
  zones(kind: 'cell' | 'face'): ReadonlySet<string> | undefined
  /** The names of its sets, of any kind. */
  sets(): ReadonlySet<string> | undefined
}

/** The names of some patches and of their groups. */
export const patchNames: (patches: readonly CasePatch[]) => ReadonlySet<string> = remembered(
  (patches: readonly CasePatch[]): ReadonlySet<string> =>
    new Set(patches.flatMap(({ name, groups }) => [name, ...groups])),
)

const zonesIn = remembered(({ dictionary, broken }: CheckedFile): ReadonlySet<string> | undefined =>
  broken ? undefined : new Set(namedEntries(dictionary.entries).map(({ keyword }) => keyword)),
)

/** The owner list of a mesh is read only if it is this small, and its header does not give the count. */
const SMALL_LIST = 2 ** 18

function cellCountOf(files: CaseFiles, beside: (name: string) => string): number | undefined {
  const open = (name: string): ReturnType<typeof openData> =>
    openData(`${files.settings.caseDir}/${beside(name)}`, { ...files.options, host: files.settings.host })
  const owner = open('owner')
  const noted = /nCells: ?(\d+)/.exec(owner.header?.get('note') ?? '')?.[1]
  if (noted || owner.store.size > SMALL_LIST) return noted ? Number(noted) : undefined
  return (
    1 +
    Math.max(
      ...[owner, open('neighbour')].map((file) =>
        (listOf(file).values as Int32Array).reduce((a, b) => Math.max(a, b), -1),
      ),
    )
  )
}

function fromBlocks({ patches, defaultPatch, blocks }: BlockMesh): CasePatch[] | undefined {
  const sides = blocks && blockSides(blocks)
  return (
    patches &&
    [...patches, ...(defaultPatch ? [defaultPatch] : [])].map(({ name, type, groups, faces }) => {
      const size = faces?.reduce((sum, face) => sum + (sides?.get(faceKey(face.indices))?.faces ?? NaN), 0)
      return { name, type, groups, size: Number.isNaN(size) ? undefined : size }
    })
  )
}

/** What may still happen to a mesh. */
export type Remaining = Pick<Preparation, 'changesPatches' | 'changesCells' | 'edits'>

/** For a mesh that a solver has already run on. */
export const NOTHING_REMAINS: Remaining = { changesPatches: false, changesCells: false, edits: () => false }

/** From the polyMesh of a boundary file, the case's or a rank's, or from blockMeshDict before there is one. */
export function meshFacts(
  { blockMeshFile }: CaseLayout,
  files: CaseFiles,
  preparation: Remaining,
  boundaryFile: string | undefined,
): MeshFacts {
  const plan = blockMeshFile ? files.get(blockMeshFile) : undefined
  const blockMesh = plan && !plan.broken ? orUnknown(() => readBlockMesh(plan.dictionary)) : undefined
  const planned = blockMesh && fromBlocks(blockMesh)
  const boundary = boundaryFile ? files.get(boundaryFile) : undefined
  if (!boundary) {
    const merges = (plan?.dictionary.find('mergePatchPairs')?.tokens?.length ?? 0) > 2
    // Merging may use a patch up, and then it is gone.
    const isFinal =
      !preparation.changesPatches && !merges && !(blockMeshFile && preparation.edits(blockMeshFile))
    const exact = isFinal && !preparation.changesCells
    const cells = blockMesh?.blocks?.reduce(
      (sum, { cells: own }) => sum + (own ? own[0] * own[1] * own[2] : NaN),
      0,
    )
    const patches = planned?.map((patch) => (exact ? patch : { ...patch, size: undefined }))
    const cellZones = new Set(blockMesh?.blocks?.flatMap(({ zone }) => zone ?? []))
    return {
      patches: isFinal ? patches : undefined,
      known: patches ?? [],
      cellCount: exact && cells ? cells : undefined,
      zones: (kind) => blockMesh?.blocks && (kind === 'cell' ? cellZones : new Set()),
      sets: () => blockMesh?.blocks && cellZones,
    }
  }
  const beside = (name: string): string => boundaryFile!.replace(/boundary(?=[^/]*$)/, name)
  const read = (entry: Entry): CasePatch => {
    const [patch, type] = [
      new Dictionary(entry, boundary.dictionary.context),
      wordOf(entry.dictionary!.exact('type')) ?? 'patch',
    ]
    return { name: entry.keyword, type, groups: groupsOf(patch, type), size: patch.getInteger('nFaces') }
  }
  const patches =
    boundary.broken || twinPatches(boundary).length > 0
      ? undefined
      : orUnknown(() => namedEntries(boundary.dictionary.entries).map(read))
  // A mesh that has just the patches of blockMeshDict has not been through the tools that come after it.
  const names = (own?: readonly CasePatch[]): string =>
    String(own?.filter(({ type }) => !type.startsWith('processor')).map(({ name }) => name))
  const isFinal = !preparation.changesPatches || (planned !== undefined && names(planned) !== names(patches))
  return {
    patches: isFinal ? patches : undefined,
    known: patches ?? [],
    cellCount: isFinal && !preparation.changesCells ? orUnknown(() => cellCountOf(files, beside)) : undefined,
    zones(kind) {
      const file = files.get(beside(`${kind}Zones`))
      return file ? zonesIn(file) : new Set()
    },
    sets() {
      const names = files.settings.host.readDirectory(`${files.settings.caseDir}/${beside('sets')}`)
      return new Set(names.map((name) => name.replace(/\.gz$/, '')))
    },
  }
}
