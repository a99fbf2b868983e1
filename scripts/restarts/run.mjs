// Converts the results of Debian's small tutorials each way, and restarts the solver from them.
// node scripts/restarts/run.mjs WORK_FOLDER [--half 0|1] [--only TEXT]
// The first steps of each tutorial are kept in the work folder, so that a second survey is quicker.
import { spawnSync } from 'node:child_process'
import fs from 'node:fs'
import path from 'node:path'
import { parseArgs } from 'node:util'
import { readField, readHeader, readList } from 'foamdict'
import { checkCase, openCase } from 'foamdict/case'
import { OPTIONS, prepare, shell, tutorials, twoSteps } from './tutorials.mjs'

const CLI = path.resolve(import.meta.dirname, '../../dist/cli.cjs')
const { positionals, values: flags } = parseArgs({
  allowPositionals: true,
  options: { half: { type: 'string' }, only: { type: 'string', default: '' } },
})
const work = path.resolve(positionals[0])
const counts = new Map()

function tally(what, where, holds, detail = '') {
  const [passed, all] = counts.get(what) ?? [0, 0]
  counts.set(what, [passed + Number(holds), all + 1])
  if (!holds) console.log(`not "${what}": ${where} ${detail}`)
}

function copyOf(dir, name) {
  const copy = path.join(path.dirname(dir), name)
  fs.rmSync(copy, { recursive: true, force: true })
  fs.cpSync(dir, copy, { recursive: true, verbatimSymlinks: true })
  return copy
}

