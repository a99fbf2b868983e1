// Plants single mistakes in a tutorial. Real OpenFOAM says which of them stop it, and the checker is asked the same.
import fs from 'node:fs'
import path from 'node:path'
import { checkCase } from '../../src/entries/case'
import { MUTATIONS } from './mutations'
import { DEBIAN, filesBelow, prepare, run, UTILITIES } from './tutorials'

const OF_SOLVER =
  /^(?:0|constant)\/(?:(?!polyMesh|triSurface|boundaryData|include)\w+\/)?[\w.]+$|^system\/(?:\w+\/)?(?:controlDict|fv\w+)$/
/** Debian's OpenFOAM stops where others go on: it has no scotch, and cannot compile. */
const OF_THIS_BUILD = /dummy \w+Decomp|administrator rights|wmake/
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
  return [
    ...ofSolver.map((file) => ({ stage: 'ready', file })),
    ...ofUtilities.map((file) => ({ stage: 'fresh', file })),
  ]
}

/** Some mutants of a tutorial, each with what OpenFOAM made of it. Those that do not end in time are left out. None if the tutorial cannot be run. */
export function mutantsOf(tutorial, folder, { count, random, ours, theirs }) {
  const ran = prepare(tutorial, folder, tutorial.source)
  const pick = (list) => list[Math.floor(random() * list.length)]
  const files = ran ? targets(folder, ran) : []
  const mutants = []
  for (let tries = 0; ran && mutants.length < count && tries < TRIES_EACH * count; tries++) {
    const [kind, { stage, file }] = [pick(Object.keys(MUTATIONS)), pick(files)]
    const [text, name] = [fs.readFileSync(`${folder}/${stage}/${file}`, 'latin1'), path.basename(file)]
    const change = MUTATIONS[kind]({ text, pick, ours: ours.get(name) ?? [], theirs: theirs.get(name) ?? [] })
    if (!change || mutated(text, change) === text) continue
    const {
      stopped,
      said,
      ran: done,
    } = run(`${folder}/${stage}`, tutorial.solver, { file, text: mutated(text, change) }, tutorial.source)
    if (!stopped ? !done.includes(tutorial.solver) : OF_THIS_BUILD.test(said)) continue
    mutants.push({ kind, stage, file, ...change, stopped, said })
  }
  return mutants
}

/** The solver is named, since it is the one that ran, whatever has become of controlDict. */
const errorsIn = (dir, { solver: application, source = DEBIAN }) =>
  checkCase(dir, { ...source.options, application }).filter(({ severity }) => severity === 'error')

/** The errors of the two sound cases of a tutorial. */
export const soundErrors = (tutorial, folder) =>
  ['fresh', 'ready'].flatMap((stage) => errorsIn(`${folder}/${stage}`, tutorial))

/** A mutant with the errors that it gets, and its change in words. */
export function judged(tutorial, folder, mutant) {
  const { stage, file, start, end, text } = mutant
  const target = `${folder}/${stage}/${file}`
  const original = fs.readFileSync(target, 'latin1')
  const short = (own) => own.replace(/\s+/g, ' ').slice(0, 90)
  const before = original.slice(original.lastIndexOf('\n', start - 1) + 1, start).trimStart()
  const change = mutant.kind.startsWith('file')
    ? ''
    : short(`${before}‸${original.slice(start, end)}`) + ` → ${short(text)}`
  fs.writeFileSync(target, mutated(original, mutant), 'latin1')
  try {
    return { ...mutant, change, errors: errorsIn(`${folder}/${stage}`, tutorial) }
  } finally {
    fs.writeFileSync(target, original, 'latin1')
  }
}
