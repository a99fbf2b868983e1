// The named numbers and words that defaults are made of.
import { nameParts } from '../cpp/text'
import type { Frame } from './walk'

/** As in double precision; capitals are openfoam.com's. `GREAT` and its like are left out: they stand for "none". */
const NUMBERS: Readonly<Record<string, number>> = {
  Zero: 0,
  SMALL: 1e-15,
  ROOTSMALL: 3e-8,
  VSMALL: 1e-300,
  ROOTVSMALL: 1e-150,
  small: Number.EPSILON,
  rootSmall: Math.sqrt(Number.EPSILON),
  pi: Math.PI,
  twoPi: 2 * Math.PI,
}

/** The value of a named number, a static member, or a template's size. */
export function constantOf(token: string, { walk, type }: Frame): number | string | undefined {
  const { source } = walk.tree
  const steps = nameParts(token).map(({ name }) => name)
  const name = steps.at(-1) ?? ''
  if (Object.hasOwn(NUMBERS, name)) return NUMBERS[name]
  const owners = steps.length > 1 ? [steps.at(-2)] : source.lineage(type).map((own) => own.name)
  const text = owners.map((owner) => source.declarations.constants.get(`${owner}::${name}`)).find(Boolean)
  if (text) return text[0] === '"' ? text.slice(1, -1) : Number(text)
  return type.class.sizes.get(token)
}
