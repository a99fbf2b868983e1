// Runs one view in this process: AXIS NAME CASE COUNT. Prints its time by scale.mjs's clock, without the import.
import { createRequire } from 'node:module'
import { VIEWS, VIEWS_FOR_EACH } from './scale-work.mjs'

const { openCase } = createRequire(import.meta.url)('../dist/case.cjs')
const [axis, name, dir, count] = process.argv.slice(2)

const start = globalThis.spent()
const foamCase = openCase(dir)
;(VIEWS[name] ?? VIEWS_FOR_EACH[axis][name])(foamCase, Number(count))
foamCase.diff()
foamCase.save()
console.log(globalThis.spent() - start)
