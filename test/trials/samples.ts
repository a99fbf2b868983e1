// Makes the least typed value of a type, from what the catalogue says it needs and from `samples/`.
import fs from 'node:fs'
import { parse } from 'yaml'
import { isFamily, selectorKeywords, selectorOf } from '../../src/catalogue/families'
import { argumentNames, splitKeyType } from '../../src/catalogue/model'
import { isIn } from '../support/flows'

const load = (name) =>
  parse(fs.readFileSync(`${import.meta.dirname}/samples/${name}.yaml`, 'utf8'), { merge: true })
const COMMON = load('common')
const rows = new Map()

/** Whether a library is for the flows that are tried, and not for clouds, films, reactions and so on. */
export const isForFlows = (lib) => COMMON.libraries.includes(lib)

/** All that the rows of a group's file say of a type in a release; later rows win. */
export function sampleOf(group, { name, family }, release) {
  if (!rows.has(group)) rows.set(group, load(group))
  const own = rows
    .get(group)
    .filter(
      ({ types, families = [family], releases }) =>
        types.includes(name) && families.includes(family) && isIn(releases, release),
    )
  return Object.assign({}, ...own, { give: Object.assign({}, ...own.map(({ give }) => give)) })
}

function isDue(key, spec, keys) {
  const { required, when, unless, given, without } = key
  if (required !== 'conditional' || !(when ?? unless ?? given ?? without)) return required === true
  const isAmong = ([name, values]) => values.includes(spec[name] ?? keys[name]?.default)
  return (
    Object.entries(when ?? {}).every(isAmong) &&
    !Object.entries(unless ?? {}).some(isAmong) &&
    (given ?? []).every((name) => name in spec) &&
    !without?.some((name) => name in spec)
  )
}

function valueFor(catalogue, name, key, typical) {
  const [head, item = head] = splitKeyType(key.type)
  const kind = head === 'list' ? key.type : item
  const wanted = COMMON.keys[name]
  if (key.options) return key.options.includes(wanted) ? wanted : key.options[0]
  if (kind === 'Type' || name === 'value') return typical
  if (wanted !== undefined && (kind !== 'vector' || Array.isArray(wanted))) return wanted
  if (Object.hasOwn(COMMON.kinds, kind)) return COMMON.kinds[kind]
  if (key.keys) return keysFor(catalogue, key, {}, typical)
  if (isFamily(head)) return minimal(catalogue, catalogue.get(head, COMMON.types[head]), {}, typical)
  throw new Error(`No sample has a value for ${name}, a ${key.type}.`)
}

function keysFor(catalogue, { keys, family = '', stream = '' }, give, typical) {
  const spec = Object.fromEntries(
    Object.entries(give).filter(([name, value]) => (keys[name] || name === stream) && value !== null),
  )
  for (const [name, key] of [...Object.entries(keys), ...Object.entries(keys)]) {
    const isSaid = [name, ...(key.aliases ?? [])].some((own) => own in spec) || give[name] === null
    if (!isSaid && !key.supplied && !selectorKeywords(family).includes(name) && isDue(key, spec, keys))
      spec[name] = valueFor(catalogue, name, key, typical)
  }
  return spec
}

/** A type with the keys of `give` that it has, and those that it then needs. `typical` is a value of its field. */
export function minimal(catalogue, type, give, typical) {
  return { [selectorOf(type.family)]: type.name, ...keysFor(catalogue, type, give, typical) }
}

/** A scheme with all its arguments but the flux, which the term supplies. */
export function minimalScheme(type, give) {
  const args = type.forms[0].filter(({ type: kind }) => kind !== 'flux' || give.flux)
  const names = argumentNames(type.family, args)
  const values = args.map((arg, i) => [
    names[i],
    give[names[i]] ?? COMMON.arguments[names[i]] ?? COMMON.arguments[arg.type],
  ])
  return { type: type.name, ...Object.fromEntries(values) }
}
