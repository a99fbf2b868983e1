// A field by its path, with the mesh around it for when its values depend on that.
import { basename, dirname } from 'pathe'
import { openData, type DataFile, type ReadOptions } from '../fields/data-file'
import { fieldOf, type Field } from '../fields/field'
import { isTimeName } from '../fields/times'
import { readMesh, type Mesh } from './mesh'
import { internalOn } from './zonal'

/** `0.orig` stands for the time 0. */
const timeOfFolder = (folder: string): string => basename(folder).replace(/\.orig$/, '')

const isInstance = (folder: string): boolean =>
  isTimeName(timeOfFolder(folder)) || basename(folder) === 'constant'

/** The mesh of `CASE/TIME/FIELD` or `CASE/TIME/REGION/FIELD`. A rank's own folder counts as a case. */
function meshAround({ settings }: DataFile, options: ReadOptions): Mesh {
  const folder = dirname(settings.path!)
  const region = !isInstance(folder) && isInstance(dirname(folder)) ? basename(folder) : undefined
  const instance = region ? dirname(folder) : folder
  if (!isInstance(instance)) return readMesh(settings.caseDir ?? folder, options)
  return readMesh(dirname(instance), { ...options, region, time: timeOfFolder(instance) })
}

/** Reads a field: ascii or binary, gzipped or not, with its macros and includes. Throws a `FoamError`. */
export function readField(file: string, options: ReadOptions = {}): Field {
  const data = openData(file, options)
  return fieldOf(data, options, (field, kind) => internalOn(field, kind, () => meshAround(data, options)))
}
