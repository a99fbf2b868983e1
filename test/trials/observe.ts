// Lets a solver run a case, and notes what can be seen afterwards.
import { createHash } from 'node:crypto'
import fs from 'node:fs'
import { snapshot } from '../support/foamdict'
import { filesBelow } from '../support/tutorials'

const digest = (text) => createHash('sha1').update(text).digest('hex')
const CACHE = process.env.TRIALS_CACHE
const seen = new Map()

/** Whether a file has more than comments. */
const hasData = (file) => /^\s*[^#\s]/m.test(fs.readFileSync(file, 'latin1'))

async function watch(installation, { dir, application }) {
  const given = new Set(filesBelow(dir))
  const { log, stopped } = await installation.attempt([application], dir)
  const outputs = filesBelow(dir).filter((name) => !given.has(name) && hasData(`${dir}/${name}`))
  const inside = (name) => /internalField[^;]*/.exec(fs.readFileSync(`${dir}/${name}`, 'latin1'))?.[0] ?? ''
  const last = outputs.filter((name) => name.startsWith('0.02/'))
  return {
    log,
    stopped,
    outputs,
    fields: Object.fromEntries(last.map((name) => [name, digest(inside(name))])),
  }
}

async function remembering(key, work) {
  const file = CACHE && `${CACHE}/${key}.json`
  if (file && fs.existsSync(file)) return JSON.parse(fs.readFileSync(file, 'utf8'))
  const run = await work()
  if (file) fs.writeFileSync(file, JSON.stringify(run))
  return run
}

/** Cases with the same files are run once; with `TRIALS_CACHE=FOLDER`, once for good. */
export function observe(installation, foamCase) {
  const key = digest(installation.release + JSON.stringify(snapshot(foamCase.dir)))
  if (!seen.has(key))
    seen.set(
      key,
      remembering(key, () => watch(installation, foamCase)),
    )
  return seen.get(key)
}
