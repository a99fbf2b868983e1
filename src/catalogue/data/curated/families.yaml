# The families of types. `source` tells the extractor where each is, and `union` names its TypeScript type.

functionObject: { union: FunctionObject, source: [{ tables: [functionObject] }] }
runTimeCondition:
  union: RunTimeCondition
  source: [{ tables: ['functionObjects::runTimeControls::runTimeCondition'] }]
sampledSet:
  union: SampledSet
  source:
    - { tables: [sampledSet], givenCoeffs: { names: [<type>Coeffs], inline: true } }
    - { releases: org-14.., givenCoeffs: { names: [<type>, <type>Coeffs], inline: true } }
sampledSurface: { union: SampledSurface, source: [{ tables: [sampledSurface] }] }
setWriter: { nameOnly: true, source: [{ tables: [writer, coordSetWriter, setWriter] }] }
surfaceWriter: { nameOnly: true, source: [{ tables: [surfaceWriter] }] }

# Sources and constraints
fvOption:
  {
    noun: fvOption,
    union: Option,
    kin: option,
    base: option,
    coeffsAsWritten: true,
    source: [{ tables: ['fv::option'] }],
  }
fvModel: { noun: fvModel, union: Option, kin: option, coeffsAsWritten: true, source: [{ tables: [fvModel] }] }
fvConstraint:
  {
    noun: fvConstraint,
    union: Option,
    kin: option,
    coeffsAsWritten: true,
    source: [{ tables: [fvConstraint] }],
  }
porosityModel:
  union: PorosityModel
  beside: true
  coeffsApart: true
  source:
    - { tables: [porosityModel] }
    - { releases: org-13, givenCoeffs: { names: [<type>Coeffs], inline: true } }
    - { releases: org-14.., givenCoeffs: { names: [<type>, <type>Coeffs], inline: true } }

# Fields
patchField:
  noun: boundary condition
  union: BoundaryCondition
  base: zeroGradient
  state:
    value: [fixedValue]
    gradient: [fixedGradient]
    refValue: [mixed]
    refGradient: [mixed]
    valueFraction: [mixed]
    jump: [fixedJump]
  source: [{ tables: [fvPatchField], table: dictionary, arity: 3 }]
pointPatchField:
  noun: point boundary condition
  union: BoundaryCondition
  source: [{ tables: [pointPatchField], table: dictionary, arity: 3 }]
fieldSource: { source: [{ tables: [fvFieldSource], table: dictionary }] }
fieldFunction: { source: [{ tables: [DimensionedFieldFunction] }] }
Function1: { noun: Function1 type, union: Function1, source: [{ tables: [Function1], table: dictionary }] }
PatchFunction1:
  noun: Function1 type
  union: Function1
  source: [{ tables: [PatchFunction1], noAliases: true }]

# fvSchemes. The arguments of schemes are in types/schemes.yaml.
ddtScheme: { union: DdtScheme, scheme: true, source: [{ tables: ['fv::ddtScheme'], namesOnly: true }] }
d2dt2Scheme: { union: D2dt2Scheme, scheme: true, source: [{ tables: ['fv::d2dt2Scheme'], namesOnly: true }] }
gradScheme: { union: GradScheme, scheme: true, source: [{ tables: ['fv::gradScheme'], namesOnly: true }] }
convectionScheme:
  union: DivScheme
  scheme: true
  source: [{ tables: ['fv::convectionScheme'], namesOnly: true }]
divScheme: { scheme: true, source: [{ tables: ['fv::divScheme'], namesOnly: true }] }
laplacianScheme:
  union: LaplacianScheme
  scheme: true
  source: [{ tables: ['fv::laplacianScheme'], namesOnly: true }]
interpolationScheme:
  union: InterpolationScheme
  scheme: true
  source: [{ tables: [surfaceInterpolationScheme], namesOnly: true }]
multivariateScheme:
  union: InterpolationScheme
  scheme: true
  source: [{ tables: [multivariateSurfaceInterpolationScheme], namesOnly: true }]
snGradScheme:
  noun: snGrad scheme
  union: SnGradScheme
  scheme: true
  source: [{ tables: ['fv::snGradScheme'], namesOnly: true }]
wallDistMethod:
  noun: wallDist method
  union: WallDist
  selector: method
  source: [{ tables: [patchDistMethod] }]
geometryScheme: { union: GeometryScheme, source: [{ tables: [fvGeometryScheme] }] }
oversetInterpolation:
  union: OversetInterpolation
  selector: method
  source: [{ tables: [cellCellStencil] }]

# fvSolution and controlDict
linearSolver: { union: LinearSolver, selector: solver, source: [{ tables: ['lduMatrix::solver'] }] }
preconditioner:
  streamed: true
  union: Preconditioner
  selector: preconditioner
  source: [{ tables: ['lduMatrix::preconditioner'] }]
