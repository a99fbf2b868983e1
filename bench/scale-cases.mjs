// The example case, grown along one axis.
import fs from 'node:fs'
import { editFile, foam, writeDictionary } from 'foamdict'
import { range } from './scale-work.mjs'
import { channel, run } from './support.mjs'

const rewrite = (file, change) => fs.writeFileSync(file, change(fs.readFileSync(file, 'utf8')))

/** A channel of two rows of cells, whose walls are cut into patches of two faces. Each has an entry in every field. */
function withPatches(dir, count) {
  editFile(`${dir}/system/blockMeshDict`, (blocks) =>
    blocks.set('blocks', foam`(hex (0 1 2 3 4 5 6 7) core ${[count, 2, 1]} simpleGrading (1 1 1))`),
  )
  fs.rmSync(`${dir}/constant/polyMesh`, { recursive: true })
  run('blockMesh', [], dir)
  rewrite(`${dir}/constant/polyMesh/boundary`, (text) => {
    const [walls, start] = / {4}walls\s*\{[^}]*startFace\s+(\d+);\s*\}\n/.exec(text)
    const patch = (i) =>
      walls
        .replace('walls', `wall${i}`)
        .replace(/(nFaces\s+)\d+/, '$12')
        .replace(/(startFace\s+)\d+/, `$1${Number(start) + 2 * i}`)
    return text.replace(walls, range(count, patch).join('')).replace(/^4$/m, count + 3)
  })
  for (const name of fs.readdirSync(`${dir}/0`)) {
    rewrite(`${dir}/0/${name}`, (text) =>
      text.replace(/ {4}walls\s*\{[^}]*\}\n/, (walls) =>
        // No wall has its wall function yet.
        range(count, (i) =>
          walls.replace('walls', `wall${i}`).replace(/\w+WallFunction;[^}]*;/, 'zeroGradient;'),
        ).join('\n'),
      ),
    )
  }
}

function decomposed(dir, count) {
  withPatches(dir, count)
  const simpleCoeffs = { n: [2, 1, 1], delta: 1e-9 }
  writeDictionary(`${dir}/system/decomposeParDict`, { numberOfSubdomains: 2, method: 'simple', simpleCoeffs })
  run('decomposePar', [], dir)
}

function withFunctions(dir, count) {
  const probe = (i) => `    probe${i}
    {
        type            probes;
        libs            ("libsampling.so");
        fields          (p);
        probeLocations  ((1 0 0.05));
    }
`
  fs.appendFileSync(`${dir}/system/controlDict`, `\nfunctions\n{\n${range(count, probe).join('\n')}}\n`)
}

/** The times 1 to `count` each have `U`. The run goes on from the last, which has every field. */
function withTimes(dir, count) {
  for (let time = 1; time < count; time++) {
    fs.mkdirSync(`${dir}/${time}`)
    fs.copyFileSync(`${dir}/0/U`, `${dir}/${time}/U`)
  }
  fs.cpSync(`${dir}/0`, `${dir}/${count}`, { recursive: true })
  editFile(`${dir}/system/controlDict`, (control) =>
    control.set('startFrom', 'latestTime').set('endTime', 2 * count),
  )
}

/** How a case grows along each axis. Edits grow the files that they are made in. */
const GROWTH = {
  patches: withPatches,
  'decomposed patches': decomposed,
  functions: withFunctions,
  times: withTimes,
  edits() {},
}

/** The folder of a new case with a count of something. */
export function grownCase(axis, count) {
  const dir = channel(`${axis.replace(' ', '-')}-${count}`)
  fs.copyFileSync(`${dir}/system/parameters`, `${dir}/system/template`)
  GROWTH[axis](dir, count)
  return dir
}
