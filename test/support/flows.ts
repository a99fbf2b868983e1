// Three small flows through the duct of `fixtures/cases`, each set up once for every release.
import fs from 'node:fs'
import { openCase } from '../../src/entries/case'
import { foam } from '../../src/entries/index'
import { within } from '../../src/releases/range'
import { resolveRelease } from '../../src/releases/release'
import { fixtureFolder } from './fixtures'
import { scratchFolder } from './programs'

export const isIn = (range, release) => within(range, resolveRelease(release))

const fixed = (value) => ({ type: 'fixedValue', value })
const free = { type: 'zeroGradient' }

/** A field that comes in at the inlet, and varies inside by a third so that schemes tell. */
export function setCarried(foamCase, name, dimensions, value, wall = free) {
  const varied = ([x, y, z]) =>
    [value].flat().map((part) => part * (1 + 0.3 * Math.sin(2 * x + 3 * y + 9 * z)))
  foamCase.setField(name, {
    dimensions,
    internal: Array.isArray(value) ? varied : (position) => varied(position)[0],
    boundary: { inlet: fixed(value), outlet: free, wall },
  })
}

function setVelocity(foamCase) {
  foamCase.setField('U', {
    dimensions: [0, 1, -1],
    internal: ([x, y, z]) => [
      1 + 0.3 * Math.sin(2 * x + 4 * y),
      0.1 * Math.sin(3 * x),
      0.05 * Math.cos(9 * z + y),
    ],
    boundary: { inlet: fixed([1, 0, 0]), outlet: free, wall: { type: 'noSlip' } },
  })
}

function setTurbulence(foamCase) {
  foamCase.turbulence.set({ simulationType: 'RAS', model: 'kEpsilon' })
  setCarried(foamCase, 'k', [0, 2, -2], 0.01)
  setCarried(foamCase, 'epsilon', [0, 2, -3], 0.002)
  foamCase.turbulence.setWallFunctions()
}

const viscosity = (release, nu) =>
  isIn('org-10..', release) ? { viscosityModel: 'constant', nu } : { transportModel: 'Newtonian', nu }

export function setEntries(document, entries) {
  for (const [keyword, value] of Object.entries(entries)) document.set(keyword, value)
}

function setBuoyantPressure(foamCase, level) {
  const wall = { type: 'fixedFluxPressure', value: level }
  foamCase.setField('p_rgh', {
    dimensions: [1, -1, -2],
    internal: level,
    boundary: { inlet: wall, outlet: fixed(level), wall },
  })
}

const FLOWS = {
  incompressible: {
    programs: [
      ['org-11..', 'incompressibleFluid'],
      [undefined, 'pimpleFoam'],
    ],
    setUp(foamCase, release) {
      setEntries(foamCase.transport(), viscosity(release, 1e-5))
      foamCase.setField('p', {
        dimensions: [0, 2, -2],
        internal: 0,
        boundary: { inlet: free, outlet: fixed(0), wall: free },
      })
    },
  },

  buoyant: {
    programs: [
      ['org-11..', 'fluid'],
      ['org-10', 'buoyantFoam'],
      [undefined, 'buoyantPimpleFoam'],
    ],
    setUp(foamCase, release) {
      setEntries(
        foamCase.document(`constant/${isIn('org-10..', release) ? 'physical' : 'thermophysical'}Properties`),
        {
          thermoType: {
            type: 'heRhoThermo',
            mixture: 'pureMixture',
            transport: 'const',
            thermo: 'hConst',
            equationOfState: 'perfectGas',
            specie: 'specie',
            energy: 'sensibleEnthalpy',
          },
          mixture: {
            specie: { molWeight: 29 },
            thermodynamics: { Cp: 1000, Hf: 0 },
            transport: { mu: 2e-5, Pr: 0.7 },
          },
        },
      )
      const calculated = (value) =>
        Object.fromEntries(['inlet', 'outlet', 'wall'].map((name) => [name, { type: 'calculated', value }]))
      foamCase.setField('T', {
        dimensions: [0, 0, 0, 1],
        internal: ([x, y]) => 300 + x + 2 * y,
        boundary: { inlet: fixed(300), outlet: free, floor: fixed(320), lid: free },
      })
      foamCase.setField('p', { dimensions: [1, -1, -2], internal: 1e5, boundary: calculated(1e5) })
      foamCase.setField('alphat', { dimensions: [1, -1, -1], internal: 0, boundary: calculated(0) })
      setBuoyantPressure(foamCase, 1e5)
    },
  },

  VoF: {
    programs: [
      ['org-11..', 'incompressibleVoF'],
      [undefined, 'interFoam'],
    ],
    setUp(foamCase, release) {
      const phases = {
        water: { ...viscosity(release, 1e-6), rho: 1000 },
        air: { ...viscosity(release, 1e-5), rho: 1 },
      }
      const mixture = { phases: Object.keys(phases), sigma: 0.07 }
      if (isIn('org-10..', release)) {
        setEntries(foamCase.document('constant/phaseProperties'), mixture)
        for (const [name, own] of Object.entries(phases))
          setEntries(foamCase.document(`constant/physicalProperties.${name}`), own)
      } else setEntries(foamCase.transport(), { ...mixture, ...phases })
      const level = ([x, y]) => Math.min(1, Math.max(0, 2 - 3 * y - 0.1 * x))
      foamCase.setField('alpha.water', {
        dimensions: [],
        internal: level,
        boundary: { inlet: fixed(level), outlet: free, wall: free },
      })
      setBuoyantPressure(foamCase, 0)
      const isCompressing = isIn('org-8..', release)
      foamCase.schemes.set(
        'divSchemes',
        'div(phi,alpha)',
        isCompressing ? foam`Gauss interfaceCompression vanLeer 1` : foam`Gauss vanLeer`,
      )
      foamCase.document('system/fvSolution').set(['solvers', 'alpha.water'], {
        nAlphaCorr: 1,
        nAlphaSubCycles: 1,
        ...(!isCompressing && { cAlpha: 1 }),
      })
    },
  },
}

export const FLOW_NAMES = Object.keys(FLOWS)

const made = new Map()

function make(flow, release) {
  const dir = scratchFolder(fixtureFolder('cases/duct'), true)
  const foamCase = openCase(dir, { release })
  const [, name] = FLOWS[flow].programs.find(([range]) => isIn(range, release))
  foamCase.control.set(
    isIn('org-11..', release) ? { application: 'foamRun', solver: name } : { application: name },
  )
  setVelocity(foamCase)
  setTurbulence(foamCase)
  FLOWS[flow].setUp(foamCase, release)
  foamCase.save()
  return dir
}

/** A new case with one of the flows, ready to take two steps of 0.01 s. `options` are those of `openCase`. */
export function openFlow(flow, release, options = {}) {
  const key = `${flow} ${release}`
  if (!made.has(key)) made.set(key, make(flow, release))
  const dir = scratchFolder()
  fs.cpSync(made.get(key), dir, { recursive: true })
  return openCase(dir, { release, ...options })
}

/** Every release that the catalogue has. */
export const RELEASES = JSON.parse(
  fs.readFileSync(`${import.meta.dirname}/../../src/catalogue/data/extracted/releases.json`, 'utf8'),
)
