// Debian's small tutorials, each run for two steps by its own script.
import { spawnSync } from 'node:child_process'
import fs from 'node:fs'
import path from 'node:path'
import { gunzipSync } from 'node:zlib'
import { editFile, evaluateFile } from 'foamdict'

const TUTORIALS = '/usr/share/doc/openfoam-examples/examples'
/** A tutorial is small if it is meshed and has taken its steps within this many seconds. */
const SECONDS = 20
const MESHERS = /^(?:snappyHexMesh|foamy\w+)Dict/
export const OPTIONS = { release: 'com-1912', env: { WM_PROJECT_DIR: '/usr/share/openfoam' } }

const ENV = {
  ...process.env,
  ...OPTIONS.env,
  FOAM_TUTORIALS: TUTORIALS,
  ...(process.getuid() === 0 && { OMPI_ALLOW_RUN_AS_ROOT: '1', OMPI_ALLOW_RUN_AS_ROOT_CONFIRM: '1' }),
}

/** Runs a shell command in a case, and says whether it ended well and in time. */
export function shell(command, cwd, seconds = 5 * SECONDS) {
  const script = `. ${import.meta.dirname}/RunFunctions; ${command}`
  const options = { cwd, env: { ...ENV, PWD: cwd }, stdio: 'ignore' }
  return spawnSync('timeout', ['-k', '2', String(seconds), 'bash', '-c', script], options).status === 0
}

/** The tutorials that need no mesher but blockMesh. */
export function tutorials() {
  const names = fs.readdirSync(TUTORIALS, { recursive: true }).sort()
  return names
    .filter((name) => /\/system\/controlDict(?:\.gz)?$/.test(name))
    .map((name) => path.dirname(path.dirname(name)))
    .filter((name) => !fs.readdirSync(`${TUTORIALS}/${name}/system`).some((file) => MESHERS.test(file)))
}

function copy(name, dir) {
  for (const file of fs.readdirSync(`${TUTORIALS}/${name}`, { recursive: true })) {
    const source = `${TUTORIALS}/${name}/${file}`
    if (!fs.statSync(source, { throwIfNoEntry: false })?.isFile()) continue
    let content = file.endsWith('.gz') ? gunzipSync(fs.readFileSync(source)) : fs.readFileSync(source)
    if (content.subarray(0, 2).toString() === '#!')
      content = String(content).replace(/^\. .*Functions.*/gm, `. ${import.meta.dirname}/RunFunctions`)
    fs.mkdirSync(path.dirname(`${dir}/${file}`), { recursive: true })
    fs.writeFileSync(`${dir}/${file.replace(/\.gz$/, '')}`, content, { mode: 0o755 })
  }
}

/** Debian's OpenFOAM has no scotch, and two ranks show as much as eight. */
function twoRanks(dir) {
  const settings = fs
    .readdirSync(dir, { recursive: true })
    .filter((name) => name.endsWith('/decomposeParDict'))
  const halves = { n: [2, 1, 1], delta: 0.001 }
  for (const name of settings)
    editFile(
      `${dir}/${name}`,
      (own) =>
        own
          .set('numberOfSubdomains', 2)
          .set('method', 'simple')
          .set('simpleCoeffs', halves)
          .remove('regions'),
      OPTIONS,
    )
}

/** Makes the solver of a case write after two steps, and stop. */
export function twoSteps(dir, settings) {
  const all = { stopAt: 'nextWrite', writeControl: 'timeStep', writeInterval: 2, purgeWrite: 0, ...settings }
  editFile(
    `${dir}/system/controlDict`,
    (control) => Object.entries(all).forEach(([keyword, value]) => control.set(keyword, value)),
    OPTIONS,
  )
}

/** Runs a tutorial in a new folder. Returns whether its solver came to an end. */
export function prepare(name, dir, writeFormat) {
  copy(name, dir)
  let application
  try {
    twoRanks(dir)
    twoSteps(dir, { writeFormat, writeCompression: 'off' })
    application = evaluateFile(`${dir}/system/controlDict`, OPTIONS).getString('application')
  } catch {
    return false
  }
  const hasScript = fs.existsSync(`${dir}/Allrun`)
  shell(hasScript ? 'bash ./Allrun' : `runApplication blockMesh; runApplication ${application}`, dir, SECONDS)
  const log = `${dir}/log.${application}`
  return /Foam$/.test(application) && fs.existsSync(log) && /^End/m.test(fs.readFileSync(log, 'utf8'))
}
