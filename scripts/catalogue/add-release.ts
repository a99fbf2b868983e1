// Adds a release to the extracted facts, or refreshes it.
import fs from 'node:fs'
import { findRelease } from '../../src/releases/release'
import { DATA_FOLDER, DataError, loadData } from './data/load'
import { withRelease, writeExtracted, type Extracted } from './data/rows'
import { extract } from './extract/extract'

/** Extracts the facts of a source tree into the catalogue's data. Throws a `DataError`. */
export function addRelease(name: string, tree: string, folder: string = DATA_FOLDER): Extracted {
  const release = findRelease(name)
  if (release?.name !== name) throw new DataError(`${name} is no release. Name one as com-2512 or org-15.`)
  if (!fs.existsSync(`${tree}/src`))
    throw new DataError(`${tree} is no source tree of OpenFOAM: it has no src.`)
  const data = loadData(folder)
  const facts = extract(tree, release, data.families)
  if ([...facts.values()].every(({ size }) => size === 0))
    throw new DataError(`No types were found in ${tree}.`)
  const extracted = withRelease(data.extracted, name, facts)
  writeExtracted(`${folder}/extracted`, extracted)
  return extracted
}
