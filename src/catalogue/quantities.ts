// What is known of fields by their name.
import { part, type FieldFacts } from './parts'

/** The exponents of kg, m, s and K of a quantity such as `velocity`. */
export function dimensionsOfQuantity(quantity: string): readonly number[] {
  return part('quantities').dimensions[quantity]
}

/** The facts of a field that has the same meaning in every case, such as `k`. */
export function fieldFacts(name: string): FieldFacts | undefined {
  const { fields } = part('quantities')
  return Object.hasOwn(fields, name) ? fields[name] : undefined
}

/** Whether solvers or function objects make a field of this name for themselves. */
export function isDerivedField(name: string): boolean {
  const { names, phased, endings } = part('quantities').derived
  // Such as `thermo:rho` and `grad(p)`.
  const isComposed = name.includes(':') || name.includes('(')
  const isOfPhase =
    name.includes('.') && phased.includes(name.slice(0, name.indexOf('.')).replace(/\d+$/, ''))
  return isComposed || isOfPhase || names.includes(name) || endings.some((ending) => name.endsWith(ending))
}
