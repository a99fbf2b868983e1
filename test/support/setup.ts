import { execSync } from 'node:child_process'
import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'

const changedAt = (file: string) => fs.statSync(file, { throwIfNoEntry: false })?.mtimeMs ?? 0

/** The command line, the server and the manual are tested as they are built. */
function buildIfStale() {
  const sources = ['src', 'grammar', 'scripts'].flatMap((folder) =>
    (fs.readdirSync(folder, { recursive: true }) as string[]).map((name) => path.join(folder, name)),
  )
  const newest = Math.max(...[...sources, 'tsup.config.ts'].map(changedAt))
  if (changedAt('dist/cli.cjs') < newest) execSync('npm run build', { stdio: 'inherit' })
}

/** Gives the run a current build and one scratch folder, and hides any OpenFOAM that the developer has sourced. */
export default function setup() {
  for (const name of Object.keys(process.env)) if (/^(WM|FOAM)_/.test(name)) delete process.env[name]
  buildIfStale()
  const scratch = fs.mkdtempSync(path.join(os.tmpdir(), 'foamdict-tests-'))
  process.env.FOAMDICT_SCRATCH = scratch
  return () => fs.rmSync(scratch, { recursive: true, force: true })
}
