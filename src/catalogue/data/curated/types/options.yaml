# Sources and constraints.

- families: &options [fvOption, fvModel, fvConstraint]
  set: { listsLibrary: true }
  spellings: [singleField]
  common: { type: { type: word, required: true }, libs: list<fileName> }
  vague:
    selectionMode: { type: enum, options: [points, cellSet, cellZone, all] }
    volumeMode: { type: enum, options: [absolute, specific] }
    thermoMode: { type: enum, options: [thermo, lookup] }
    geometryMode: { type: enum, options: [auto, specified] }
    inletFlowType: { type: enum, options: [fixed, surfaceNormal, local] }
  refine:
    fieldValues: { type: dictOf<Function1<Value>>, keys: null, open: null }
# Every solver that can use these has loaded them.
- families: *options
  libs: [fvOptions, fvModels, fvConstraints]
  set: { listsLibrary: false }
- { families: [fvOption], libs: [radiationModels], set: { listsLibrary: false } }
- families: [areaOption, LagrangianModel]
  common: { type: { type: word, required: true }, libs: list<fileName> }

- families: *options
  types: [explicitPorositySource, interRegionExplicitPorositySource, porosityForce, interRegionPorosityForce]
  reshape: porosity
- { families: [porosityModel], common: { type: { type: word, required: true } } }

- families: *options
  types: &sources
    - semiImplicitSource
    - scalarSemiImplicitSource
    - vectorSemiImplicitSource
    - sphericalTensorSemiImplicitSource
    - symmTensorSemiImplicitSource
    - tensorSemiImplicitSource
  spellings: [sources]
  refine:
    sources: { keys: null, open: null }
    injectionRateSuSp: { type: 'dictOf<tuple<Value,scalar>>', keys: null, open: null }
- families: *options
  types: *sources
  refine:
    sources: { type: dictOf, keys: { explicit: Function1<Value>, implicit: Function1<scalar> } }

# No table holds it: a semi-implicit source takes it in the place of a Function1.
- families: [Function1]
  releases: com-2206..
  types: [exprField]
  adds: true
  set: { open: true }
  keys: { expression: { type: string, required: true }, variables: any }

# They act on the velocity, which some releases want named.
- families: *options
  extending:
    [meanVelocityForce, actuationDiskSource, actuationDisk, buoyancyForce, rotorDisk, fanMomentumSource]
  spellings: [onVelocity]
  refine: { fields: { supplied: {} } }
- { families: *options, types: [actuationDiskSource], refine: { upstreamPoint: vector } }

- families: *options
  types: [rotorDisk]
  reshape: trimModels
  refine:
    profiles:
      type: dictOf
      keys:
        type: { type: enum, required: true, options: [lookup, series] }
        data: list<vector>
        file: fileName
        CdCoeffs: list<scalar>
        ClCoeffs: list<scalar>
- { families: *options, extending: [damping, forcing], refine: { origin: vector, direction: vector } }
- {
    families: [fvModel],
    releases: org-12..,
    types: [isotropicDamping, verticalDamping],
    spellings: [dampedRegion],
  }
- { families: [fvModel], extending: [propellerDisk], refine: { forces: { keys: null } } }

- { families: [fvOption], set: { ignores: { enabled: An option is switched off with active. } } }
- families: [fvModel, fvConstraint]
  set:
    ignores:
      active: &always It acts as long as its entry is there.
      enabled: *always
- { families: [fvModel], types: [buoyancyEnergy], set: { implies: { fields: any } } }

- { families: [fvModel], types: [heatTransfer], spellings: [heatTransfer] }
- families: [fvModel]
  releases: org-9..10
  types: [heatTransfer]
  refine: { heatTransferCoeffs: { required: true } }
