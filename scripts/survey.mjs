// Tries foamdict on a tree of real cases, and writes nothing there.
// node scripts/survey.mjs FOLDER RELEASE INSTALLATION [--show] [--cases-only]
import fs from 'node:fs'
import path from 'node:path'
import { isDeepStrictEqual } from 'node:util'
import { evaluateFile, memoryHost, parse } from 'foamdict'
import { checkCase, openCase } from 'foamdict/case'

const [folder, release, installation] = process.argv.slice(2)
const options = { release, env: { WM_PROJECT_DIR: installation, FOAM_TUTORIALS: folder } }
const names = fs.readdirSync(folder, { recursive: true }).sort()
const counts = new Map()

/** Counts whether something holds. An exception counts against it. */
function tally(what, where, holds) {
  let result
  try {
    result = holds()
  } catch (error) {
    result = error.message.split('\n')[0]
  }
  const [passed, all] = counts.get(what) ?? [0, 0]
  counts.set(what, [passed + Number(result === true), all + 1])
  if (result !== true && process.argv.includes('--show')) console.log(`${what}: ${where}: ${result}`)
}

const comments = (text) =>
  (text.match(/"(?:\\.|[^"\\\n])*"|\/\/.*|\/\*[^]*?\*\//g) ?? []).join('').replace(/\s/g, '')
const isDictionary = (value) => value?.constructor === Object && !Object.keys(value)[0]?.startsWith('$')
const leaves = (json, above = []) =>
  Object.entries(json).flatMap(([key, value]) =>
    isDictionary(value) ? leaves(value, [...above, key]) : [[...above, key]],
  )

function surveyFile(file, isSampled) {
  const dictionary = evaluateFile(file, { ...options, tolerant: true })
  if (dictionary.diagnostics.some(({ severity }) => severity === 'error')) return
  const bytes = fs.readFileSync(file)
  const open = (content = bytes) => parse(content, { ...options, file })
  // Code that is not run is kept as text, white space and all.
  const meaning = (own) =>
    JSON.stringify(own, (key, value) =>
      key === '$code' || key === '$statement' ? value.replace(/\s/g, '') : value,
    ).replace(/"#\w[^"]*/g, (directive) => directive.replace(/\\n| /g, ''))
  const formatted = open().format()
  tally('fmt keeps the meaning', file, () => meaning(formatted.evaluate()) === meaning(dictionary))
  tally('fmt keeps the comments', file, () => comments(formatted.toString()) === comments(open().toString()))
  tally('fmt settles', file, () => !open(formatted.toBytes()).format().changed)
  const paths = isSampled ? leaves(dictionary.toJSON()).filter(([first]) => first !== 'FoamFile') : []
  for (const leaf of paths) {
    tally(
      'a leaf that is set evaluates to the value',
      `${file} ${leaf.join('/')}`,
      () => open(open().set(leaf, 4242).toBytes()).evaluate({ tolerant: true }).get(leaf) === 4242,
    )
  }
}

/** Entries with what makes no difference to OpenFOAM evened out: `libs`, a Coeffs wrapper, the words for a switch. */
function evened(value) {
  if (Array.isArray(value))
    return value.length > 0 && value.every(isDictionary)
      ? evened(Object.assign({}, ...value))
      : value.map(evened)
  if (!isDictionary(value))
    return /^(on|yes|true)$/.test(value) ? 1 : /^(off|no|false)$/.test(value) ? 0 : value
  const entries = Object.entries(value).filter(([key]) => key !== 'libs' && key !== 'functionObjectLibs')
  const [wrappers, rest] = [true, false].map((wraps) =>
    entries.filter(
      ([key, own]) =>
        ((key.endsWith('Coeffs') || (key === value.type && own?.type !== undefined)) && isDictionary(own)) ===
        wraps,
    ),
  )
  return Object.assign(
    Object.fromEntries(rest.map(([key, own]) => [key, evened(own)])),
    ...wrappers.map(([, own]) => evened(own)),
  )
}

const SCHEME_SECTIONS = ['ddt', 'd2dt2', 'grad', 'div', 'laplacian', 'interpolation', 'snGrad'].map(
  (name) => `${name}Schemes`,
)
const HOMES = {
  schemes: ['system/fvSchemes'],
  options: ['constant/fvOptions', 'system/fvOptions', 'constant/fvModels', 'system/fvConstraints'],
  functions: ['system/controlDict', 'system/functions'],
}
const ZEROS = { scalar: 0, vector: [0, 0, 0], symmTensor: [0, 0, 0, 0, 0, 0] }

/** What a list gives. A file that does not evaluate has nothing to count. */
function listed(list) {
  try {
    return list()
  } catch {
    return []
  }
}

