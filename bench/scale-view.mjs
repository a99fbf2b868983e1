// Runs one view in this process: AXIS NAME CASE COUNT. Prints the milliseconds of CPU that it took, without the import.
import { createRequire } from 'node:module'
import { VIEWS, VIEWS_FOR_EACH } from './scale-work.mjs'

const { openCase } = createRequire(import.meta.url)('../dist/case.cjs')
const [axis, name, dir, count] = process.argv.slice(2)

const start = process.cpuUsage()
const foamCase = openCase(dir)
;(VIEWS[name] ?? VIEWS_FOR_EACH[axis][name])(foamCase, Number(count))
foamCase.diff()
foamCase.save()
const { user, system } = process.cpuUsage(start)
console.log((user + system) / 1000)
