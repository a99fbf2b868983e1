// An `internalField` that openfoam.org 14 works out on the mesh: a default value, and others in some zones.
import { foamError, locating } from '../diagnostics/error'
import { didYouMean } from '../diagnostics/suggest'
import { internalFunction, internalOf, notComputed, type FieldKind, type FieldValues } from '../fields/field'
import { repeated } from '../fields/list'
import type { ValueType } from '../values/compound-list'
import { Dictionary } from '../values/dictionary'
import { readQuantity } from '../values/dimensions'
import { TokenReader } from '../values/reader'
import type { Mesh } from './mesh'
import { ZONE_SHAPES } from './zone-shapes'

function valueOf(dictionary: Dictionary, keyword: string, type: ValueType): Float64Array {
  const { tokens = [], at } = dictionary.require(keyword)
  return locating(at ?? dictionary.context.file, () => {
    const reader = new TokenReader(tokens)
    const { components } = readQuantity(reader, type, dictionary.context.release)
    reader.end()
    return Float64Array.from(components)
  })
}

const everyCell = ({ cellCount }: Mesh): number[] => Array.from({ length: cellCount }, (_, cell) => cell)

function namedCells(mesh: Mesh, name: string, user: Dictionary): number[] {
  const zone = mesh.cellZones.find((own) => own.name === name)
  if (zone) return [...zone.labels]
  if (name === 'all') return everyCell(mesh)
  const names = mesh.cellZones.map((own) => own.name)
  const message = `The mesh has no cell zone ${name}.${didYouMean(name, names)}`
  throw foamError('missing-entry', message, user.root.at ?? user.context.file)
}

/** The cells of each generator in a dictionary. A bare name is a zone of the mesh. */
function cellsOfEach(zones: Dictionary, mesh: Mesh): number[] {
  return [...zones.entries].flatMap((entry) =>
    entry.dictionary?.exact('type')
      ? cellsOf(new Dictionary(entry, zones.context), mesh)
      : namedCells(mesh, entry.keyword, zones),
  )
}

/** The cells that a volume chooses from: all, or those of its `zone` or `zones`. */
function candidates(zone: Dictionary, mesh: Mesh): number[] {
  if (zone.has('zones')) return cellsOfEach(zone.getDictionary('zones'), mesh)
  if (zone.find('zone')?.dictionary) return cellsOf(zone.getDictionary('zone'), mesh)
  return zone.has('zone') ? namedCells(mesh, zone.getString('zone'), zone) : everyCell(mesh)
}

function cellsOf(zone: Dictionary, mesh: Mesh): number[] {
  const type = zone.getString('type')
  if (type === 'lookup') return namedCells(mesh, zone.getString('name', zone.root.keyword), zone)
  const contains = ZONE_SHAPES.get(type)?.(zone)
  if (!contains || zone.getString('zoneType', 'cell') !== 'cell') throw notComputed(zone)
  const isInside = zone.getString('select', 'inside') !== 'outside'
  const centres = mesh.cellCentres()
  return candidates(zone, mesh).filter(
    (cell) => contains([centres[3 * cell], centres[3 * cell + 1], centres[3 * cell + 2]]) === isInside,
  )
}

/** The values inside the mesh, zonal ones too. Only those need the mesh; a later zone overrides an earlier one. */
export function internalOn(field: Dictionary, kind: FieldKind, meshOf: () => Mesh): FieldValues {
  const zonal = internalFunction(field)
  if (zonal?.get('type') !== 'zonal' || kind.geometry !== 'vol') return internalOf(field, kind)
  const { type } = kind
  const fallback = valueOf(zonal, 'defaultValue', type)
  const zones = zonal.getDictionary('zones')
  if (zones.entries.size === 0) return { type, uniform: true, values: fallback }
  const mesh = meshOf()
  const values = repeated(fallback, mesh.cellCount)
  for (const name of zones.keys()) {
    const zone = zones.getDictionary([name])
    const value = valueOf(zone, 'value', type)
    for (const cell of cellsOf(zone, mesh)) values.set(value, cell * value.length)
  }
  return { type, uniform: false, values }
}