/** The files of the latest time, in the case and in its ranks. */
function latestFiles(dir) {
  const time = openCase(dir, OPTIONS).times.at(-1)
  const isLatest = (name) => name.replace(/^processor\d+\//, '').startsWith(`${time}/`)
  return fs
    .readdirSync(dir, { recursive: true })
    .filter((name) => isLatest(name) && fs.statSync(`${dir}/${name}`).isFile())
}

/** The shell function that runs a program as the case's solver ran. */
const launcherOf = (dir) =>
  latestFiles(dir).some((name) => name.startsWith('processor')) ? 'runParallel' : 'runApplication'

/** Two more steps. Gives the numbers of the fields that they write, or nothing if the solver stops. */
function restart(dir) {
  twoSteps(dir, { startFrom: 'latestTime', writeFormat: 'binary' })
  if (!shell(`${launcherOf(dir)} $(getApplication)`, dir)) return undefined
  const fields = latestFiles(dir).filter((name) => !name.includes('/uniform/'))
  return fields.sort().flatMap((name) => numbersOf(`${dir}/${name}`)?.slice(0, 1) ?? [])
}

/** Every number in a field or a list; nothing for any other file. */
function numbersOf(file) {
  try {
    if (!/^(?:vol|surface|point)[A-Z]/.test(readHeader(file).class)) return [readList(file).values]
    const { internal, boundary } = readField(file, OPTIONS)
    return [internal, ...Object.values(boundary).flatMap(Object.values)].flatMap((own) =>
      own?.values?.length > 0 && ArrayBuffer.isView(own.values) ? [own.values] : [],
    )
  } catch {
    return undefined
  }
}

/** Lists that agree to a share of their largest number. OpenFOAM writes a list of equal values as one. */
function sameNumbers(a, b, share) {
  const same = (x, y) => {
    if (x.length < y.length) return same(y, x)
    const largest = x.reduce((most, value) => Math.max(most, Math.abs(value)), 0)
    return x.every((value, i) => Math.abs(value - y[i % y.length]) <= share * largest + 1e-300)
  }
  return a?.length === b.length && a.every((list, i) => same(list, b[i]))
}

function compareWithTool(where, source, ours, format) {
  const theirs = copyOf(source, 'theirs')
  twoSteps(theirs, { writeFormat: format, writePrecision: 17 })
  const { regions } = openCase(theirs, OPTIONS)
  const launchers = new Set(['runApplication', launcherOf(theirs)])
  for (const option of ['', ...regions.map((name) => `-region ${name}`)])
    for (const launcher of launchers) shell(`${launcher} foamFormatConvert -latestTime ${option}`, theirs)
  // foamFormatConvert gives particles new ids, and locates them anew.
  const names = latestFiles(source).filter((name) => !/\/(?:origId|origProcId|positions)$/.test(name))
  const compared = names.flatMap((name) => {
    const wanted = numbersOf(`${theirs}/${name}`)
    return wanted && readHeader(`${theirs}/${name}`).format === format
      ? [{ name, same: sameNumbers(numbersOf(`${ours}/${name}`), wanted, 1e-15) }]
      : []
  })
  for (const { name, same } of compared)
    tally('a file has the numbers that foamFormatConvert gives it', `${where} ${name}`, same)
}

function survey(name, source, format) {
  const where = `${name} to ${format}`
  const expected = restart(copyOf(source, 'plain'))
  if (!expected) return console.log(`left out, as OpenFOAM cannot restart it unconverted: ${where}`)
  const ours = copyOf(source, 'ours')
  const { status, stderr } = spawnSync(process.execPath, [CLI, 'convert', ours, '--format', format], {
    encoding: 'utf8',
  })
  tally(`converts to ${format}`, where, status === 0, stderr)
  tally(
    `no field has to be kept from ${format}`,
    where,
    !stderr.includes('format-kept'),
    stderr.match(/format-kept.*/)?.[0],
  )
  compareWithTool(where, source, ours, format)
  const found = restart(ours)
  tally(`restarts from ${format}`, where, found !== undefined)
  const isSame = sameNumbers(found, expected, 1e-6)
  tally(`comes to the same result from ${format}`, where, isSame)
  return isSame
}

/**
 * OpenFOAM rounds twice as it reads a number, so some are a last bit off, which a sensitive case makes much of.
 * With 17 digits it reads each one exactly, and then nothing but the conversion can make a difference.
 */
function surveyExactly(name, source) {
  const expected = restart(copyOf(source, 'plain'))
  if (!expected) return
  const converted = copyOf(source, 'ours')
  for (const args of [['ascii', '--precision', '17'], ['binary']]) {
    spawnSync(process.execPath, [CLI, 'convert', converted, '--format', ...args])
    const isSame = sameNumbers(restart(copyOf(converted, 'theirs')), expected, 0)
    tally(`of the others, comes to the very same through ${args.join(' ')}`, name, isSame)
  }
}

/** A finished run, with its first fields saved again unchanged, has nothing that lags or is wrong. */
function surveyCheck(name, source) {
  const before = checkCase(source, OPTIONS).filter(({ severity }) => severity === 'error')
  const dir = copyOf(source, 'checked')
  twoSteps(dir, { startFrom: 'latestTime' })
  const later = new Date(Date.now() + 60_000)
  for (const own of fs.readdirSync(dir, { recursive: true }))
    if (own.startsWith('0/')) fs.utimesSync(`${dir}/${own}`, later, later)
  const found = checkCase(dir, OPTIONS)
  const first = (own) =>
    own
      .slice(0, 3)
      .map(({ file, message }) => `${file}: ${message}`)
      .join('\n  ')
  const stale = found.filter(({ code }) => code === 'stale-field')
  const errors = [...before, ...found.filter(({ severity }) => severity === 'error')]
  tally('check finds no lag after 0 is saved again', name, stale.length === 0, first(stale))
  tally('check finds no error', name, errors.length === 0, first(errors))
}

for (const [i, name] of tutorials().entries()) {
  if (!name.includes(flags.only) || (flags.half !== undefined && i % 2 !== Number(flags.half))) continue
  const home = `${work}/${name.replaceAll('/', '+')}`
  if (!fs.existsSync(`${home}/prepared`)) {
    fs.rmSync(home, { recursive: true, force: true })
    const hasRun = ['ascii', 'binary'].every((format) => prepare(name, `${home}/${format}`, format))
    fs.writeFileSync(`${home}/prepared`, String(hasRun))
  }
  if (fs.readFileSync(`${home}/prepared`, 'utf8') !== 'true') continue
  const outcomes = [survey(name, `${home}/ascii`, 'binary'), survey(name, `${home}/binary`, 'ascii')]
  if (outcomes.includes(false)) surveyExactly(name, `${home}/binary`)
  surveyCheck(name, `${home}/ascii`)
  for (const own of ['plain', 'ours', 'theirs', 'checked'])
    fs.rmSync(`${home}/${own}`, { recursive: true, force: true })
}
for (const [what, [passed, all]] of counts) console.log(`${what}: ${passed} of ${all}`)
