// Which cells or faces an option or a function object acts on. Typed code may say it in any release's words.
import type { CatalogueType } from '../../catalogue/model'
import type { Loose } from '../names'
import { take, type Step } from './step'

/** The keys that say how the selection is made. */
const MODE_KEYS = ['selectionMode', 'select', 'regionType']
/** The keys that hold a selection, with the mode that each stands for. */
const CELL_KEYS = { cellZone: 'cellZone', cellZones: 'cellZone', cellSet: 'cellSet', points: 'points' }
const FACE_KEYS = {
  patch: 'patch',
  patches: 'patches',
  faceZone: 'faceZone',
  sampledSurface: 'sampledSurface',
  sampledSurfaceDict: 'sampledSurface',
}

const modeOf = (spec: Loose, holders: Readonly<Record<string, string>>): unknown =>
  MODE_KEYS.map((key) => spec[key]).find(Boolean) ??
  Object.entries(holders).find(([key]) => spec[key] !== undefined)?.[1]

/** The key by which a type chooses among ways to select cells, if it has one. */
function cellModeKey({ keys }: CatalogueType): string | undefined {
  return MODE_KEYS.find((key) => keys[key]?.options?.includes('all'))
}

/** With no selection, all cells are meant. */
export const spellCells: Step = (type, spec) => {
  const { keys, oneOf = [] } = type
  const modeKey = cellModeKey(type)
  const needsZone = keys.cellZone?.required === true || oneOf.some((group) => group.includes('cellZone'))
  const isNative = MODE_KEYS.some(
    (key) => spec[key] !== undefined && (key === modeKey || keys[modeKey!]?.aliases?.includes(key)),
  )
  if (isNative || MODE_KEYS.some((key) => keys[key]?.options && key !== modeKey)) return
  const isAll = spec.cellZone === 'all' && spec.selectionMode !== 'cellZone'
  const mode = isAll ? 'all' : (modeOf(spec, CELL_KEYS) ?? 'all')
  if (typeof mode !== 'string' || (mode !== 'all' && !modeKey && !keys.cellZone)) return
  if (spec.regionType !== undefined && mode !== 'all') spec[mode] ??= take(spec, 'name')
  if (isAll) delete spec.cellZone
  take(spec, ...MODE_KEYS)
  if (modeKey === 'regionType') {
    const name = take(spec, mode)
    if (mode !== 'all')
      Object.assign(spec, { regionType: mode }, keys.regionType.options!.includes(mode) && { name })
  } else if (modeKey) {
    if (keys[modeKey].required || mode !== 'all') spec[modeKey] = mode
  } else if (mode === 'all') {
    if (needsZone && keys.select) spec.cellZone = 'all'
  } else if (spec[mode] === undefined) spec.selectionMode = mode
}

/** A patch, several, a zone or a sampled surface. */
export const spellFaces: Step = ({ keys }, spec, name) => {
  const given = modeOf(spec, FACE_KEYS)
  if (typeof given !== 'string' || !Object.hasOwn(FACE_KEYS, given) || (keys.regionType && spec.regionType))
    return
  take(spec, ...MODE_KEYS)
  if (given === 'sampledSurface') {
    spec[keys.sampledSurface ? 'sampledSurface' : 'sampledSurfaceDict'] = take(
      spec,
      'sampledSurface',
      'sampledSurfaceDict',
    )
    const label = take(spec, 'name') ?? name
    return void Object.assign(
      spec,
      keys.regionType ? { regionType: given, name: label } : keys.select && { select: given },
    )
  }
  const named = take(spec, 'names', given, 'name')
  const chosen = Array.isArray(named) && named.length === 1 ? named[0] : named
  const one = given === 'patches' ? 'patch' : given
  // A release that takes only one has no key for several, and so refuses them.
  const [mode, key] = !Array.isArray(chosen)
    ? [one, 'name']
    : one === 'patch'
      ? ['patches', 'names']
      : ['faceZones', 'names']
  if (keys.regionType) Object.assign(spec, { regionType: one, [keys[key] ? key : mode]: chosen })
  else Object.assign(spec, keys.select && { select: mode }, { [mode]: chosen })
}
