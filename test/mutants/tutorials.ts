// A release's tutorials, made small enough to be run a hundred times each.
import { spawnSync } from 'node:child_process'
import fs from 'node:fs'
import path from 'node:path'
import { gunzipSync } from 'node:zlib'
import { editFile } from '../../src/entries/index'
import { INSTALLATIONS } from '../support/installations'

export const TUTORIALS = '/usr/share/doc/openfoam-examples/examples'
export const OPTIONS = { release: 'com-1912', env: { WM_PROJECT_DIR: '/usr/share/openfoam' } } as const
const FUNCTIONS = path.join(import.meta.dirname, 'RunFunctions')
const MOST_KILOBYTES = 3_000_000
const MOST_CELLS_ALONG = 8

/** Where tutorials are, the environment in which they run, and how long one may take. */
export const DEBIAN = { folder: TUTORIALS, options: OPTIONS, seconds: 4 }

/** The same for the tutorials of another release, which must be among FOAMDICT_INSTALLATIONS. */
export function sourceOf({ release = OPTIONS.release, tutorials: folder = TUTORIALS }) {
  const { env } = INSTALLATIONS.find((own) => own.release === release)
  return { ...DEBIAN, folder, options: { release, env } }
}

/** The dictionaries of the utilities whose mutants are tried. */
export const UTILITIES = {
  blockMeshDict: 'blockMesh',
  snappyHexMeshDict: 'snappyHexMesh',
  surfaceFeatureExtractDict: 'surfaceFeatureExtract',
  topoSetDict: 'topoSet',
  setFieldsDict: 'setFields',
  decomposeParDict: 'decomposePar',
}

export const filesBelow = (folder) =>
  (fs.readdirSync(folder, { recursive: true }) as string[])
    .filter((name) => fs.statSync(path.join(folder, name), { throwIfNoEntry: false })?.isFile())
    .sort()

export const unzipped = (file) =>
  file.endsWith('.gz') ? gunzipSync(fs.readFileSync(file)) : fs.readFileSync(file)

/** The tutorials below a folder, each with its application. */
export function tutorials(source = DEBIAN) {
  const { folder } = source
  return filesBelow(folder)
    .filter((name) => /\/system\/controlDict(?:\.gz)?$/.test(name))
    .map((name) => ({
      source,
      name: path.dirname(path.dirname(name)),
      solver: /^application\s+(\w+)/m.exec(String(unzipped(`${folder}/${name}`)))?.[1],
    }))
}

function copy(tutorial, dir) {
  for (const file of filesBelow(tutorial)) {
    let content = unzipped(`${tutorial}/${file}`)
    if (String(content.subarray(0, 2)) === '#!')
      content = String(content).replace(/^\. .*Functions.*/gm, '. "$FUNCTIONS"')
    fs.mkdirSync(path.dirname(`${dir}/${file}`), { recursive: true })
    fs.writeFileSync(`${dir}/${file.replace(/\.gz$/, '')}`, content, { mode: 0o755 })
  }
}

function shrink(dir, isCoarse, options) {
  const settings = { stopAt: 'nextWrite', writeControl: 'timeStep', writeInterval: 2 }
  const set = (file, values) =>
    fs.existsSync(`${dir}/${file}`) &&
    editFile(
      `${dir}/${file}`,
      (own) => Object.entries(values).forEach(([key, value]) => own.set(key, value)),
      options,
    )
  set('system/controlDict', settings)
  const isSnapped = set('system/snappyHexMeshDict', { 'castellatedMeshControls/maxGlobalCells': 2000 })
  // An adjoint solver counts its own iterations, and starts when the primal one has ended.
  const optimisation = `${dir}/system/optimisationDict`
  if (fs.existsSync(optimisation))
    fs.writeFileSync(optimisation, fs.readFileSync(optimisation, 'utf8').replace(/(?<=\bnIters\s+)\d+/g, '2'))
  const blocks = `${dir}/system/blockMeshDict`
  if (!isCoarse || !fs.existsSync(blocks)) return
  const most = isSnapped ? 2 * MOST_CELLS_ALONG : MOST_CELLS_ALONG
  const coarse = (counts) => counts.replace(/(?<![\w$])\d+/g, (count) => Math.min(count, most))
  const text = fs.readFileSync(blocks, 'utf8')
  fs.writeFileSync(blocks, text.replace(/(?<=hex\s*\([^)]*\)\s*\w*\s*)\([^)]*\)/g, coarse))
}

