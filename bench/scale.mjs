// How every command and view grows with the patches, function objects, time folders and edits of a case.
// SCALE='patches: set' picks rows by a regular expression, and VERBOSE=1 shows each.
import fs from 'node:fs'
import { evaluateFile } from 'foamdict'
import { grownCase } from './scale-cases.mjs'
import {
  COMMANDS,
  COMMANDS_FOR_EACH,
  ON_RANKS,
  REQUESTS,
  TARGETS,
  VIEWS,
  VIEWS_FOR_EACH,
} from './scale-work.mjs'
import { CLI, ms, ROOT, row, run, SCRATCH, short } from './support.mjs'

const COUNTS = [50, 500, 5000]
const MOST_GROWTH = 12
const MOST_CHECKS = 5
/** Noise only adds time, so a figure is the least of its runs. One that misses its goal gets up to this many. */
const RUNS = 3
const WANTED = new RegExp(process.env.SCALE ?? '')

// Each process gets a clock: the milliseconds for which its main thread has run, however busy the machine is.
const [CLOCK, SPENT] = [`${SCRATCH}/clock.cjs`, `${SCRATCH}/spent`]
fs.writeFileSync(
  CLOCK,
  `const fs = require('fs')
  globalThis.spent = () => fs.readFileSync('/proc/self/schedstat', 'utf8').split(' ')[0] / 1e6
  process.on('exit', () => fs.writeFileSync(${JSON.stringify(SPENT)}, String(spent())))`,
)

/** Makes a copy of a folder be as the folder is. Links will do, since a save puts new files in the place of the old. */
function restore(original, copy) {
  fs.mkdirSync(copy, { recursive: true })
  const wanted = new Map(fs.readdirSync(original, { withFileTypes: true }).map((own) => [own.name, own]))
  for (const name of fs.readdirSync(copy))
    if (!wanted.has(name)) fs.rmSync(`${copy}/${name}`, { recursive: true })
  for (const [name, own] of wanted) {
    const [from, to] = [`${original}/${name}`, `${copy}/${name}`]
    if (own.isDirectory()) restore(from, to)
    else if (fs.statSync(from).ino !== fs.statSync(to, { throwIfNoEntry: false })?.ino) {
      fs.rmSync(to, { force: true })
      fs.linkSync(from, to)
    }
  }
}

/** Runs Node in a fresh copy of a case. Gives the milliseconds of the process, and its output. */
function inCopy(original, argsFor) {
  const dir = `${original}-copy`
  restore(original, dir)
  const output = run(process.execPath, ['--require', CLOCK, ...argsFor(dir)], dir)
  fs.rmSync(`${dir}-clone`, { recursive: true, force: true })
  return { whole: Number(fs.readFileSync(SPENT, 'utf8')), output }
}

/** The measures of an axis by name. Each takes a case and its count, and gives the time of the process and of the work. */
function measuresOf(axis) {
  const command = (argsFor) => (dir, count) => {
    const { whole } = inCopy(dir, () => [CLI, ...argsFor(count, dir)])
    return { whole, work: whole }
  }
  const view = (name) => (dir, count) => {
    const { whole, output } = inCopy(dir, (copy) => [
      `${ROOT}/bench/scale-view.mjs`,
      axis,
      name,
      copy,
      String(count),
    ])
    return { whole, work: Number(output) }
  }
  const target = TARGETS[axis]
  const once = Object.entries(target ? COMMANDS : {}).map(([name, args]) => [
    name,
    (_, dir) => args({ ...target, json: `${dir}.json` }),
  ])
  const commands = [...once, ...Object.entries(COMMANDS_FOR_EACH[axis] ?? {})]
  const views = Object.keys({ ...(target && { ...VIEWS, ...REQUESTS }), ...VIEWS_FOR_EACH[axis] })
  return [
    ...commands.map(([name, argsFor]) => [`foamdict ${name}`, command(argsFor)]),
    ...views.map((name) => [name, view(name)]),
  ].filter(([name]) => axis !== 'decomposed patches' || ON_RANKS.includes(name))
}

/** The times of a measure at each count, its larger step, and how many checks it takes at the middle count. */
function figuresOf(measure, dirs, check) {
  const least = COUNTS.map(() => ({ whole: Infinity, work: Infinity }))
  for (let round = 1; ; round++) {
    for (const [i, count] of COUNTS.entries()) {
      const { whole, work } = measure(dirs[i], count)
      least[i] = { whole: Math.min(whole, least[i].whole), work: Math.min(work, least[i].work) }
    }
    const times = least.map(({ work }) => work)
    const growth = Math.max(times[1] / times[0], times[2] / times[1])
    const checks = check ? least[1].whole / check : 0
    // No noise explains twice the goal, and such a run is a long one.
    if (round === RUNS || growth > 2 * MOST_GROWTH || (growth <= MOST_GROWTH && checks <= MOST_CHECKS))
      return { times, whole: least[1].whole, growth, checks }
  }
}

/** The results that miss a goal, or else the one that comes nearest to it. */
function worst(results, figure, most) {
  const sorted = results.toSorted((a, b) => b[figure] - a[figure])
  return sorted.filter((result, i) => i === 0 || result[figure] > most)
}

for (const axis of ['patches', 'functions', 'times', 'edits', 'decomposed patches']) {
  const all = measuresOf(axis)
  const measures = all.filter(([name]) => WANTED.test(`${axis}: ${name}`))
  if (measures.length === 0) continue
  const dirs = COUNTS.map((count) => grownCase(axis, count))
  for (const dir of TARGETS[axis] ? dirs : [])
    fs.writeFileSync(`${dir}.json`, JSON.stringify(evaluateFile(`${dir}/${TARGETS[axis].file}`)))
  const checking = () => new Map(all).get('foamdict check')(dirs[1], COUNTS[1]).whole
  const check = axis.endsWith('patches') ? Math.min(...Array.from({ length: RUNS }, checking)) : undefined

  const results = measures.map(([name, measure]) => {
    const figures = figuresOf(measure, dirs, check)
    const { times, growth, checks } = figures
    if (process.env.VERBOSE)
      console.error(
        `${axis}: ${name}: ${times.map(ms).join(', ')}; ${short(growth)}× a step${check ? `, ${short(checks)} checks` : ''}`,
      )
    return { name, ...figures }
  })
  for (const { name, times, growth } of worst(results, 'growth', MOST_GROWTH)) {
    const beside = `50 and 500, ${ms(times[0])} and ${ms(times[1])}`
    row(`5,000 ${axis}, steepest of ${results.length}: ${name}`, ms(times[2]), beside, growth, {
      most: MOST_GROWTH,
    })
  }
  for (const { name, whole, checks } of check ? worst(results, 'checks', MOST_CHECKS) : [])
    row(`500 ${axis}, slowest of ${results.length}: ${name}`, ms(whole), `\`check\`, ${ms(check)}`, checks, {
      most: MOST_CHECKS,
    })
}
