// The files in `fixtures/`.
import fs from 'node:fs'
import path from 'node:path'
import { filesBelow } from './tutorials'

const FIXTURES = path.resolve(import.meta.dirname, '../../fixtures')

/** The text of a file. */
export const fixture = (name: string) => fs.readFileSync(path.join(FIXTURES, name), 'utf8')

/** The texts of all files below a folder, by their paths within it. */
export const fixtureFolder = (folder: string) =>
  Object.fromEntries(
    filesBelow(path.join(FIXTURES, folder)).map((name) => [name, fixture(`${folder}/${name}`)]),
  )
