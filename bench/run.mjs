// npm run bench [-- evaluate fields check ranks scale language]. Needs Linux, and Debian's openfoam and openfoam-examples.
import fs from 'node:fs'
import os from 'node:os'
import { TUTORIALS } from './support.mjs'

const GROUPS = ['evaluate', 'fields', 'check', 'ranks', 'scale', 'language']
const wanted = process.argv.length > 2 ? process.argv.slice(2) : GROUPS
if (!fs.existsSync(TUTORIALS) || wanted.some((name) => !GROUPS.includes(name))) {
  console.error(`The groups are ${GROUPS.join(', ')}. They need: apt-get install openfoam openfoam-examples`)
  process.exit(2)
}

console.log(`${os.cpus().length} cores of ${os.cpus()[0].model}, Node ${process.versions.node}\n`)
console.log('| Work | foamdict | Beside | Figure | Goal |\n| --- | --- | --- | --- | --- |')
for (const name of wanted) await import(`./${name}.mjs`)