/** The first of some paths in the first of some files that has one. */
function said(foamCase, files, paths) {
  const dictionaries = files.map((file) => foamCase.document(file).evaluate({ tolerant: true }))
  return evened(
    dictionaries.flatMap((own) => paths.map((entry) => own.get(entry))).find((value) => value !== undefined),
  )
}

/** Reads a typed value, and lets `write` put it in an empty case and say what that has then. */
function roundTrip(what, where, before, read, write) {
  let after
  tally(`${what} read typed and are accepted`, where, () => {
    const typed = read()
    if (typed.unchecked) return `unknown type ${typed.unchecked.type}`
    after = write(openCase('/case', { release, host: memoryHost({ '/case/system/controlDict': '' }) }), typed)
    return true
  })
  if (after === undefined) return
  tally(
    `${what} that are accepted write back the same`,
    where,
    () => isDeepStrictEqual(before(), after) || `${JSON.stringify(before())} -> ${JSON.stringify(after)}`,
  )
}

const seenConditions = new Set()

/** Each condition counts once, however many patches have it. Those with a list for their faces need a mesh. */
function surveyConditions(foamCase, where, name) {
  const field = foamCase.field(name)
  const file = foamCase.document(field.file).evaluate()
  if (!file.getString('FoamFile/class').startsWith('vol') || !(field.type in ZEROS)) return []
  for (const [patch, entry] of Object.entries(file.get('boundaryField'))) {
    const text = JSON.stringify([field.type, entry])
    if (!entry.type || text.includes('nonuniform') || seenConditions.has(text) || !/^[\w.]+$/.test(patch))
      continue
    seenConditions.add(text)
    roundTrip(
      'conditions',
      `${where} ${name} ${patch}`,
      () => evened(entry),
      () => field.condition(patch),
      (empty, one) => {
        empty.setField('f', { dimensions: [], internal: ZEROS[field.type], boundary: { one } })
        return said(empty, ['0/f'], ['boundaryField/one'])
      },
    )
  }
}

function surveyViews(foamCase, where, region) {
  const tryView = (view, paths, read, write) => {
    const files = HOMES[view].map((file) => (region ? file.replace('/', `/${region}/`) : file))
    roundTrip(
      view,
      `${where} ${paths[0].join('/')}`,
      () => said(foamCase, files, paths),
      read,
      (empty, typed) => {
        write(empty[view], typed)
        return said(empty, HOMES[view], paths)
      },
    )
  }
  for (const section of SCHEME_SECTIONS)
    for (const term of listed(() => foamCase.schemes.terms(section)))
      tryView(
        'schemes',
        [[section, term]],
        () => foamCase.schemes.get(section, term) ?? 'none',
        (view, scheme) => view.set(section, term, scheme),
      )
  for (const view of region ? ['options'] : ['options', 'functions'])
    for (const name of listed(() => foamCase[view].names()))
      tryView(
        view,
        [[view, name], [name]],
        () => foamCase[view].get(name),
        (own, value) => own.set(name, value),
      )
  for (const name of foamCase.fields) listed(() => surveyConditions(foamCase, where, name))
}

const files = names.filter(
  (name) =>
    /\/(system|constant|0|0\.orig)\//.test(name) &&
    fs.statSync(path.join(folder, name), { throwIfNoEntry: false })?.isFile(),
)
if (!process.argv.includes('--cases-only'))
  files.forEach((name, i) => surveyFile(path.join(folder, name), i % 10 === 0))

const cases = names.flatMap((name) => /^(.*)\/system\/controlDict(\.gz|\.orig)?$/.exec(name)?.[1] ?? [])
const found = { error: 0, warning: 0 }
for (const name of new Set(cases)) {
  const dir = path.join(folder, name)
  tally('cases open', name, () => {
    const foamCase = openCase(dir, options)
    surveyViews(foamCase, name)
    for (const region of foamCase.regions) surveyViews(foamCase.region(region), `${name} ${region}`, region)
    return [foamCase, ...foamCase.regions.map((region) => foamCase.region(region))].every(
      ({ times, fields, patches, zones, decomposition }) =>
        times && fields && patches && zones && decomposition,
    )
  })
  const diagnostics = checkCase(dir, options)
  for (const { severity } of diagnostics) found[severity]++
  tally(
    'cases get no error',
    name,
    () => diagnostics.find(({ severity }) => severity === 'error')?.message ?? true,
  )
}

for (const [what, [passed, all]] of counts) console.log(`${passed} of ${all}: ${what}`)
for (const [severity, count] of Object.entries(found))
  console.log(`${((100 * count) / new Set(cases).size).toFixed(1)} ${severity}s in a hundred cases`)
