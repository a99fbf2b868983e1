// `#includeFunc` calls, as a release takes them.
import type { Catalogue } from '../catalogue/catalogue'
import { unknownType } from '../catalogue/finding'
import { missingArguments } from '../catalogue/packaged'
import { otherKeyNames, otherTypeNames } from '../catalogue/renames'
import { Fault } from '../diagnostics/error'
import { describeRelease, type Release } from '../releases/release'
import { isPlainWord } from '../syntax/strings'
import { foam, type Input } from '../values/input'

/** A template and its arguments. `fields` are the positional ones. */
export interface Call {
  readonly name: string
  readonly args: { readonly fields?: readonly string[]; readonly [name: string]: Input | undefined }
}

const FAMILY = 'packagedFunction'

/** Gives a call the release's names. Throws a `Fault` if it has no such template, or a placeholder stays empty. */
export function fitCall(catalogue: Catalogue, given: string, { ...args }: Call['args']): Call {
  const names = [given, ...otherTypeNames(FAMILY, given).map(({ name }) => name)]
  const template =
    names.map((own) => catalogue.get(FAMILY, own)).find(Boolean) ?? catalogue.admit([FAMILY], given)
  if (!template) throw new Fault('unknown-type', unknownType(catalogue, [FAMILY], given, undefined).message)
  const { name } = template
  const isGiven = (key: string): boolean =>
    args[key] !== undefined || (key === 'field' && args.fields?.length === 1)
  for (const key of missingArguments(catalogue, template, isGiven)) {
    const other = otherKeyNames(FAMILY, [name], key).find((own) => args[own] !== undefined)
    if (!other) throw new Fault('missing-argument', `${name} needs the argument ${key}.`)
    Object.assign(args, { [key]: args[other], [other]: undefined })
  }
  return { name, args }
}

/** What follows `#includeFunc`. Throws a `Fault` if the release could not read it. */
export function callText(release: Release, { name, args: { fields = [], ...named } }: Call): string {
  const given = Object.entries(named).filter(([, value]) => value !== undefined)
  const wrong = [...fields, ...given.map(([key]) => key.replaceAll('/', ''))].find(
    (own) => !isPlainWord(own) || /[,=]/.test(own.replace(/\(.*\)/, '')),
  )
  if (wrong !== undefined)
    throw new Fault('bad-value', `${JSON.stringify(wrong)} cannot be an argument of #includeFunc.`)
  const args = [...given.map(([key, value]) => `${key}=${foam`${value!}`.text}`), ...fields]
  const call = args.length > 0 ? `${name}(${args.join(release.traits.spacedCalls ? ', ' : ',')})` : name
  if (release.traits.spacedCalls || isPlainWord(call)) return call
  throw new Fault(
    'bad-value',
    `${describeRelease(release)} reads a call as one word, so ${call} cannot be written. Set a function object instead.`,
  )
}
