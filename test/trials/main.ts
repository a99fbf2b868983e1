// Writes a least value of every type for each installation, and lets its solvers take two steps.
// npm run trials -- [PATTERN] [--show]. The pattern picks lines such as `org-14 options limitMag`.
import fs from 'node:fs'
import { Catalogue } from '../../src/catalogue/catalogue'
import { selectorOf } from '../../src/catalogue/families'
import { checkCase } from '../../src/entries/case'
import { FoamError } from '../../src/entries/index'
import { resolveRelease } from '../../src/releases/release'
import { openFlow, RELEASES } from '../support/flows'
import { INSTALLATIONS, lastWords } from '../support/installations'
import { GROUPS } from './groups'
import { observe } from './observe'
import { prepare } from './preparations'
import { isForFlows, sampleOf } from './samples'

const args = process.argv.slice(2)
const WANTED = new RegExp(args.find((arg) => !arg.startsWith('--')) ?? '')
const shown = new Set()
const catalogues = new Map(RELEASES.map((name) => [name, new Catalogue(resolveRelease(name))]))
/** How a solver says that a dictionary lacks something. Without a key it may also miss a field, which is no fault of the writer. */
const LACKS_KEY = /FATAL IO ERROR|[Ss]upply|keyword|[Ee]ntry/

/** Sets a case up, with a value if one is given, and gives what became of it. */
async function attempt(installation, { group, type, sample }, value?) {
  const { release } = installation
  const foamCase = openFlow(sample.flow ?? 'incompressible', release)
  try {
    prepare(foamCase, { ...sample, prepare: [...(GROUPS[group].prepare ?? []), ...(sample.prepare ?? [])] })
    if (!value && sample.after) foamCase.functions.set('first', sample.after)
    try {
      if (value) GROUPS[group].put(foamCase, value, type, sample)
    } catch (error) {
      if (error instanceof FoamError) return { refusal: error.diagnostics[0].message }
      throw error
    }
    foamCase.save()
    const alarm = checkCase(foamCase.dir, { release }).find(({ severity }) => severity === 'error')?.message
    return { alarm, ...(await observe(installation, foamCase)) }
  } finally {
    fs.rmSync(foamCase.dir, { recursive: true })
  }
}

/** The type's least values in the other releases: what typed code that was written for them says. */
function foreignValues({ group, type }, own) {
  const values = [...catalogues].flatMap(([release, catalogue]) => {
    const other = catalogue.select(
      GROUPS[group].families.includes('fvOption') && type.family !== 'porosityModel'
        ? ['fvOption', 'fvModel', 'fvConstraint']
        : [type.family],
      type.name,
    )
    const sample = other && sampleOf(group, type, release)
    return other && !sample.needs
      ? JSON.stringify({
          ...GROUPS[group].value(catalogue, other, sample),
          [selectorOf(type.family)]: type.name,
        })
      : []
  })
  return [...new Set(values)].filter((text) => text !== JSON.stringify(own)).map((text) => JSON.parse(text))
}

const withoutEachKey = (value, { family }, { keeps = [] }) =>
  Object.keys(value)
    .filter((name) => name !== selectorOf(family) && !keeps.includes(name))
    .map((name) => ({ ...value, [name]: undefined }))

/** Tries one type: its least value, that value without each key, and its values in other releases. */
async function tryType(installation, trial) {
  const { group, type, sample } = trial
  const value = GROUPS[group].value(catalogues.get(installation.release), type, sample)
  const faults = []
  const note = (own, run, isFault = run.stopped) => {
    if (isFault) faults.push(`stops: ${JSON.stringify(own)}\n    ${lastWords(run.log).replace(/\s+/g, ' ')}`)
    else if (run.alarm && !run.stopped) faults.push(`false alarm: ${JSON.stringify(own)} ${run.alarm}`)
  }
  const run = await attempt(installation, trial, value)
  if (run.refusal) return { faults: [`refused: ${JSON.stringify(value)} ${run.refusal}`], variants: 0 }
  note(value, run)
  if (run.stopped) return { faults, variants: 0 }
  const base = await attempt(installation, trial, sample.against)
  if (base.stopped && !sample.says) faults.push(`has nothing to be compared with: ${lastWords(base.log)}`)
  const hasActed = sample.says
    ? new RegExp(sample.says).test(run.log) && !new RegExp(sample.says).test(base.log)
    : GROUPS[group].hasActed(run, base)
  if (hasActed === Boolean(sample.idle))
    faults.push(`${hasActed ? 'is not idle' : 'has no effect'}: ${JSON.stringify(value)}`)
  let variants = 0
  for (const [isWhole, values] of [
    [false, withoutEachKey(value, type, sample)],
    [true, foreignValues(trial, value)],
  ]) {
    for (const own of values) {
      const other = await attempt(installation, trial, own)
      if (
        other.refusal &&
        isWhole &&
        args.includes('--show') &&
        !shown.has(other.refusal) &&
        shown.add(other.refusal)
      )
        console.log(`${installation.release} refuses ${JSON.stringify(own)}: ${other.refusal}`)
      if (other.refusal) continue
      variants++
      note(own, other, other.stopped && (isWhole || LACKS_KEY.test(lastWords(other.log))))
    }
  }
  return { ran: true, hasActed, variants, faults }
}

function trialsOf({ release }, group) {
  const catalogue = catalogues.get(release)
  const types = GROUPS[group].families.flatMap((family) =>
    catalogue.names(family).map((name) => catalogue.get(family, name)),
  )
  return types
    .filter(({ name, lib }) => isForFlows(lib) && WANTED.test(`${release} ${group} ${name}`))
    .map((type) => ({ group, type, sample: sampleOf(group, type, release) }))
}

for (const installation of INSTALLATIONS) {
  for (const group of Object.keys(GROUPS)) {
    const all = trialsOf(installation, group)
    const tried = all.filter(({ sample }) => !sample.needs)
    const [queue, results] = [tried.values(), []]
    const work = async () => {
      for (const trial of queue) {
        const result = await tryType(installation, trial).catch((error) => ({
          faults: [`cannot be tried: ${error.message}`],
          variants: 0,
        }))
        for (const fault of result.faults) console.log(`${installation.release} ${trial.type.name} ${fault}`)
        results.push(result)
      }
    }
    await Promise.all([work(), work()])
    const count = (has) => results.filter(has).length
    const variants = results.reduce((sum, own) => sum + own.variants, 0)
    const cells = [
      all.length - tried.length,
      tried.length,
      count(({ ran }) => ran),
      count(({ hasActed }) => hasActed),
      variants,
    ]
    if (all.length > 0) console.log(`| ${[installation.release, group, ...cells].join(' | ')} |`)
    if (count(({ faults }) => faults.length > 0) > 0) process.exitCode = 1
  }
}
