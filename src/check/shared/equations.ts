// Which fields have an equation, for settings that name one.
import { suggest, type Finding } from '../../catalogue/finding'
import { part } from '../../catalogue/parts'
import type { Span } from '../../diagnostics/source'
import type { Checker } from '../checker'
import { fieldsAdded } from './function-objects'
import { remembered } from './remembered'

/** `undefined` unless they are all known. The momentum equation is built even where it is not solved. */
const equationsOf = remembered(({ needs, layout }: Checker): ReadonlySet<string> | undefined => {
  const added = needs?.complete ? fieldsAdded(layout) : undefined
  if (!added) return undefined
  const solved = needs!.solvers.map(({ name }) => name.replace(/Final$/, ''))
  const built = needs!.fields.has('U') && needs!.pressure ? ['U'] : []
  return new Set([
    ...solved,
    ...built,
    ...added,
    ...(needs!.made?.has('rho') ? ['rho'] : []),
    ...(needs!.fields.has(needs!.alpha) ? [needs!.alpha] : []),
  ])
})

/** The finding of a setting for a field that has no equation. One left over from another model or form of energy is only a note. */
export function withoutEquation(
  checker: Checker,
  what: string,
  written: string,
  at: Span | undefined,
): Omit<Finding, 'code'> | undefined {
  const [equations, name] = [equationsOf(checker), written.replace(/Final$/, '')]
  if (!equations || equations.has(name) || name === 'default') return undefined
  const { needs, preparation } = checker
  // A script may solve for it afterwards, with a function object of that name.
  if (new RegExp(`-func\\s+"?${name.replace(/\W/g, '.')}\\b`).test(preparation.script)) return undefined
  const { ofTurbulence, solved } = part('quantities')
  const meant =
    name === 'T' ? needs!.energy : name.startsWith('p') && solved.includes(name) ? needs!.pressure : undefined
  const isLeftOver = !meant && (ofTurbulence.includes(name) || solved.includes(name))
  const { advice, repairs } = suggest(name, isLeftOver || meant ? [] : equations, at)
  const message = `${needs!.name} has no equation for ${name}, so this ${what} has no effect.${meant ? ` It solves for ${meant}.` : advice}`
  return { severity: isLeftOver ? 'info' : 'warning', message, at, ...repairs }
}
