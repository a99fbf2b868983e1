// What is so for all the types of a family.
import { part, type FamilyFacts } from './parts'

/** Whether any release has a family of this name. */
export function isFamily(name: string): boolean {
  return Object.hasOwn(part('families'), name)
}

/** The facts of a family; none for any other name. */
export function familyFacts(name: string): FamilyFacts {
  return isFamily(name) ? part('families')[name] : {}
}

/** Whether a family's type is named by a key, with its own keys beside that key. */
export function isBeside(family: string): boolean {
  return familyFacts(family).beside === true
}

/** The families that hold the same kind of thing in one release or another, such as fvOption and fvModel. */
export function kinOf(family: string): string[] {
  const { kin } = familyFacts(family)
  return kin ? Object.keys(part('families')).filter((other) => familyFacts(other).kin === kin) : [family]
}

/** The families that a key of some kind can select from. */
export function familiesOf(head: string): string[] {
  return head === 'PatchFunction1' ? [head, 'Function1'] : [head]
}

/** The key that names the type, in typed code. */
export function selectorOf(family: string): string {
  return familyFacts(family).selector ?? 'type'
}

/** The keywords that may name the type in a file. */
export function selectorKeywords(family: string): readonly string[] {
  return familyFacts(family).keywords ?? [selectorOf(family)]
}

/** What users call a family. */
export function nounOf(family: string): string {
  return (
    familyFacts(family).noun ??
    family.replace(/(?<=[a-z\d])[A-Z]|(?<=[A-Z])[A-Z](?=[a-z])/g, (letter) => ` ${letter.toLowerCase()}`)
  )
}
