// The conditions that an application's needs may have. One that starts with a dot is a switch of the algorithm,
// which is off unless the case says otherwise. Those that one entry decides are data, beside the needs.

/** The questions about a case that take more than reading a switch. `check/circumstances.ts` answers them. */
export const CASE_CONDITIONS = [
  /** There is no time step, and so no final iteration of one. */
  'steady',
  /** The application is written around SIMPLE, and cannot be transient. */
  'simpleOnly',
  /** The pressure equation is that of `p_rgh`. */
  'buoyant',
  /** The flow is not frozen. */
  'solvesFlow',
  /** The momentum equation is solved, once, before the pressure. */
  'momentumPredictor',
  'enthalpy',
  'internalEnergy',
  'radiation',
  'twoPhases',
  /** The phase equation has an implicit part. */
  'implicitPhase',
  /** The turbulence model is one whose needs are known. */
  'knownModel',
  /** The stress is an eddy viscosity times the strain. */
  'linearStress',
  /** The fluid has some viscosity. */
  'viscous',
  /** dynamicMeshDict moves or changes the mesh. */
  'movingMesh',
  /** The flux is corrected after the mesh has moved. */
  'correctsFlux',
  /** The mixture is one of species. */
  'species',
  /** More than one of them is known. */
  'transportsSpecies',
  /** The combustion model takes its rates from the chemistry. */
  'chemistry',
  /** The energy equations of the phases are not switched off. */
  'solvesEnergy',
  /** The phase at hand is what the others leave, and has no equation or file of its own for its fraction. */
  'referencePhase',
  /** Some pair of phases has a model of virtual mass. */
  'virtualMass',
  /** There is an equation for the pressure. */
  'hasPressure',
  'hasThermo',
  /** `DT` is given cell by cell. */
  'diffusivityField',
  /** Only a film or a cloud is solved. */
  'frozenPrimaryRegion',
] as const

/** Those about the needs so far, which `check/needs.ts` answers. */
export const NEED_CONDITIONS = ['complete', 'wallDistance', 'hasVelocity'] as const

export type CaseCondition = (typeof CASE_CONDITIONS)[number]
