import fs from 'node:fs'
import { DATA_FOLDER } from '../../scripts/catalogue/data/load'
import { ROOT } from '../support/foamdict'
import { scratchFolder } from '../support/programs'

export const SOURCE_TREE = `${ROOT}/fixtures/source-tree`

/** A scratch copy of a folder, with some files added or replaced. */
export function copyOf(folder, files = {}) {
  const dir = scratchFolder({})
  fs.cpSync(folder, dir, { recursive: true })
  for (const [name, text] of Object.entries(files)) fs.writeFileSync(`${dir}/${name}`, text)
  return dir
}

/** A scratch copy of the catalogue's data, with some files added or replaced. */
export const dataWith = (files) => copyOf(`${ROOT}/${DATA_FOLDER}`, files)

/** The same with nothing extracted yet. */
export function emptyData(files) {
  const dir = dataWith(files)
  fs.rmSync(`${dir}/extracted`, { recursive: true })
  fs.mkdirSync(`${dir}/extracted`)
  fs.writeFileSync(`${dir}/extracted/releases.json`, '[]')
  return dir
}
