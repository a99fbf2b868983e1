// dynamicMeshDict, which the two lines lay out in three ways.
import type { Catalogue } from '../../catalogue/catalogue'
import type * as T from '../../catalogue/generated/types'
import type { CatalogueType } from '../../catalogue/model'
import { Fault } from '../../diagnostics/error'
import { Entries } from '../../values/entries'
import type { InputObject } from '../../values/input'
import { Encoder } from '../../writers/encode'
import type { Loose } from '../../writers/names'
import { judgeMotion, motionOf } from '../motion'
import type { Form } from './form'

/** The motion of a solid body: of the whole mesh, or of a zone. */
type SolidBody = { readonly motionSolver: 'solidBody'; readonly cellZone?: string } & T.SolidBodyMotion

/** dynamicMeshDict: a motion solver, or else what the release calls a mesh that changes in another way. It is set whole. */
export type MotionSettings =
  | SolidBody
  | Exclude<T.MotionSolver, { readonly motionSolver: 'solidBody' }>
  | T.DynamicFvMesh
  | { readonly topoChanger: T.TopoChanger }

/** The keywords of the layouts, and of the libraries that they list. */
const OF_LAYOUT = [
  'FoamFile',
  'dynamicFvMesh',
  'motionSolverLibs',
  'dynamicFvMeshLibs',
  'libs',
  'mover',
  'topoChanger',
]

const librariesOf = (encoder: Encoder, ...types: (CatalogueType | undefined)[]): InputObject[string] =>
  encoder.value(
    { type: 'list<fileName>' },
    [...new Set(types.flatMap((type) => (type?.lib ? `lib${type.lib}.so` : [])))],
    'libs',
    {},
  )

/** A solid body's function stands among the solver's keys, or from OpenFOAM 14 on in a dictionary of its own. */
function solidBody(encoder: Encoder, { cellZone, ...body }: Loose, solver: CatalogueType): InputObject {
  const { solidBodyMotionFunction: type, ...keys } = body
  const own = encoder.typeOf(['solidBodyMotion'], body, 'the solid body')
  const entries = encoder.keys(own, keys, {})
  const selection =
    cellZone !== undefined ? { cellZone: cellZone as string } : solver.keys.select ? { select: 'all' } : {}
  const isApart = solver.keys.solidBodyMotionFunction.type !== 'word'
  return {
    ...selection,
    ...(isApart
      ? { solidBodyMotionFunction: { type: type as string, ...entries } }
      : { solidBodyMotionFunction: type as string, ...entries }),
  }
}

function moverEntries(catalogue: Catalogue, { motionSolver, ...keys }: Loose): InputObject {
  const encoder = new Encoder(catalogue)
  const solver = encoder.typeOf(['motionSolver'], { motionSolver }, 'dynamicMeshDict')
  const own = solver.keys.solidBodyMotionFunction
    ? solidBody(encoder, keys, solver)
    : encoder.keys(solver, keys, {})
  const [mesh, mover] = ['dynamicFvMesh', 'meshMover'].map((family) =>
    catalogue
      .names(family)
      .map((name) => catalogue.get(family, name)!)
      .find(({ roles }) => roles?.includes('selectsMotion')),
  )
  if (mesh)
    return {
      dynamicFvMesh: mesh.name,
      motionSolverLibs: librariesOf(encoder, solver),
      motionSolver: solver.name,
      ...own,
    }
  const libs = librariesOf(encoder, mover, solver)
  return {
    mover: mover
      ? { type: mover.name, libs, motionSolver: solver.name, ...own }
      : { type: solver.name, libs, ...own },
  }
}

function entriesOf(catalogue: Catalogue, value: Loose): InputObject {
  const encoder = new Encoder(catalogue)
  if (value.motionSolver) return moverEntries(catalogue, value)
  if (value.dynamicFvMesh) return encoder.typed(['dynamicFvMesh'], value, 'dynamicMeshDict', { nested: true })
  if (!value.topoChanger)
    throw new Fault('missing-entry', 'Expected a motionSolver, a dynamicFvMesh or a topoChanger.')
  const type = encoder.typeOf(['topoChanger'], value.topoChanger, 'topoChanger')
  return {
    topoChanger: {
      ...encoder.typed(['topoChanger'], value.topoChanger, 'topoChanger', { nested: true }),
      libs: librariesOf(encoder, type),
    },
  }
}

export const motion: Form = {
  write(value, { catalogue, old }) {
    const entries = entriesOf(catalogue, value)
    // A mover and a topoChanger work side by side.
    const isKept = (keyword: string): boolean =>
      keyword === 'FoamFile' || (['mover', 'topoChanger'].includes(keyword) && !entries.dynamicFvMesh)
    return {
      entries,
      removed: [...old.entries.keywords()].filter((keyword) => !isKept(keyword) && !(keyword in entries)),
    }
  },

  read(file, decoder) {
    const { parts } = motionOf(file, decoder.catalogue)
    const { owner, type, families } =
      parts.find((own) => own.type?.family === 'motionSolver') ?? parts.at(-1) ?? {}
    if (!type) return undefined
    const entries = new Entries([...owner!.dictionary!].filter(({ keyword }) => !OF_LAYOUT.includes(keyword)))
    if (type.family === 'topoChanger')
      return { topoChanger: decoder.typed(families!, { ...owner!, dictionary: entries }) }
    const selectors = ['type', 'motionSolver', 'solver']
      .map((key) => entries.exact(key))
      .filter((entry) => entry?.tokens)
    if (!type.keys.solidBodyMotionFunction)
      return {
        [type.family === 'dynamicFvMesh' ? type.family : 'motionSolver']: type.name,
        ...decoder.keys(type, entries, undefined, selectors),
      }
    const home = entries.exact(`${type.name}Coeffs`)?.dictionary ?? entries
    const nested = home.exact('solidBodyMotionFunction')
    const rest = new Entries(
      [...home].filter(
        (entry) => !selectors.includes(entry) && !['cellZone', 'select'].includes(entry.keyword),
      ),
    )
    const zone = home.exact('cellZone')
    return {
      motionSolver: type.name,
      ...(zone && { cellZone: decoder.loose(zone) }),
      ...decoder.typed(['solidBodyMotion'], nested?.dictionary ? nested : { keyword: '', dictionary: rest }),
    }
  },

  judge(validator, file) {
    for (const part of motionOf(file, validator.catalogue).parts) judgeMotion(validator, part)
  },
}
