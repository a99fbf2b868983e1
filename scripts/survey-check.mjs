// What the checker says of a release's tutorials, which are taken to be sound. It writes nothing there.
// node scripts/survey-check.mjs SOURCE_TREE RELEASE [--show]
import fs from 'node:fs'
import path from 'node:path'
import { checkCase } from 'foamdict/case'

const [tree, release] = process.argv.slice(2)
const folder = path.join(tree, 'tutorials')
const options = { release, env: { WM_PROJECT_DIR: tree, FOAM_TUTORIALS: folder } }
const names = fs.readdirSync(folder, { recursive: true }).sort()
const cases = new Set(
  names.flatMap((name) => /^(.*)\/system\/controlDict(\.gz|\.orig)?$/.exec(name)?.[1] ?? []),
)
const counts = { faulted: 0, warnings: 0, unknown: 0, partly: 0 }
for (const name of cases) {
  const diagnostics = checkCase(path.join(folder, name), options)
  const of = (severity) => diagnostics.filter((own) => own.severity === severity)
  const note = diagnostics.find(({ code }) => code === 'not-checked')?.message
  counts.faulted += Number(of('error').length > 0)
  counts.warnings += of('warning').length
  if (note) counts[note.includes('in part') ? 'partly' : 'unknown']++
  for (const { file, line, severity, code, message } of process.argv.includes('--show') ? diagnostics : [])
    console.log(`${severity}[${code}] ${release} ${name}/${file}:${line} ${message}`)
}
const inHundred = (count) => ((100 * count) / cases.size).toFixed(1)
const { faulted, warnings, unknown, partly } = counts
console.log(
  `| ${release} | ${cases.size} | ${inHundred(cases.size - unknown - partly)}% | ${inHundred(partly)}% | ${faulted} | ${inHundred(warnings)} |`,
)
