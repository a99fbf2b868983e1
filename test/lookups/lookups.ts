// What a real solver looks up while it takes two steps, beside what the catalogue says that it needs.
import { spawnSync } from 'node:child_process'
import fs from 'node:fs'
import { openForCheck } from '../../src/check/check'
import { Checker } from '../../src/check/checker'

/** With these, OpenFOAM prints each scheme, linear solver and file that it asks for. */
const SWITCHES = 'fvSchemes 1; schemesLookup 1; solution 1; IFstream 1;'
const SIGNS = {
  fields:
    /found object .* in file ".*\/\d[\d.e-]*\/(?!.*(?:uniform|lagrangian|polyMesh)\/)(?:\w+\/)?([^/"]+?)(?:\.gz)?"/g,
  terms: /^Lookup div ?[sS]cheme for (\S+)/gm,
  solvers: /^Lookup solver for (\S+)/gm,
}

export const KINDS = Object.keys(SIGNS)

/** Nothing if the solver stops, or is too slow. It runs in `dir`. */
export function lookedUp(dir, solver, { options, seconds }) {
  const etc = fs.readFileSync(`${options.env.WM_PROJECT_DIR}/etc/controlDict`, 'utf8')
  const FOAM_CONTROLDICT = `${etc}\nDebugSwitches { ${SWITCHES} }`
  const { status, stdout } = spawnSync(solver, ['-noFunctionObjects'], {
    cwd: dir,
    env: { ...process.env, ...options.env, FOAM_CONTROLDICT, PWD: dir },
    encoding: 'utf8',
    maxBuffer: 1 << 28,
    timeout: seconds * 2000,
  })
  const found = (sign) => [...new Set([...stdout.matchAll(sign)].map(([, name]) => name))]
  return status === 0 ? Object.fromEntries(KINDS.map((kind) => [kind, found(SIGNS[kind])])) : undefined
}

/** What the application itself is taken to need in all regions. Nothing unless it is known in full. */
export function needed(dir, solver, { options }) {
  const files = openForCheck(dir, options)
  const checkerOf = (region) => new Checker(files, { application: solver }, [], region)
  const top = checkerOf(undefined)
  const all = [top, ...top.layout.regions.map(checkerOf)].map(({ needs }) => needs)
  if (all.some((needs) => !needs || needs.unchecked.length > 0)) return undefined
  const own = (needs) => needs.filter(({ by }) => by !== 'scalarTransport')
  return {
    fields: own(all.flatMap(({ fields }) => [...fields].map(([name, need]) => ({ ...need, name })))),
    terms: own(all.flatMap(({ terms }) => terms))
      .filter(({ section }) => section === 'divSchemes')
      .map(({ term }) => ({ name: term })),
    solvers: own(all.flatMap(({ solvers, controls }) => [...solvers, ...controls])),
  }
}

/** For one kind: the look-ups that the needs lack, and the needs that nothing looked up. */
export function compared(asked, needs) {
  const meets = ({ name, orFinal }, own) => own === name || (orFinal && own === `${name}Final`)
  return {
    unknown: asked.filter((own) => !needs.some((need) => meets(need, own))),
    idle: [
      ...new Set(needs.filter((need) => !asked.some((own) => meets(need, own))).map(({ name }) => name)),
    ],
  }
}
