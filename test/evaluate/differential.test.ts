// foamdict against Debian's foamDictionary, over Debian's tutorials.
import { execFile } from 'node:child_process'
import path from 'node:path'
import { promisify } from 'node:util'
import { expect, test } from 'vitest'
import { evaluate, evaluateFile, stringify } from '../../src/entries/index'
import { DEBIAN_TUTORIALS, describeWith, FOAM_ENV, runFoam, scratchFolder } from '../support/programs'
import { filesBelow } from '../support/tutorials'

/** Every file with a directive or a macro is compared, and one in this many of the others. EVERY=1 takes all. */
const EVERY = Number(process.env.EVERY ?? 12)
/** Outside CI, one file in this many is taken. */
const THINNING = process.env.CI || process.env.EVERY ? 1 : 5

/** Words and numbers in order, with no use of foamdict's own lexer. Counts, signs and layout are evened out. */
function pieces(text) {
  const bare = text
    .replace(/"(?:\\.|[^"\\])*"|#\{[^]*?#\}|\/\/.*/g, (piece) => (piece[0] === '/' ? '' : piece))
    .replace(/""|(List<\w+>)\s*\d+/g, '$1')
  const all = bare.replace(/- (?=\d)/g, '-').match(/-?(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?|\w+|\S/gi) ?? []
  return all.map((piece) => (Number.isNaN(Number(piece)) ? piece : Number(Number(piece).toPrecision(10)) + 0))
}

describeWith(['foamDictionary', DEBIAN_TUTORIALS], 'beside foamDictionary v1912', () => {
  test('the tutorials evaluate to the same', { timeout: 900_000 }, async () => {
    const names = filesBelow(DEBIAN_TUTORIALS).filter((name) =>
      /\/(system|constant|0|0\.orig)\/(?!.*(polyMesh|triSurface|boundaryData))[^.]*(\.gz)?$/.test(name),
    )
    const differing = []
    let compared = 0
    const compare = async (name, i) => {
      const file = path.join(DEBIAN_TUTORIALS, name)
      const cwd = file.replace(/\/(system|constant|0|0\.orig)\/.*/, '')
      const env = { ...FOAM_ENV, FOAM_TUTORIALS: DEBIAN_TUTORIALS, PWD: cwd }
      const ours = evaluateFile(file, { release: 'com-1912', caseDir: cwd, env, tolerant: true })
      const { text } = [...ours.entries][0]?.at?.source ?? { text: '' }
      // Debian's build cannot compile, and a file of plain data is no dictionary.
      if (
        /#calc|#codeStream/.test(text) ||
        ours.diagnostics.some(({ code }) => /^(unevaluated-code|not-a-dictionary)$/.test(code))
      )
        return
      if (!/#[a-z]+|\$(?!internalField)/.test(text) && i % EVERY !== 0) return
      const theirs = await promisify(execFile)(
        'foamDictionary',
        [file.replace(/\.gz$/, ''), '-precision', '17'],
        { cwd, env: { ...process.env, ...env }, maxBuffer: 2 ** 28 },
      ).catch(() => undefined)
      const fails = ours.diagnostics.some(({ severity }) => severity === 'error')
      compared++
      if (fails !== (theirs === undefined))
        differing.push(`${name}: ${fails ? ours.diagnostics[0].message : 'only OpenFOAM refuses it'}`)
      if (fails || !theirs || /FOAM Warning/.test(theirs.stdout)) return
      const [a, b] = [pieces(theirs.stdout.replace(/(?<=format +)binary/, 'ascii')), pieces(stringify(ours))]
      const at =
        a.length === b.length
          ? a.findIndex((piece, j) => piece !== b[j])
          : a.findIndex((piece, j) => piece !== b[j] || j === a.length - 1)
      if (at >= 0)
        differing.push(
          `${name}: ${a.slice(Math.max(0, at - 4), at + 4).join(' ')} | ${b.slice(Math.max(0, at - 4), at + 4).join(' ')}`,
        )
    }
    const queue = names.filter((_, i) => i % THINNING === 0).entries()
    await Promise.all(
      [0, 1].map(async () => {
        for (const [i, name] of queue) await compare(name, i)
      }),
    )
    console.log(`${compared} of ${names.length} files compared`)
    expect(differing).toEqual([])
    expect(compared).toBeGreaterThan(1000 / THINNING)
  })

  test('OpenFOAM reads back what stringify prints', () => {
    const text =
      'x 1; v (-$x 0 1e-30); s "a \\"b\\""; code #{ a; #}; l List<vector> 12{(1 2 3)}; nu [m^2/s] 1; b (p { f ((0 1) (2 3)); }); "(a|b)" { e; }'
    const dictionary = evaluate(text)
    const printed = runFoam('foamDictionary', ['dict'], scratchFolder({ dict: stringify(dictionary) }))
    expect(evaluate(printed).toJSON()).toEqual(dictionary.toJSON())
  })
})
