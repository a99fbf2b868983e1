// Plants single faults in real tutorials, and lets the real solver say which of them stop it.
import fs from 'node:fs'
import path from 'node:path'
import { expect, test } from 'vitest'
import { checkCase } from '../../src/entries/case'
import { editFile, evaluateFile, parse } from '../../src/entries/index'
import { DEBIAN_TUTORIALS, describeWith, FOAM_ENV, runFoam, tryFoam } from '../support/programs'
import { copyTutorial, filesBelow, seeded } from '../support/tutorials'

const TUTORIALS = [
  'incompressible/icoFoam/cavity/cavity',
  'incompressible/simpleFoam/pitzDaily',
  'incompressible/pimpleFoam/RAS/TJunction',
  'incompressible/pisoFoam/RAS/cavity',
  'multiphase/interFoam/laminar/damBreak/damBreak',
  'compressible/rhoSimpleFoam/squareBend',
  'compressible/rhoPimpleFoam/RAS/cavity',
  'heatTransfer/buoyantSimpleFoam/buoyantCavity',
]
const MUTANTS_EACH = Number(process.env.MUTANTS ?? (process.env.CI ? 20 : 8))
const SEED = Number(process.env.SEED ?? 2026)

/** A coarse copy with its mesh, set to take two steps. */
function prepared(tutorial) {
  const dir = copyTutorial(tutorial)
  const blocks = path.join(dir, 'system/blockMeshDict')
  const coarse = (counts) => counts.replace(/\d+/g, (count) => Math.min(count, 4))
  fs.writeFileSync(
    blocks,
    fs.readFileSync(blocks, 'utf8').replace(/(?<=hex\s*\([^)]*\)\s*\w*\s*)\([^)]*\)/g, coarse),
  )
  runFoam('blockMesh', [], dir)
  editFile(path.join(dir, 'system/controlDict'), (control) => {
    control
      .set(
        'endTime',
        2 * evaluateFile(path.join(dir, 'system/controlDict'), { tolerant: true }).getNumber('deltaT'),
      )
      .remove('functions')
  })
  return dir
}

/** Every way to drop an entry or a `;`, or to misspell a keyword or a word, in a text. */
function mutations(text, random) {
  const misspelt = ({ start, end, text: word }) => {
    const at = 1 + Math.floor(random() * (word.length - 1))
    const slips = [
      word.slice(0, at) + word.slice(at + 1),
      word.slice(0, at) + word[at - 1] + word.slice(at),
      `${word}e`,
    ]
    return {
      kind: 'misspell',
      start,
      end,
      text: slips[word.length < 3 || word.includes('(') ? 2 : Math.floor(random() * 3)],
    }
  }
  const within = (statements) =>
    statements.flatMap((node) => {
      if (node.kind !== 'primitive' && node.kind !== 'dictionary') return []
      const words = [node.keyword, ...(node.values ?? [])].filter(({ kind }) => kind === 'word').map(misspelt)
      const rest = node.body
        ? within(node.body.statements)
        : [{ kind: 'semicolon', ...node.semicolon, text: '' }]
      return [{ kind: 'drop', start: node.start, end: node.end, text: '' }, ...words, ...rest]
    })
  return within(parse(text).revision.file.tree.statements)
}

function trials(tutorial, random) {
  const dir = prepared(tutorial)
  const application = evaluateFile(path.join(dir, 'system/controlDict')).getString('application')
  const stops = () => {
    const { status, error } = tryFoam('timeout', ['5', application], dir)
    for (const name of fs.readdirSync(dir))
      if (Number(name) > 0) fs.rmSync(path.join(dir, name), { recursive: true })
    return error !== undefined || (status !== 0 && status !== 124)
  }
  const errors = () =>
    checkCase(dir, { release: 'com-1912', env: FOAM_ENV }).filter(({ severity }) => severity === 'error')
  expect({ tutorial, stops: stops(), errors: errors() }).toEqual({ tutorial, stops: false, errors: [] })

  const files = filesBelow(dir).filter((file) =>
    /^(0\/|constant\/\w+$|system\/(controlDict|fvSchemes|fvSolution)$)/.test(file),
  )
  const all = files.flatMap((file) => {
    const text = fs.readFileSync(path.join(dir, file), 'utf8')
    return mutations(text, random).map((mutation) => ({ ...mutation, file, original: text, order: random() }))
  })
  return all
    .sort((a, b) => a.order - b.order)
    .slice(0, MUTANTS_EACH)
    .map(({ file, original, start, end, text }) => {
      fs.writeFileSync(path.join(dir, file), original.slice(0, start) + text + original.slice(end))
      const line = original.slice(0, start).split('\n').length
      const change = `${application} ${file}:${line} ${original
        .slice(start - (end - start > 1 ? 0 : 30), end)
        .replace(/\s+/g, ' ')
        .slice(0, 50)} -> ${text}`
      const trial = { change, stops: stops(), errors: errors() }
      fs.writeFileSync(path.join(dir, file), original)
      return trial
    })
}

describeWith(['simpleFoam', DEBIAN_TUTORIALS], 'mutants of real cases, judged by the real solver', () => {
  test('most that stop it get an error, and hardly any that run do', { timeout: 3_000_000 }, () => {
    const random = seeded(SEED)
    const all = TUTORIALS.flatMap((tutorial) => trials(tutorial, random))
    const [stopping, running] = [true, false].map((stops) => all.filter((trial) => trial.stops === stops))
    const missed = stopping.filter(({ errors }) => errors.length === 0)
    const alarms = running.filter(({ errors }) => errors.length > 0)
    const single = stopping.filter(({ errors }) => errors.length === 1)
    console.log(
      `${stopping.length - missed.length} of ${stopping.length} stopping mutants get an error (${single.length} exactly one); ${alarms.length} of ${running.length} running ones do`,
    )
    if (process.env.MUTANTS) {
      const echoes = stopping.filter(({ errors }) => errors.length > 1)
      const rows = Object.entries({ missed, alarms, echoes }).flatMap(([name, own]) =>
        own.map(
          ({ change, errors }) =>
            `${name}: ${change} ${errors
              .map(({ message }) => message.slice(0, 70))
              .slice(0, 2)
              .join(' | ')}`,
        ),
      )
      console.log(rows.join('\n'))
    }
    expect(missed.length / stopping.length).toBeLessThanOrEqual(0.15)
    expect(alarms.length / running.length).toBeLessThanOrEqual(0.02)
  })
})
