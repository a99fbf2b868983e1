// Reads every file and every function object's table under the postProcessing folders in some trees.
// node scripts/survey-tables.mjs FOLDER... [--show]
import fs from 'node:fs'
import path from 'node:path'
import { FoamError, readTable } from 'foamdict'

const folders = process.argv.slice(2).filter((argument) => !argument.startsWith('--'))
const isShown = process.argv.includes('--show')
if (folders.length === 0) {
  console.error('Usage: node scripts/survey-tables.mjs FOLDER... [--show]')
  process.exit(2)
}

function* filesBelow(folder) {
  for (const entry of fs.readdirSync(folder, { withFileTypes: true })) {
    const file = path.join(folder, entry.name)
    if (entry.isFile()) yield file
    else if (entry.isDirectory() && entry.name !== '.git') yield* filesBelow(file)
  }
}

/** What became of a table, and the codes of its warnings. */
function outcomesOf(table) {
  const show = ({ file, line, code, message }) =>
    isShown && console.log(`${code}: ${file}:${line}: ${message}`)
  try {
    const { names, text, time, diagnostics } = readTable(table)
    if (new Set(names).size < names.length || names.some((name) => text(name).length !== time.length))
      throw new Error(`${table} has columns that repeat, or that differ in length.`)
    const warnings = diagnostics.filter(({ severity }) => severity === 'warning')
    warnings.forEach(show)
    return ['read', ...new Set(warnings.map(({ code }) => `read with ${code}`))]
  } catch (error) {
    if (!(error instanceof FoamError)) throw error
    const [diagnostic] = error.diagnostics
    show(diagnostic)
    return [diagnostic.code === 'not-a-table' ? 'called no table' : 'refused']
  }
}

function survey(what, tables) {
  const counts = new Map(['read', 'called no table', 'refused'].map((outcome) => [outcome, 0]))
  for (const outcome of tables.flatMap(outcomesOf)) counts.set(outcome, (counts.get(outcome) ?? 0) + 1)
  return `${tables.length} ${what}: ${Array.from(counts, ([outcome, count]) => `${count} ${outcome}`).join(', ')}`
}

/** The path of a file without its time folder, by which its runs are joined. */
function joinedPath(file) {
  const folder = path.dirname(file)
  if (Number.isNaN(Number(path.basename(folder)))) return []
  const plain = file.replace(/_-?\d[\d.e+-]*\.dat$/, '.dat')
  return path.join(path.dirname(folder), path.basename(fs.existsSync(plain) ? plain : file, '.gz'))
}

const files = folders
  .flatMap((folder) => [...filesBelow(path.resolve(folder))])
  .filter((file) => file.split(path.sep).includes('postProcessing'))
const lines = [survey('files', files), survey('joined tables', [...new Set(files.flatMap(joinedPath))])]
console.log(lines.join('\n'))
