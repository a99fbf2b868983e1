import fs from 'node:fs'
import { evaluate, evaluateFile } from 'foamdict'
import { CLI, ENV, ms, quantile, ROOT, row, run, sideBySide, timed, TUTORIALS, wall } from './support.mjs'

const names = fs.readdirSync(TUTORIALS, { recursive: true }).sort()
const files = names
  .filter((name) => /\/(system|constant|0|0\.orig)\/\w+$/.test(name))
  .map((name) => `${TUTORIALS}/${name}`)
  .filter((file, i) => i % 40 === 0 && fs.statSync(file).isFile())
  .filter(
    (file) =>
      evaluateFile(file, { env: ENV, tolerant: true }).diagnostics.length === 0 &&
      !fs.readFileSync(file).includes('#calc'),
  )

/** The milliseconds that each file takes, as the median of some passes over all. */
const perFile = (passes, action) =>
  sideBySide(passes, ...files.map((file) => () => timed(() => action(file))))
const inProcess = perFile(101, (file) => evaluateFile(file, { env: ENV }))
const tool = perFile(5, (file) => run('foamDictionary', [file]))
const [ours, theirs] = [inProcess, tool].map((times) => quantile(times, 0.5))
row(
  `Evaluate a tutorial file in-process, median of ${files.length}`,
  ms(ours),
  `foamDictionary, ${ms(theirs)}`,
  theirs / ours,
  { least: 100 },
)
const [ourSum, theirSum] = [inProcess, tool].map((times) => times.reduce((a, b) => a + b))
row('Evaluate all of them', ms(ourSum), `foamDictionary, ${ms(theirSum)}`, theirSum / ourSum, { least: 100 })

const start = (...args) => wall(process.execPath, args, `${ROOT}/examples/channel`)
const [bare, plain, rich] = sideBySide(
  150,
  start('-e', '0'),
  start(CLI, 'eval', 'system/fvSolution'),
  start(CLI, 'eval', '0/k'),
)
row('`foamdict eval`, a small file', ms(plain), `\`node -e 0\`, ${ms(bare)}`, plain / bare, { most: 2 })
row('`foamdict eval`, with includes and `#eval`', ms(rich), `\`node -e 0\`, ${ms(bare)}`, rich / bare, {
  most: 2,
})

const entries = (count) => {
  const text = `x 1; ${Array.from({ length: count }, (_, i) => `k${i} { a $x; }`).join('\n')}`
  return () => timed(() => evaluate(text))
}
const [few, many] = sideBySide(7, entries(10_000), entries(100_000))
row('Evaluate 100,000 dictionaries', ms(many), `10,000, ${ms(few)}`, many / few, { most: 15 })
