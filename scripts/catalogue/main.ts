// npm run catalogue -- RELEASE SOURCE_TREE
import { resolve } from 'node:path'
import { addRelease } from './add-release'
import { DataError } from './data/load'
import { factsOf } from './data/rows'

const [release, tree, ...more] = process.argv.slice(2)
try {
  if (!tree || more.length > 0) throw new DataError('Usage: npm run catalogue -- RELEASE SOURCE_TREE')
  // npm runs scripts in the project's root, and says where it was called.
  const extracted = addRelease(release, resolve(process.env.INIT_CWD ?? '', tree))
  for (const [family, types] of factsOf(extracted, release)) {
    const count = [...types.values()].filter(({ abstract }) => !abstract).length
    if (count > 0) console.log(`${String(count).padStart(4)} ${family}`)
  }
} catch (error) {
  if (!(error instanceof DataError)) throw error
  console.error(error.message)
  process.exitCode = 1
}
