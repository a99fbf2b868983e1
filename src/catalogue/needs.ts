// What the common turbulence models need of a case.

/** The fields that a model solves for, those that it only reads, and whether it needs the distance to walls. */
export interface ModelNeeds {
  readonly solved: readonly string[]
  readonly read: readonly string[]
  readonly wallDist: boolean
}

const MODELS: readonly (readonly [names: string, solved: string, wallDist?: true])[] = [
  ['kEpsilon RNGkEpsilon realizableKE LaunderSharmaKE buoyantKEpsilon ShihQuadraticKE', 'k epsilon'],
  ['LamBremhorstKE LienCubicKE LienLeschziner', 'k epsilon', true],
  ['kOmega kOmega2006', 'k omega'],
  ['kOmegaSST kOmegaSSTSAS kOmegaSSTDES kOmegaSSTDDES kOmegaSSTIDDES', 'k omega', true],
  ['kOmegaSSTLM', 'k omega gammaInt ReThetat', true],
  ['SpalartAllmaras SpalartAllmarasDES SpalartAllmarasDDES SpalartAllmarasIDDES', 'nuTilda', true],
  ['LRR SSG', 'R epsilon'],
  ['kEqn dynamicKEqn', 'k'],
  ['Smagorinsky WALE sigma', ''],
]

/** The exponents of kg, m and s of each turbulence field. */
export const TURBULENCE_DIMENSIONS: Readonly<Record<string, readonly number[]>> = {
  k: [0, 2, -2],
  R: [0, 2, -2],
  epsilon: [0, 2, -3],
  omega: [0, 0, -1],
  nuTilda: [0, 2, -1],
  nut: [0, 2, -1],
  alphat: [1, -1, -1],
  gammaInt: [],
  ReThetat: [],
}

/** What a RAS or LES model needs, if it is a common one. */
export function modelNeeds(model: string): ModelNeeds | undefined {
  const row = MODELS.find(([names]) => names.split(' ').includes(model))
  return row && { solved: row[1].split(' ').filter(Boolean), read: ['nut'], wallDist: row[2] === true }
}
