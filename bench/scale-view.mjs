// Runs one view in this process: AXIS NAME CASE COUNT. Prints its time by scale.mjs's clock, without the import.
import fs from 'node:fs'
import { createRequire } from 'node:module'
import { pathToFileURL } from 'node:url'
import { REQUESTS, TARGETS, VIEWS, VIEWS_FOR_EACH } from './scale-work.mjs'

const [axis, name, dir, count] = process.argv.slice(2)
const library = createRequire(import.meta.url)(`../dist/${REQUESTS[name] ? 'language-service' : 'case'}.cjs`)

function request() {
  const { file, path } = TARGETS[axis]
  const [uri, text] = [pathToFileURL(`${dir}/${file}`).href, fs.readFileSync(`${dir}/${file}`, 'utf8')]
  const [lines, word] = [text.split('\n'), path.split('/')[1]]
  const line = lines.findIndex((own) => own.trim().split(' ')[0] === word)
  const service = library.createLanguageService()
  service.update(uri, text)
  REQUESTS[name](service, uri, { line, character: lines[line].indexOf(word) + 1 })
}

function view() {
  const foamCase = library.openCase(dir)
  ;(VIEWS[name] ?? VIEWS_FOR_EACH[axis][name])(foamCase, Number(count))
  foamCase.diff()
  foamCase.save()
}

const start = globalThis.spent()
;(REQUESTS[name] ? request : view)()
console.log(globalThis.spent() - start)
