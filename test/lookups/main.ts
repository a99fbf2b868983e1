// How many of a real solver's look-ups the catalogue knows, as docs/accuracy.md reports it.
// npm run lookups -- FOLDER [--release RELEASE --tutorials FOLDER] [--half tuned|aside] [--only TEXT] [--show]
// Another release than Debian's must be among FOAMDICT_INSTALLATIONS. FOLDER keeps each run, so a second call is quick.
import { createHash } from 'node:crypto'
import fs from 'node:fs'
import path from 'node:path'
import { parseArgs } from 'node:util'
import { prepare, sourceOf, tutorials } from '../mutants/tutorials'
import { compared, KINDS, lookedUp, needed } from './lookups'

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    release: { type: 'string' },
    tutorials: { type: 'string' },
    half: { type: 'string', default: 'tuned' },
    only: { type: 'string', default: '' },
    show: { type: 'boolean' },
  },
})
const source = { ...sourceOf(values), seconds: 8 }
const isAside = ({ name }) => createHash('sha1').update(path.basename(name)).digest()[0] % 2 === 1

/** What the solver of a tutorial looked up, now or in an earlier call. */
function recorded(tutorial, folder) {
  if (!fs.existsSync(`${folder}.json`)) {
    const runs = prepare(tutorial, folder, source)
    if (runs) fs.cpSync(`${folder}/ready`, `${folder}/ran`, { recursive: true })
    const asked = runs && lookedUp(`${folder}/ran`, tutorial.solver, source)
    for (const own of asked ? ['fresh', 'ran'] : ['']) fs.rmSync(`${folder}/${own}`, { recursive: true })
    fs.writeFileSync(`${folder}.json`, JSON.stringify(asked ?? null))
  }
  return JSON.parse(fs.readFileSync(`${folder}.json`, 'utf8'))
}

const sums = Object.fromEntries(KINDS.map((kind) => [kind, { asked: 0, unknown: 0, idle: 0 }]))
const solvers = []
for (const tutorial of tutorials(source)) {
  const { name, solver } = tutorial
  if (!solver || !name.includes(values.only) || isAside(tutorial) !== (values.half === 'aside')) continue
  const folder = path.resolve(positionals[0], name.replaceAll('/', '+'))
  const asked = recorded(tutorial, folder)
  const needs = asked && needed(`${folder}/ready`, solver, source)
  if (!needs) continue
  solvers.push(solver)
  for (const kind of KINDS) {
    const { unknown, idle } = compared(asked[kind], needs[kind])
    sums[kind].asked += asked[kind].length
    sums[kind].unknown += unknown.length
    sums[kind].idle += idle.length
    if (values.show && unknown.length + idle.length > 0)
      console.log(
        `${solver} ${path.basename(name)} ${kind}:`,
        ...unknown,
        ...idle.map((own) => `IDLE:${own}`),
      )
  }
}
console.log(`${solvers.length} tutorials of ${new Set(solvers).size} solvers`)
for (const [kind, { asked, unknown, idle }] of Object.entries(sums)) {
  const share = ((100 * (asked - unknown)) / asked).toFixed(1)
  console.log(
    `${kind}: ${asked - unknown} of ${asked} are known (${share}%); ${idle} needs were not looked up`,
  )
}