/** Runs a copy of a case, with one file changed. Says which programs ran, and which stopped with what words. */
export function run(sound, solver, { file, text, snapshot = '' }, source = DEBIAN) {
  const [dir, record] = [`${sound}.trial`, `${sound}.record`]
  fs.rmSync(dir, { recursive: true, force: true })
  fs.cpSync(sound, dir, { recursive: true })
  if (file) fs.writeFileSync(`${dir}/${file}`, text, 'latin1')
  const steps = fs.existsSync(`${dir}/Allrun`)
    ? 'bash ./Allrun'
    : `[ -d constant/polyMesh -o -f constant/regionProperties ] || runApplication blockMesh; runApplication ${solver}`
  const names = { FUNCTIONS, SOLVER: solver, SOUND: sound, SNAPSHOT: snapshot, RECORD: record, PWD: dir }
  spawnSync(
    'timeout',
    [
      '-s',
      'KILL',
      String(source.seconds),
      'bash',
      '-c',
      `ulimit -v ${MOST_KILOBYTES} -c 0; . "$FUNCTIONS"; ${steps}`,
    ],
    {
      cwd: dir,
      env: { ...process.env, ...source.options.env, FOAM_TUTORIALS: source.folder, ...names },
      stdio: 'ignore',
    },
  )
  const [ran, failed, log] = ['ran', 'failed', 'log'].map((kind) => {
    const own = fs.existsSync(`${record}.${kind}`) ? fs.readFileSync(`${record}.${kind}`, 'utf8') : ''
    fs.rmSync(`${record}.${kind}`, { force: true })
    return own.trim()
  })
  fs.rmSync(dir, { recursive: true })
  const fatal = log.lastIndexOf('FOAM FATAL')
  const words =
    fatal < 0
      ? (/sigFpe::|sigSegv::|bad_alloc/.exec(log)?.[0] ?? log.slice(-200))
      : log.slice(fatal + 10, fatal + 330)
  return {
    ran: ran.split('\n'),
    stopped: failed || undefined,
    said: failed ? words.replace(/\s+/g, ' ') : undefined,
  }
}

/**
 * Makes two cases of a tutorial: `fresh`, as it comes, and `ready`, as its solver finds it, without scripts and the
 * dictionaries that have done their work. Returns the programs that it runs, or nothing if it fails or is slow.
 */
export function prepare({ name, solver }, folder, source = DEBIAN) {
  const [fresh, ready] = [`${folder}/fresh`, `${folder}/ready`]
  for (const isCoarse of [true, false]) {
    fs.rmSync(folder, { recursive: true, force: true })
    copy(`${source.folder}/${name}`, fresh)
    shrink(fresh, isCoarse, source.options)
    const { ran, stopped } = run(fresh, solver, { snapshot: ready }, source)
    if (stopped) continue
    if (!ran.includes(solver)) return undefined
    for (const file of filesBelow(ready))
      if (/^(?:All|log\.|0\.orig\/)|(?<!control|dynamicMesh|optimisation)Dict|\.orig$/.test(file))
        fs.rmSync(`${ready}/${file}`)
    fs.rmSync(`${ready}/0.orig`, { recursive: true, force: true })
    return run(ready, solver, {}, source).ran.includes(solver) ? ran : undefined
  }
  return undefined
}
