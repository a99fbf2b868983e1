# The libraries whose types are tried. The others are for clouds, films, reactions, solids, adjoints and so on.
libraries:
  - OpenFOAM
  - finiteVolume
  - meshTools
  - sampling
  - turbulenceModels
  - incompressibleTurbulenceModels
  - compressibleTurbulenceModels
  - turbulenceModelSchemes
  - momentumTransportModels
  - incompressibleMomentumTransportModels
  - compressibleMomentumTransportModels
  - thermoTools
  - fluidThermophysicalTransportModel
  - coupledThermophysicalTransportModels
  - twoPhaseProperties
  - interfaceProperties
  - interfaceCompression
  - atmosphericModels
  - fvOptions
  - fvModels
  - fvConstraints
  - fieldFunctionObjects
  - utilityFunctionObjects
  - solverFunctionObjects
  - forces
  - specie
  - radiationModels
  - waves
  - waveModels
  - geometricVoF
  - VoFCavitation
  - VoFTurbulenceDamping
  - rotorDisk
  - propellerDisk
  - interRegionFvModels
  - fluidSolver
  - basicFluidSolver
  - initialisationFunctionObjects
  - foamToVTK
  - fusedFiniteVolume

# The value of a key that is needed: by its name, else by its kind, else a type of its family.
keys:
  alpha: alpha.water
  beta0: 0
  beta1c: 0
  beta2s: 0
  axis: [0, 0, 1]
  cellZone: core
  coordinateSystem: { origin: [0, 0, 0], e1: [1, 0, 0], e2: [0, 1, 0] }
  CofR: [0, 0, 0]
  end: [2.9, 0.4, 0.3]
  faceZone: gate
  field: U
  fields: [U]
  gamma: 1.4
  interpolationScheme: cell
  kappaMethod: fluidThermo
  origin: [1.5, -1, 0.3]
  patch: outlet
  patches: [floor]
  points: [[1.1, 0.4, 0.3]]
  probeLocations: [[1.1, 0.4, 0.3]]
  setFormat: raw
  surfaceFormat: raw
  start: [0.1, 0.3, 0.3]
  zDir: [0, 1, 0]
kinds:
  scalar: 0.5
  label: 3
  bool: true
  vector: [1, 0, 0]
  symmTensor: [0.5, 0, 0, 0.5, 0, 0.5]
types: { LESdelta: cubeRootVol, LESfilter: simple, generalisedNewtonianModel: Casson }

# The arguments of schemes, by name or else by kind.
arguments:
  scalar: 0.5
  label: 2
  scalarOrEntry: 0.9
  gradName: grad(U)
  first: linear
  second: upwind
  interpolationScheme: midPoint
  limitedScheme: vanLeer
  ddtScheme: backward
  gradScheme: leastSquares
  snGradScheme: corrected
  convectionScheme: { type: Gauss, interpolation: upwind }
  phi: phi
  rho: rho
  maxCo: 0.01
  rt: 1.5
  linearLimitFactor: 1
  lowerBound: 0
  upperBound: 1
  Co1: 0.01
  Co2: 0.05
