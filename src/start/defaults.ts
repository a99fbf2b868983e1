// Sound schemes, linear solvers and controls for all that a case's application needs.
import type { Case } from '../case/case'
import type { CaseContext } from '../case/context'
import { pathsOf } from '../catalogue/files'
import { part, type Default } from '../catalogue/parts'
import { fitsAny } from '../catalogue/utilities'
import { Needs } from '../check/needs'
import { foamError } from '../diagnostics/error'
import { holding } from '../releases/range'
import { Foam } from '../values/foam'
import { splitOutside } from '../values/path'

const FINAL = 'Final'

/** Undefined for the top of a case whose regions do all the work. */
function needsOf({ layout, catalogue }: CaseContext): Needs | undefined {
  const needs = Needs.of(layout, catalogue)
  if (needs) return needs.application.ofRegions ? undefined : needs
  if (!layout.region && layout.regions.length > 0) return undefined
  const name = layout.solver ?? layout.application
  const message = name
    ? `What ${name} needs is not known, so its schemes and solvers must be set one by one.`
    : 'controlDict must name the application or the solver first.'
  throw foamError('unknown-application', message, `${layout.dir}/system/controlDict`)
}

function fitting<Row extends Default<unknown>>(rows: readonly Row[], needs: Needs): Row[] {
  return holding(rows, needs.layout.release).filter(({ when = [] }) =>
    when.every((condition) => needs.meets(condition)),
  )
}

function addEntries({ context }: Case, needs: Needs): void {
  const { layout } = context
  for (const { file, path, value } of fitting(part('defaults').entries, needs)) {
    const [name] = pathsOf(file, layout.release)
    const document = context.stage.document(file === 'controlDict' ? name : layout.name(name))
    const steps = splitOutside(needs.spell(path), '/')
    if (!steps.includes('') && !document.meaning.has(steps)) document.set(steps, new Foam(value))
  }
}

function addSchemes({ context, schemes }: Case, needs: Needs): void {
  const rows = fitting(part('defaults').terms, needs)
  for (const { section, term } of needs.terms) {
    const row = rows.find((own) => fitsAny(term, own.for))
    const entries = context.layout.peek(context.layout.name('system/fvSchemes'))?.find(section)?.dictionary
    if (row && !entries?.match(term)) schemes.set(section as 'divSchemes', term, row.value)
  }
}

function addSolvers({ context }: Case, needs: Needs): void {
  const rows = fitting(part('defaults').solvers, needs)
  const document = context.stage.document(context.layout.name('system/fvSolution'))
  if (!document.meaning.has('solvers')) document.set('solvers', {})
  // Which of a pair a release asks for depends on the count of correctors, so both are there.
  const names = new Map(
    needs.solvers.toReversed().map(({ name, matrix }) => [name.replace(/Final$/, ''), matrix] as const),
  )
  for (const [name, matrix] of [...names].reverse()) {
    const { value } = rows.find((row) => fitsAny(name, row.for) && (row.matrix ?? matrix) === matrix)!
    const last = { ...value, ...('relTol' in value && { relTol: 0 }) }
    const isOnce =
      needs.application.algorithm === undefined ||
      needs.application.alsoTransient ||
      (needs.algorithm === 'PISO' && name !== needs.pressure)
    const wanted =
      isOnce || needs.steady
        ? { [name]: needs.steady && !isOnce ? value : last }
        : { [name]: value, [name + FINAL]: last }
    for (const [own, settings] of Object.entries(wanted)) {
      const old = document.meaning.find(['solvers', own])?.dictionary
      for (const [key, setting] of old?.exact('solver') ? [] : Object.entries(settings))
        document.set(['solvers', own, key], setting)
    }
  }
}

/** The top of a case with regions needs the files, and the controls of the outer loop. */
function addFrame({ context }: Case): void {
  const schemes = context.stage.document('system/fvSchemes')
  for (const section of [
    'ddtSchemes',
    'gradSchemes',
    'divSchemes',
    'laplacianSchemes',
    'interpolationSchemes',
    'snGradSchemes',
  ])
    if (!schemes.meaning.has(section)) schemes.set(section, {})
  const solution = context.stage.document('system/fvSolution')
  if (!solution.meaning.has('PIMPLE')) solution.set('PIMPLE', { nOuterCorrectors: 1 })
}

/**
 * Gives a case, and each of its regions, sound schemes, linear solvers, relaxation and controls for what its
 * application and models need. What the case has already stays. Call it once the models are chosen. Throws a
 * `FoamError`, and stages nothing, if the application is not a known one.
 */
export function addDefaults(foamCase: Case): Case {
  const { context } = foamCase
  context.stage.atomically(() => {
    for (const own of [
      foamCase,
      ...(context.region ? [] : foamCase.regions.map((name) => foamCase.region(name))),
    ]) {
      const first = needsOf(own.context)
      if (!first) {
        addFrame(own)
        continue
      }
      addEntries(own, first)
      // The controls have a say in what is needed.
      const needs = needsOf(own.context)!.with(part('defaults').needs)
      addSchemes(own, needs)
      addSolvers(own, needs)
    }
  })
  return foamCase
}
