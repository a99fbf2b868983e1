// Plants single mistakes in a tutorial. Real OpenFOAM says which of them stop it, and the checker is asked the same.
import fs from 'node:fs'
import path from 'node:path'
import { checkCase } from '../../src/entries/case'
import { MUTATIONS } from './mutations'
import { filesBelow, OPTIONS, prepare, run, UTILITIES } from './tutorials'

const OF_SOLVER = /^(?:0|constant)\/(?:(?!polyMesh|triSurface|boundaryData|include)\w+\/)?[\w.]+$|^system\/(?:\w+\/)?(?:controlDict|fv\w+)$/
const LONGEST = 100_000
const TRIES_EACH = 20

const mutated = (original, { start, end, text }) => original.slice(0, start) + text + original.slice(end)

/** The files that may be changed: the solver's in the case that is ready, and the utilities' in the fresh one. */
function targets(folder, ran) {
  const ofSolver = filesBelow(`${folder}/ready`).filter(
    (file) => OF_SOLVER.test(file) && fs.statSync(`${folder}/ready/${file}`).size < LONGEST,
  )
  const ofUtilities = Object.entries(UTILITIES).flatMap(([name, program]) =>
    ran.includes(program) && fs.existsSync(`${folder}/fresh/system/${name}`) ? `system/${name}` : [],
  )
  return [...ofSolver.map((file) => ({ stage: 'ready', file })), ...ofUtilities.map((file) => ({ stage: 'fresh', file }))]
}

/** Some mutants of a tutorial, each with what OpenFOAM made of it. None if the tutorial cannot be run. */
export function mutantsOf(tutorial, folder, { count, random, ours, theirs }) {
  const ran = prepare(tutorial, folder)
  const pick = (list) => list[Math.floor(random() * list.length)]
  const files = ran ? targets(folder, ran) : []
  const mutants = []
  for (let tries = 0; ran && mutants.length < count && tries < TRIES_EACH * count; tries++) {
    const [kind, { stage, file }] = [pick(Object.keys(MUTATIONS)), pick(files)]
    const [text, name] = [fs.readFileSync(`${folder}/${stage}/${file}`, 'latin1'), path.basename(file)]
    const change = MUTATIONS[kind]({ text, pick, ours: ours.get(name) ?? [], theirs: theirs.get(name) ?? [] })
    if (!change || mutated(text, change) === text) continue
    const { stopped, said } = run(`${folder}/${stage}`, tutorial.solver, { file, text: mutated(text, change) })
    mutants.push({ kind, stage, file, ...change, stopped, said })
  }
  return mutants
}

const errorsIn = (dir) => checkCase(dir, OPTIONS).filter(({ severity }) => severity === 'error')

/** The errors of the two sound cases of a tutorial. */
export const soundErrors = (folder) => ['fresh', 'ready'].flatMap((stage) => errorsIn(`${folder}/${stage}`))

/** A mutant with the errors that it gets, and its change in words. */
export function judged(folder, mutant) {
  const { stage, file, start, end, text } = mutant
  const target = `${folder}/${stage}/${file}`
  const original = fs.readFileSync(target, 'latin1')
  const short = (own) => own.replace(/\s+/g, ' ').slice(0, 90)
  const before = original.slice(original.lastIndexOf('\n', start - 1) + 1, start).trimStart()
  const change = mutant.kind.startsWith('file') ? '' : short(`${before}‸${original.slice(start, end)}`) + ` → ${short(text)}`
  fs.writeFileSync(target, mutated(original, mutant), 'latin1')
  try {
    return { ...mutant, change, errors: errorsIn(`${folder}/${stage}`) }
  } finally {
    fs.writeFileSync(target, original, 'latin1')
  }
}