smoother: { nameOnly: true, streamed: true, source: [{ tables: ['lduMatrix::smoother'] }] }
coupledSolver: { source: [{ tables: ['LduMatrix::solver'] }] }
coupledPreconditioner: { source: [{ tables: ['LduMatrix::preconditioner'] }] }
coupledSmoother: { nameOnly: true, source: [{ tables: ['LduMatrix::smoother'] }] }
algorithm: { union: Algorithm }
controlDict: { union: Control }
sharedKeys: {}
application: {}
# Each solver, and each library with lib before its name.
linkage: {}
solverModule: { source: [{ tables: [solver], namesOnly: true }] }

# Templates
packagedFunction: {}
packagedModel: {}
packagedConstraint: {}
# The other files below etc/caseDicts, by their paths.
packagedFile: {}

# Turbulence, viscosity and radiation
RASModel:
  union: RASModel
  selector: model
  keywords: [model, RASModel]
  coeffsApart: true
  source: [{ tables: [RASModel], dictionaryNames: [RASDict, RASDict_] }]
LESModel:
  union: LESModel
  selector: model
  keywords: [model, LESModel]
  coeffsApart: true
  source: [{ tables: [LESModel], dictionaryNames: [LESDict, LESDict_] }]
laminarModel:
  union: LaminarModel
  selector: model
  keywords: [model, laminarModel]
  coeffsApart: true
  source: [{ tables: [laminarModel], dictionaryNames: [laminarDict, laminarDict_] }]
LESdelta:
  noun: LES delta
  union: LESDelta
  beside: true
  coeffsApart: true
  source: [{ tables: [LESdelta] }]
LESfilter:
  noun: LES filter
  union: LESFilter
  beside: true
  coeffsApart: true
  source: [{ tables: [LESfilter] }]
viscosityModel:
  { union: TransportModel, beside: true, source: [{ tables: [viscosityModel], isDictionary: true }] }
mixtureViscosityModel: { source: [{ tables: [mixtureViscosityModel], isDictionary: true }] }
generalisedNewtonianModel:
  union: ViscosityModel
  beside: true
  source:
    - tables:
        - laminarModels::generalizedNewtonianViscosityModel
        - laminarModels::generalisedNewtonianViscosityModel
radiationModel:
  union: RadiationModel
  keywords: [radiationModel]
  beside: true
  source: [{ tables: ['radiation::radiationModel', radiationModel], isDictionary: true, arity: 1 }]

# The parts of thermoType
thermoTransport: { union: ThermoTransport, source: [{ folders: [specie/transport, solidSpecie/transport] }] }
thermoThermo: { union: ThermoThermo, source: [{ folders: [specie/thermo, solidSpecie/thermo] }] }
equationOfState: { union: EquationOfState, source: [{ folders: [specie/equationOfState] }] }
thermoMixture: { union: ThermoMixture, source: [{ folders: [mixtures], namesOnly: true }] }
thermoModel: { union: ThermoModel }
specie: {}
# The physics that were compiled, each named by its transport, thermo, equationOfState and energy.
thermoPackage: {}

# Reactions
reaction: { union: Reaction }
chemistryReader: { selector: chemistryReader }
liquid: { nameOnly: true, source: [{ tables: [liquidProperties], namesOnly: true }] }
combustionModel: { union: CombustionModel, selector: combustionModel }

# Meshes
patch: { noun: patch type, union: PatchType, source: [{ tables: [polyPatch], table: dictionary }] }
decompositionMethod:
  union: DecompositionMethod
  selector: method
  keywords: [decomposer, method]
  source:
    - { tables: [decompositionMethod] }
    - { releases: org-13, givenCoeffs: { names: [<type>Coeffs], inline: false } }
    - { releases: org-14.., givenCoeffs: { names: [<type>, <type>Coeffs], inline: false } }
zoneGenerator: { union: ZoneGenerator, source: [{ tables: [zoneGenerator], inlined: true }] }
topoSetSource:
  {
    union: TopoSetSource,
    selector: source,
    source: [{ tables: [topoSetSource], table: word, inlined: true }],
  }
searchableSurface: { union: SearchableSurface, source: [{ tables: [searchableSurface], inlined: true }] }

# What the meshers' dictionaries hold under names of the user's choosing.
refinementSurface: { single: true }
refinementRegion: { single: true }
layer: { single: true }
featureExtraction: { single: true }
fieldRegion: { single: true }
blockEdge: { noun: type of edge }
MRFZone: { noun: rotating zone, single: true }

# Mesh motion
dynamicFvMesh:
  union: DynamicFvMesh
  selector: dynamicFvMesh
  source: [{ tables: [dynamicFvMesh], namesOnly: true, inlined: true }]
