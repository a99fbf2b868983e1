import fs from 'node:fs'
import path from 'node:path'
import { gunzipSync } from 'node:zlib'
import { DEBIAN_TUTORIALS, scratchFolder } from './programs'

/** Every file below a folder, relative to it. */
export function filesBelow(folder: string) {
  const names = fs.readdirSync(folder, { recursive: true }) as string[]
  return names
    .filter((name) => fs.statSync(path.join(folder, name), { throwIfNoEntry: false })?.isFile())
    .sort()
}

/** A scratch copy of one of Debian's tutorials, unzipped, with `0.orig` as `0`. */
export function copyTutorial(name: string) {
  const source = path.join(DEBIAN_TUTORIALS, name)
  const read = (file: string) => {
    const bytes = fs.readFileSync(path.join(source, file))
    return [
      file.replace(/\.gz$/, '').replace(/^0\.orig/, '0'),
      file.endsWith('.gz') ? gunzipSync(bytes) : bytes,
    ]
  }
  return scratchFolder(
    Object.fromEntries(
      filesBelow(source)
        .filter((file) => !/\.orig$/.test(file))
        .map(read),
    ),
  )
}

export { seeded } from './seeded'
