// A small case that runs, for an application.
import { newCase, type Case, type CaseOptions } from '../case/case'
import { boxMesh } from '../case/views/block-mesh'
import { Catalogue } from '../catalogue/catalogue'
import { part, type Starter } from '../catalogue/parts'
import { dimensionsOfQuantity } from '../catalogue/quantities'
import { Needs, type FieldNeed } from '../check/needs'
import { foamError } from '../diagnostics/error'
import { didYouMean } from '../diagnostics/suggest'
import { describeRelease, KNOWN_RELEASES, type Release } from '../releases/release'
import { foam } from '../values/input'
import { addDefaults } from './defaults'
import { setFields, SPEED } from './fields'
import { setProperties } from './properties'

const [LENGTH, HEIGHT, DEPTH, PLATE] = [1, 0.1, 0.01, 0.02]
const CELLS = [50, 10, 1] as const
const STEPS = 100
const COURANT = 0.25
const SPEED_OF_SOUND = 1000
const REGIONS = { fluid: 'air', solid: 'plate' }

const has = (catalogue: Catalogue, name: string = ''): boolean =>
  ['application', 'solverModule'].some((family) => catalogue.get(family, name))

/** The later releases of openfoam.com read what its oldest does. Those of openfoam.org may not, so there it is the newest. */
function releaseFor(application: string): Release {
  const [com, org] = ['com', 'org'].map((own) => KNOWN_RELEASES.filter(({ line }) => line === own))
  const releases = [com[0], ...org.reverse()]
  return releases.find((release) => has(new Catalogue(release), application)) ?? releases[0]
}

/** The starter of an application, and what the release calls that. */
function starterFor(
  { context: { catalogue, layout }, dir }: Case,
  application: string,
): { starter: Starter; name: string } {
  const { starters } = part('defaults')
  const starter = starters.find(({ names }) => names.includes(application))
  const name = starter && [application, starter.module].find((own) => has(catalogue, own))
  if (name) return { starter, name }
  const offered = starters.flatMap(({ names }) => names).filter((own) => has(catalogue, own))
  const message = `There is no starting case for ${application} in ${describeRelease(layout.release)}.${didYouMean(application, offered) || ` There is one for ${offered.join(', ')}.`}`
  throw foamError('unknown-application', message, dir)
}

function setControl(foamCase: Case, name: string, { steady, acoustic }: Starter): void {
  const { catalogue } = foamCase.context
  const deltaT = steady ? 1 : (COURANT * LENGTH) / CELLS[0] / (acoustic ? SPEED_OF_SOUND : SPEED)
  const document = foamCase.document('system/controlDict')
  const isModule = catalogue.get('solverModule', name) !== undefined
  document.set('application', isModule ? 'foamRun' : name)
  if (isModule) document.set('solver', name)
  foamCase.control.set({
    startFrom: 'startTime',
    startTime: 0,
    stopAt: 'endTime',
    endTime: Number((STEPS * deltaT).toPrecision(6)),
    deltaT,
    writeControl: 'timeStep',
    writeInterval: STEPS / 2,
  })
}

const needsOf = ({ context }: Case): Needs => Needs.of(context.layout, context.catalogue)!

/** One region that has a fluid or a solid in it. `coupled` is its patch against another. */
function fill(region: Case, starter: Starter, coupled?: string): void {
  const { layout, catalogue } = region.context
  const isSolid = needsOf(region).application.physics === 'solid'
  if (starter.steady) region.schemes.set('ddtSchemes', 'default', 'steadyState')
  setProperties(region, needsOf(region), starter)
  if (needsOf(region).readsTurbulence) region.turbulence.set({ simulationType: 'laminar' })
  const fields = new Map<string, FieldNeed>(needsOf(region).fields)
  for (const { value } of fields.delete('Ydefault') ? needsOf(region).species!.names! : [])
    fields.set(value, { ...fields.get('T')!, dimensions: [] })
  if (starter.buoyant && !isSolid)
    fields.set('p_rgh', { ...fields.get('T')!, dimensions: dimensionsOfQuantity('pressure') })
  const joint = catalogue.get('patchField', 'coupledTemperature')
    ? { type: 'coupledTemperature' }
    : { type: 'compressible::turbulentTemperatureCoupledBaffleMixed', Tnbr: 'T' }
  const method = catalogue.get('patchField', joint.type)?.keys.kappaMethod && {
    kappaMethod: isSolid ? 'solidThermo' : 'fluidThermo',
  }
  setFields(region, fields, (name, [, inlet, outlet, walls]) => ({
    ...(isSolid ? { heater: walls, ends: name === 'T' ? outlet : walls } : { inlet, outlet, walls }),
    ...(coupled && {
      [coupled]: name === 'T' ? { ...joint, ...method, value: foam`$internalField` } : walls,
      sides: { type: 'empty' },
    }),
  }))
  if (fields.has('p_rgh'))
    (layout.release.line === 'com' ? region.whole : region).view('g').set({ value: [0, -9.81, 0] })
  if (!starter.turbulent) return
  // An intensity of 5%, in eddies of a tenth of the height.
  const k = Number((1.5 * (0.05 * SPEED) ** 2).toPrecision(3))
  region.turbulence
    .set({ simulationType: 'RAS', model: 'kOmegaSST' })
    .setWallFunctions({ k, omega: Math.round(Math.sqrt(k) / (0.055 * HEIGHT)) })
}

