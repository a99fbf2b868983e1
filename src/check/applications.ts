// What the common solvers need of a case.

/** One solver, or one solver module. */
export interface Application {
  /** The dictionary in fvSolution that steers it. A module takes SIMPLE for a steady case. */
  readonly algorithm: 'SIMPLE' | 'PISO' | 'PIMPLE'
  /** The field of its pressure equation. */
  readonly pressure: 'p' | 'p_rgh'
  /**
   * `laminar`: a bare viscosity. `incompressible`: a viscosity model and turbulence. `mixture`: two phases.
   * `thermo`: a thermophysical model, with an energy equation unless `isothermal`.
   */
  readonly physics: 'laminar' | 'incompressible' | 'mixture' | 'thermo' | 'isothermal'
  /** It takes a case with gravity and `p_rgh` as well as one without. */
  readonly optionalBuoyancy?: boolean
}

const pimple = (physics: Application['physics'], pressure: Application['pressure'] = 'p'): Application => ({
  algorithm: 'PIMPLE',
  pressure,
  physics,
})

/** By the name of the application or of the module. */
export const APPLICATIONS: ReadonlyMap<string, Application> = new Map<string, Application>([
  ['icoFoam', { algorithm: 'PISO', pressure: 'p', physics: 'laminar' }],
  ['pisoFoam', { algorithm: 'PISO', pressure: 'p', physics: 'incompressible' }],
  ['simpleFoam', { algorithm: 'SIMPLE', pressure: 'p', physics: 'incompressible' }],
  ['porousSimpleFoam', { algorithm: 'SIMPLE', pressure: 'p', physics: 'incompressible' }],
  ['rhoSimpleFoam', { algorithm: 'SIMPLE', pressure: 'p', physics: 'thermo' }],
  ['buoyantSimpleFoam', { algorithm: 'SIMPLE', pressure: 'p_rgh', physics: 'thermo' }],
  ['pimpleFoam', pimple('incompressible')],
  ['interFoam', pimple('mixture', 'p_rgh')],
  ['rhoPimpleFoam', pimple('thermo')],
  ['buoyantPimpleFoam', pimple('thermo', 'p_rgh')],
  ['buoyantFoam', pimple('thermo', 'p_rgh')],
  ['incompressibleFluid', pimple('incompressible')],
  ['incompressibleVoF', pimple('mixture', 'p_rgh')],
  ['fluid', { ...pimple('thermo'), optionalBuoyancy: true }],
  ['isothermalFluid', { ...pimple('isothermal'), optionalBuoyancy: true }],
])

/** The term of the explicit part of the viscous stress, for each physics. */
export const STRESS_TERMS: Readonly<Partial<Record<Application['physics'], string>>> = {
  incompressible: 'div((nuEff*dev2(T(grad(U)))))',
  mixture: 'div(((rho*nuEff)*dev2(T(grad(U)))))',
  thermo: 'div(((rho*nuEff)*dev2(T(grad(U)))))',
  isothermal: 'div(((rho*nuEff)*dev2(T(grad(U)))))',
}

/** Exponents of kg, m, s and K. */
export const DIMENSIONS = {
  none: [],
  velocity: [0, 1, -1],
  kinematicPressure: [0, 2, -2],
  pressure: [1, -1, -2],
  temperature: [0, 0, 0, 1],
  viscosity: [0, 2, -1],
  density: [1, -3, 0],
  surfaceTension: [1, 0, -2],
  acceleration: [0, 1, -2],
} as const

/** The entries of `thermoType`, with the common values of each and the coefficients that those need. */
export const THERMO_PARTS: Readonly<Record<string, Readonly<Record<string, readonly string[]>>>> = {
  type: { hePsiThermo: [], heRhoThermo: [] },
  mixture: { pureMixture: [] },
  transport: { const: ['transport/mu'], sutherland: ['transport/As', 'transport/Ts'], polynomial: [] },
  thermo: {
    hConst: ['thermodynamics/Cp'],
    eConst: ['thermodynamics/Cv'],
    janaf: [
      'thermodynamics/Tlow',
      'thermodynamics/Thigh',
      'thermodynamics/Tcommon',
      'thermodynamics/highCpCoeffs',
      'thermodynamics/lowCpCoeffs',
    ],
    hPolynomial: [],
  },
  equationOfState: {
    perfectGas: [],
    rhoConst: ['equationOfState/rho'],
    incompressiblePerfectGas: ['equationOfState/pRef'],
    Boussinesq: ['equationOfState/rho0', 'equationOfState/T0', 'equationOfState/beta'],
  },
  specie: { specie: ['specie/molWeight'] },
  energy: {
    sensibleEnthalpy: [],
    sensibleInternalEnergy: [],
    absoluteEnthalpy: [],
    absoluteInternalEnergy: [],
  },
}

/** The fields that solvers make for themselves, which function objects may name. */
export const DERIVED_FIELDS =
  /^(?:phi|rhoPhi|rho|nu|mu|psi|alpha|e|h|K|p|gh|ghf|dpdt|Uf|rAU|rDeltaT|meshPhi|pcorr|Phi|y|yWall|cellDist|nHatf|pointDisplacement|cellDisplacement|G|qr|Qr|a|kappa|Cp|Cv)$|^(?:alpha|nu|rho|alphaPhi\d*)\.|[:(]|Mean$|_0$/
