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
    ).replace(/(?<="#\w[^"]*)(?:\\n| )/g, '')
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
  if (!isDictionary(value)) return /^(on|yes)$/.test(value) ? true : /^(off|no)$/.test(value) ? false : value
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

/** Reads a typed value, writes it to an empty case, and compares what the two files say. */
function surveyViews(foamCase, where, region) {
  const FILES = [
    'system/fvSchemes',
    'constant/fvOptions',
    'system/fvOptions',
    'constant/fvModels',
    'system/fvConstraints',
    'system/controlDict',
    'system/functions',
  ]
  const said = (own, paths) => {
    const files = paths[0][0].endsWith('Schemes') ? FILES.slice(0, 1) : FILES
    const dictionaries = files.map((file) =>
      own
        .document(region && own === foamCase ? file.replace('/', `/${region}/`) : file)
        .evaluate({ tolerant: true }),
    )
    return evened(
      dictionaries
        .flatMap((dictionary) => paths.map((entry) => dictionary.get(entry)))
        .find((value) => value !== undefined),
    )
  }
  const roundTrip = (what, paths, value, write) =>
    tally(`${what} read typed and write back the same`, `${where} ${paths[0].join('/')}`, () => {
      const typed = value()
      if (typed.unchecked) return `unknown type ${typed.unchecked.type}`
      const empty = openCase('/case', { release, host: memoryHost({ '/case/system/controlDict': '' }) })
      write(empty, typed)
      const [before, after] = [said(foamCase, paths), said(empty, paths)]
      return (
        (before !== undefined && isDeepStrictEqual(before, after)) ||
        `${JSON.stringify(before)} -> ${JSON.stringify(after)}`
      )
    })
  const listed = (list) => {
    try {
      return list()
    } catch {
      // The file does not evaluate, so it has nothing to count.
      return []
    }
  }
  for (const section of ['ddt', 'd2dt2', 'grad', 'div', 'laplacian', 'interpolation', 'snGrad'].map(
    (name) => `${name}Schemes`,
  )) {
    for (const term of listed(() => foamCase.schemes.terms(section)))
      roundTrip(
        'schemes',
        [[section, term]],
        () => foamCase.schemes.get(section, term) ?? 'none',
        (empty, scheme) => empty.schemes.set(section, term, scheme),
      )
  }
  for (const view of region ? ['options'] : ['options', 'functions']) {
    for (const name of listed(() => foamCase[view].names()))
      roundTrip(
        view,
        [[view, name], [name]],
        () => foamCase[view].get(name),
        (empty, value) => empty[view].set(name, value),
      )
  }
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