function duct(foamCase: Case, starter: Starter): void {
  const boundary = {
    inlet: { type: 'patch', sides: ['xMin'] },
    outlet: { type: 'patch', sides: ['xMax'] },
    walls: { type: 'wall', sides: ['yMin', 'yMax'] },
    sides: { type: 'empty', sides: ['zMin', 'zMax'] },
  } as const
  foamCase
    .view('blockMeshDict')
    .set(boxMesh({ min: [0, 0, 0], max: [LENGTH, HEIGHT, DEPTH], cells: CELLS, boundary }))
  fill(foamCase, starter)
}

/** The duct on a plate that is heated from below. splitMeshRegions makes a region of each zone. */
function ductOnPlate(foamCase: Case, starter: Starter): void {
  const { fluid, solid } = REGIONS
  foamCase.view('blockMeshDict').set({
    vertices: [0, DEPTH].flatMap((z) =>
      [-PLATE, 0, HEIGHT].flatMap((y) => [0, LENGTH].map((x) => [x, y, z] as const)),
    ),
    blocks: [
      { vertices: [0, 1, 3, 2, 6, 7, 9, 8], cells: [CELLS[0], 4, 1], zone: solid },
      { vertices: [2, 3, 5, 4, 8, 9, 11, 10], cells: CELLS, zone: fluid },
    ],
    boundary: {
      inlet: { type: 'patch', faces: [[2, 8, 10, 4]] },
      outlet: { type: 'patch', faces: [[3, 5, 11, 9]] },
      walls: { type: 'wall', faces: [[4, 10, 11, 5]] },
      heater: { type: 'wall', faces: [[0, 1, 7, 6]] },
      ends: {
        type: 'wall',
        faces: [
          [0, 6, 8, 2],
          [1, 3, 9, 7],
        ],
      },
    },
    defaultPatch: { name: 'sides', type: 'empty' },
  })
  if (foamCase.context.layout.files.modular)
    foamCase.document('system/controlDict').set('regionSolvers', { [fluid]: 'fluid', [solid]: 'solid' })
  else foamCase.view('regionProperties').set({ fluid: [fluid], solid: [solid] })
  fill(foamCase.region(fluid), starter, `${fluid}_to_${solid}`)
  fill(foamCase.region(solid), starter, `${solid}_to_${fluid}`)
}

/**
 * Stages a small case that runs, in a folder that has no case yet: a duct, with the files, fields, schemes and solvers
 * of an application or a solver module. `save` writes it. Throws a `FoamError` if there is none for the application.
 */
export function initCase(dir: string, application: string, options: CaseOptions = {}): Case {
  const foamCase = newCase(dir, options, releaseFor(application))
  const { starter, name } = starterFor(foamCase, application)
  setControl(foamCase, name, starter)
  if (needsOf(foamCase).application.ofRegions) ductOnPlate(foamCase, starter)
  else duct(foamCase, starter)
  return addDefaults(foamCase)
}

/** The programs that run such a case, each with its arguments. */
export function stepsOf({ regions, application }: Case): string[] {
  return [
    'blockMesh',
    ...(regions.length > 0 ? ['splitMeshRegions -cellZones -overwrite'] : []),
    application!,
  ]
}
