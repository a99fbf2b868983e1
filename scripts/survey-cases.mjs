// Runs `check` and `info` over other people's cases, with no installation and no release given.
//
//   node scripts/survey-cases.mjs FOLDER [--show] [--warnings] [--package DIR]
//
// FOLDER holds a folder for each repository. So that no one author decides the figures, at most 12 cases of each are
// taken, chosen by a hash of their paths. Where a solver's log names the release, detection is tried with the logs
// hidden, and again with the results hidden too. `--package` names another build.
import { spawnSync } from 'node:child_process'
import { createHash } from 'node:crypto'
import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import { parseArgs } from 'node:util'
import fastGlob from 'fast-glob'

const MOST_OF_ONE = 12
const { values: flags, positionals } = parseArgs({
  allowPositionals: true,
  options: { show: { type: 'boolean' }, warnings: { type: 'boolean' }, package: { type: 'string' } },
})
const folder = path.resolve(positionals[0])
const dist = path.resolve(flags.package ?? `${import.meta.dirname}/..`, 'dist')
const { evaluateFile, formatDiagnostic } = await import(`${dist}/index.js`)
const { checkCase, openCase } = await import(`${dist}/case.js`)

const hash = (text) => createHash('sha1').update(text).digest('hex')
const repositories = fs
  .readdirSync(folder)
  .map((name) =>
    fastGlob
      .sync('**/system/controlDict', {
        cwd: `${folder}/${name}`,
        ignore: ['**/processor*/**'],
        followSymbolicLinks: false,
      })
      .map((file) => path.join(name, file, '../..'))
      .sort((a, b) => hash(a).localeCompare(hash(b)))
      .slice(0, MOST_OF_ONE),
  )
  .filter((cases) => cases.length > 0)

/** The release in the `Build` line of the logs of a case's solver, if they agree on one. */
function loggedRelease(dir) {
  const releases = fastGlob.sync('{log*,*.log,*.out}', { cwd: dir, absolute: true }).flatMap((file) => {
    const head = fs.readFileSync(file, 'latin1').slice(0, 4000)
    const build = /^Exec +: *\S*(?:(?<!To)Foam|foam\w*Run)\b/m.test(head) && /^Build +: (.*)/m.exec(head)?.[1]
    const [, com, org] = /(?:OPENFOAM=|^v)(\d{4})|^(\d+)-/.exec(build || '') ?? []
    return com >= 1912 ? `com-${com}` : org >= 7 ? `org-${org}` : []
  })
  return new Set(releases).size === 1 ? releases[0] : undefined
}

/** The release that is detected when only some of a case's files and folders are there. */
function detectedAmong(dir, keeps) {
  const view = fs.mkdtempSync(`${os.tmpdir()}/foamdict-survey-`)
  for (const name of fs.readdirSync(dir).filter(keeps)) fs.symlinkSync(`${dir}/${name}`, `${view}/${name}`)
  const { release } = openCase(view, { env: {} })
  fs.rmSync(view, { recursive: true })
  return release
}

const counts = new Map([['repositories', repositories.length]])
const count = (what, holds = true) => counts.set(what, (counts.get(what) ?? 0) + Number(holds))

for (const name of repositories.flat()) {
  const dir = `${folder}/${name}`
  const found = checkCase(dir, { env: {} })
  const [errors, warnings] = ['error', 'warning'].map((own) =>
    found.filter(({ severity }) => severity === own),
  )
  const info = spawnSync(process.execPath, [`${dist}/cli.cjs`, 'info', dir], { env: {}, encoding: 'utf8' })
  const control = evaluateFile(`${dir}/system/controlDict`, { env: {}, tolerant: true })
  count('cases')
  count('with an error from check', errors.length > 0)
  count('with a warning from check', warnings.length > 0)
  count('of which info prints nothing', info.stdout === '')
  count('of which info reports a fault', info.status !== 0)
  count(
    'whose controlDict does not evaluate',
    control.diagnostics.some(({ severity }) => severity === 'error'),
  )
  const notes = [...errors, ...(flags.warnings ? warnings : [])].map(
    (own) => formatDiagnostic(own).split('\n')[0],
  )
  if (info.status !== 0) notes.unshift(`info: ${info.stderr.split('\n')[0].replace(dir, '')}`)
  const logged = loggedRelease(dir)
  count('with a log that names a known release', logged !== undefined)
  const views = {
    'as they are': () => true,
    'without logs': (own) => !/^log|\.(?:log|out)$/.test(own),
    'without results too': (own) => /^(?:system|constant|0(?:[._]\D+)?)$/.test(own),
  }
  for (const [view, keeps] of logged ? Object.entries(views) : []) {
    const detected = detectedAmong(dir, keeps)
    count(`  detected exactly, ${view}`, detected === logged)
    if (detected !== logged) notes.unshift(`${view}: taken for ${detected}, and the log says ${logged}`)
  }
  if (flags.show && notes.length > 0)
    console.log([`${name}: ${info.stdout.split('\n')[0]}`, ...notes].join('\n  '))
}
for (const [what, number] of counts) console.log(`${String(number).padStart(5)} ${what}`)
