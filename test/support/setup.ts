import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'

/** Gives the run one scratch folder, and hides any OpenFOAM that the developer has sourced. */
export default function setup() {
  for (const name of Object.keys(process.env)) if (/^(WM|FOAM)_/.test(name)) delete process.env[name]
  const scratch = fs.mkdtempSync(path.join(os.tmpdir(), 'foamdict-tests-'))
  process.env.FOAMDICT_SCRATCH = scratch
  return () => fs.rmSync(scratch, { recursive: true, force: true })
}
