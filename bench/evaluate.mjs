import fs from 'node:fs'
import { evaluate, evaluateFile } from 'foamdict'
import { CLI, ENV, ms, ROOT, row, run, sideBySide, timed, TUTORIALS, wall } from './support.mjs'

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
const each = (action) => () => timed(() => files.forEach(action)) / files.length
const ours = each((file) => evaluateFile(file, { env: ENV }))
sideBySide(20, ours)
const [inProcess, tool] = sideBySide(
  3,
  ours,
  each((file) => run('foamDictionary', [file])),
)
row(
  `Evaluate a tutorial file in-process (mean of ${files.length})`,
  ms(inProcess),
  `foamDictionary, ${ms(tool)}`,
  tool / inProcess,
  { least: 100 },
)

const start = (...args) => wall(process.execPath, args, `${ROOT}/examples/channel`)
const [bare, plain, rich] = sideBySide(
  60,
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