meshMover: { source: [{ tables: [fvMeshMover], inlined: true }] }
topoChanger: { union: TopoChanger, source: [{ tables: [fvMeshTopoChanger], inlined: true }] }
meshDistributor: { source: [{ tables: [fvMeshDistributor], inlined: true }] }
motionSolver:
  union: MotionSolver
  selector: motionSolver
  keywords: [motionSolver, solver, type]
  source:
    - { tables: [motionSolver, pointMeshMover], inlined: true }
    - { releases: com, dictionaryNames: [coeffDict, coeffDict_, coeffs_] }
motionDiffusivity:
  streamed: true
  nameOnly: true
  source: [{ tables: [motionDiffusivity], namesOnly: true, inlined: true }]
solidBodyMotion:
  union: SolidBodyMotion
  selector: solidBodyMotionFunction
  keywords: [solidBodyMotionFunction, type]
  source: [{ tables: [solidBodyMotionFunction], inlined: true }]

# Finite area
areaPatchField:
  noun: area boundary condition
  source: [{ tables: [faPatchField], table: dictionary, arity: 3, inlined: true }]
areaOption: { source: [{ tables: ['fa::option'], inlined: true }] }

# Clouds
injectionModel:
  union: InjectionModel
  source: [{ tables: [InjectionModel], dictionaryNames: [coeffDict, typeDict], inlined: true }]
particleForce: { source: [{ tables: [ParticleForce], dictionaryNames: [coeffs], inlined: true }] }
cloudFunction:
  source: [{ tables: [CloudFunctionObject], dictionaryNames: [coeffDict, typeDict], inlined: true }]
patchInteractionModel:
  nameOnly: true
  source: [{ tables: [PatchInteractionModel], dictionaryNames: [coeffDict, typeDict], inlined: true }]
LagrangianModel: { noun: Lagrangian model, source: [{ tables: [LagrangianModel], inlined: true }] }
LagrangianPatchField:
  noun: Lagrangian boundary condition
  source: [{ tables: [LagrangianPatchField], table: dictionary, arity: 3, inlined: true }]
dispersionModel: { nameOnly: true, source: [{ tables: [DispersionModel], namesOnly: true, inlined: true }] }
heatTransferModel:
  { nameOnly: true, source: [{ tables: [HeatTransferModel], namesOnly: true, inlined: true }] }
compositionModel: { nameOnly: true, source: [{ tables: [CompositionModel], namesOnly: true, inlined: true }] }
phaseChangeModel: { nameOnly: true, source: [{ tables: [PhaseChangeModel], namesOnly: true, inlined: true }] }
surfaceFilmModel: { nameOnly: true, source: [{ tables: [SurfaceFilmModel], namesOnly: true, inlined: true }] }
collisionModel: { nameOnly: true, source: [{ tables: [CollisionModel], namesOnly: true, inlined: true }] }
stochasticCollisionModel:
  { nameOnly: true, source: [{ tables: [StochasticCollisionModel], namesOnly: true, inlined: true }] }
integrationScheme:
  { nameOnly: true, source: [{ tables: [integrationScheme], namesOnly: true, inlined: true }] }

# Waves
waveModel:
  union: WaveModel
  selector: waveModel
  source: [{ tables: [waveModel], namesOnly: true, inlined: true }]

# Between the phases of an Euler-Euler solver
dragModel: { source: [{ tables: [dragModel, 'multiphaseEuler::dragModel'] }] }
virtualMassModel: { source: [{ tables: [virtualMassModel] }] }
liftModel: { source: [{ tables: [liftModel] }] }
wallLubricationModel: { source: [{ tables: [wallLubricationModel] }] }
turbulentDispersionModel: { source: [{ tables: [turbulentDispersionModel] }] }
interfacialHeatModel:
  noun: heat transfer model
  source: [{ tables: [heatTransferModel, 'multiphaseEuler::heatTransferModel'] }]
diameterModel: { source: [{ tables: [diameterModel, 'multiphaseEuler::diameterModel'], namesOnly: true }] }
blendingMethod: { source: [{ tables: [blendingMethod], namesOnly: true }] }

# Adjoint optimisation
optimisationManager: { nameOnly: true, source: [{ tables: [optimisationManager], namesOnly: true }] }
objective: { source: [{ tables: [objectiveIncompressible, objectiveGeometric], namesOnly: true }] }
ATCModel: { noun: ATC model, nameOnly: true, source: [{ tables: [ATCModel], namesOnly: true }] }
updateMethod: { nameOnly: true, source: [{ tables: [updateMethod], namesOnly: true }] }
adjointRASModel:
  noun: adjoint RAS model
  nameOnly: true
  source: [{ tables: ['incompressibleAdjoint::adjointRASModel'], namesOnly: true }]
