// How many planted mistakes the checker finds, as docs/accuracy.md reports it.
// npm run mutants -- FOLDER [--half tuned|aside] [--skip N] [--each N] [--seed N] [--other TUTORIALS]...
//   [--release RELEASE --tutorials FOLDER] [--only SOLVER]... [--show]
// FOLDER keeps what OpenFOAM made of each mutant, so a second call only asks the checker, and one that is stopped goes on.
import { createHash } from 'node:crypto'
import fs from 'node:fs'
import path from 'node:path'
import { parseArgs } from 'node:util'
import { seeded } from '../support/seeded'
import { judged, mutantsOf, soundErrors } from './mutants'
import { donorsIn } from './mutations'
import { sourceOf, tutorials } from './tutorials'

const SOLVERS =
  `icoFoam nonNewtonianIcoFoam pisoFoam pimpleFoam simpleFoam porousSimpleFoam SRFSimpleFoam SRFPimpleFoam
  potentialFoam laplacianFoam scalarTransportFoam rhoSimpleFoam rhoPorousSimpleFoam rhoPimpleFoam rhoCentralFoam sonicFoam
  sonicLiquidFoam buoyantSimpleFoam buoyantPimpleFoam buoyantBoussinesqSimpleFoam buoyantBoussinesqPimpleFoam
  chtMultiRegionFoam chtMultiRegionSimpleFoam interFoam interIsoFoam compressibleInterFoam multiphaseInterFoam
  twoLiquidMixingFoam potentialFreeSurfaceFoam reactingFoam reactingParcelFoam sprayFoam MPPICFoam
  icoUncoupledKinematicParcelFoam moveDynamicMesh driftFluxFoam twoPhaseEulerFoam reactingTwoPhaseEulerFoam
  reactingMultiphaseEulerFoam adjointOptimisationFoam overPimpleDyMFoam`.split(/\s+/)
const MOST_OF_ONE_SOLVER = 4

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    half: { type: 'string', default: 'tuned' },
    // The first tutorials of each solver are passed over, for a set that has not been used yet.
    skip: { type: 'string', default: '0' },
    each: { type: 'string', default: '40' },
    seed: { type: 'string', default: '1' },
    other: { type: 'string', multiple: true, default: [] },
    // Of another release only the tutorials are taken that Debian's lacks.
    release: { type: 'string' },
    tutorials: { type: 'string' },
    only: { type: 'string', multiple: true },
    show: { type: 'boolean' },
  },
})
const hashOf = (text) => createHash('sha1').update(text).digest().readUInt32BE()
let donors

/** What OpenFOAM made of a tutorial's mutants, now or in an earlier call. */
function recorded(tutorial, folder) {
  if (!fs.existsSync(`${folder}.json`)) {
    donors ??= { ours: donorsIn([tutorial.source.folder]), theirs: donorsIn(values.other) }
    const random = seeded(hashOf(tutorial.name) + Number(values.seed))
    const mutants = mutantsOf(tutorial, folder, { count: Number(values.each), random, ...donors })
    fs.writeFileSync(`${folder}.json`, JSON.stringify(mutants))
  }
  return JSON.parse(fs.readFileSync(`${folder}.json`, 'utf8'))
}

// A solver's tutorials go to the two halves in turn.
const older = new Set(values.release ? tutorials().map(({ name }) => path.basename(name)) : [])
const all = tutorials(sourceOf(values))
  .filter(({ name }) => !older.has(path.basename(name)))
  .sort((a, b) => hashOf(a.name) - hashOf(b.name))
const results = []
for (const solver of values.only ?? SOLVERS) {
  const own = all.filter((tutorial) => tutorial.solver === solver)
  const half = own.filter((_, i) => (i + hashOf(solver)) % 2 === Number(values.half === 'aside'))
  let taken = -Number(values.skip)
  for (const tutorial of half) {
    const folder = path.resolve(positionals[0], tutorial.name.replaceAll('/', '+'))
    const mutants = taken < MOST_OF_ONE_SOLVER ? recorded(tutorial, folder) : []
    if (mutants.length === 0 || taken++ < 0) continue
    // Where the sound case gets an error, a mutant's shows nothing: it counts as missed, or else as a false alarm.
    const [alarm] = soundErrors(tutorial, folder)
    if (alarm) console.log(`The sound ${tutorial.name} gets an error. ${alarm.file}: ${alarm.message}`)
    results.push(...mutants.map((mutant) => ({ ...judged(tutorial, folder, mutant), tutorial, alarm })))
  }
}

const isFound = ({ errors, alarm }) => errors.length > 0 && !alarm
const share = (some, holds) =>
  `${some.filter(holds).length} of ${some.length} (${((100 * some.filter(holds).length) / some.length).toFixed(1)}%)`
const [stopping, running] = [true, false].map((stops) => results.filter(({ stopped }) => !!stopped === stops))
const hasError = ({ errors }) => errors.length > 0
for (const own of values.show
  ? [...stopping.filter((mutant) => !hasError(mutant)), ...running.filter(hasError)]
  : []) {
  const why = own.stopped
    ? `${own.stopped} stops: ${own.said}`
    : `runs, but: ${own.errors[0].file}: ${own.errors[0].message}`
  console.log(`${path.basename(own.tutorial.name)} ${own.file} ${own.kind} ${own.change} | ${why}`)
}
for (const kind of Object.keys(Object.fromEntries(results.map((own) => [own.kind]))).sort())
  console.log(
    `${kind}: ${share(
      stopping.filter((own) => own.kind === kind),
      isFound,
    )}; ${share(
      running.filter((own) => own.kind === kind),
      hasError,
    )}`,
  )
const count = (name) => new Set(results.map(({ tutorial }) => tutorial[name])).size
console.log(`${count('name')} tutorials of ${count('solver')} solvers`)
console.log(`Mutants that stop and get an error: ${share(stopping, isFound)}`)
console.log(`Other mutants that get an error: ${share(running, hasError)}`)
