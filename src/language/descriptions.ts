// One line for each of the types and keys that the tutorials use most.
import type { KeyDefinition } from '../catalogue/model'

const LINES = `
type: Selects what this dictionary is; its other keys depend on the choice.
value: The values on the patch. Many conditions use it only as a first guess.
dimensions: The exponents of kg, m, s, K, mol, A and cd.
internalField: The values in the cells.
boundaryField: A condition for each patch, by name, group or pattern.
uniform: One value for all.
nonuniform: A list with a value for each cell or face.
fixedValue: Holds the field at the given value (Dirichlet).
zeroGradient: Gives each face the value of its cell, so nothing diffuses through it.
fixedGradient: Holds the gradient normal to the patch (Neumann).
mixed: Blends a fixed value and a fixed gradient, face by face (Robin).
calculated: Takes whatever is assigned to it. Not for a field that is solved for.
empty: Marks the front and back of a 1-D or 2-D case, where nothing is solved.
wedge: Marks the two sides of an axisymmetric slice.
symmetry: Mirrors the field in a patch that may be curved.
symmetryPlane: Mirrors the field in a flat patch.
cyclic: Joins two patches whose faces match one for one.
cyclicAMI: Joins two patches whose faces do not match, by interpolation.
processor: Joins the parts of a decomposed mesh.
overset: Marks the outer rim of a mesh that overlaps another.
patch: A plain part of the boundary, such as an inlet or an outlet.
wall: A solid boundary. Wall functions and wall distances need this patch type.
noSlip: Zero velocity at a wall that stands still.
slip: No flow through the patch, and no shear along it.
movingWallVelocity: The velocity of a wall that moves with the mesh.
rotatingWallVelocity: The velocity of a wall that turns about an axis.
inletOutlet: Zero gradient where flow leaves, and inletValue where it comes back in.
outletInlet: Zero gradient where flow enters, and outletValue where it leaves.
inletValue: The value wherever flow enters.
pressureInletOutletVelocity: Velocity at a patch of known pressure: free outflow, and inflow from the flux.
flowRateInletVelocity: A uniform inlet velocity that gives a volume or mass flow rate.
volumetricFlowRate: In m^3/s; it may vary in time.
massFlowRate: In kg/s; it may vary in time.
surfaceNormalFixedValue: A velocity normal to the patch; a negative refValue points inwards.
uniformFixedValue: A fixed value that may vary in time.
uniformValue: The value, as a constant or a function of time.
codedFixedValue: A fixed value from C++ that is compiled when the case starts.
totalPressure: Holds the total pressure p0: the static pressure drops by the dynamic one on inflow.
prghPressure: Sets p_rgh so that the static pressure has a given value.
prghTotalPressure: Sets p_rgh so that the total pressure has a given value.
p0: The total pressure.
fixedFluxPressure: Sets the pressure gradient so that the flux matches the velocity's condition.
freestream: The far-field value on inflow, and zero gradient on outflow.
freestreamVelocity: Far-field velocity that blends with zero gradient by the angle of the flow.
freestreamPressure: The far-field pressure that goes with freestreamVelocity.
freestreamValue: The undisturbed value far from the body.
waveTransmissive: Lets pressure waves leave with little reflection.
turbulentIntensityKineticEnergyInlet: k at an inlet, from a turbulence intensity and the local speed.
turbulentMixingLengthDissipationRateInlet: epsilon at an inlet, from k and a mixing length.
turbulentMixingLengthFrequencyInlet: omega at an inlet, from k and a mixing length.
intensity: The velocity fluctuation as a fraction of the mean.
mixingLength: The size of the large eddies, in m.
kqRWallFunction: Zero gradient for k, q or R at a wall that has wall functions.
epsilonWallFunction: Fixes epsilon in the cells next to a wall from the log law.
omegaWallFunction: Fixes omega in the cells next to a wall, for fine and coarse meshes alike.
nutkWallFunction: The wall's eddy viscosity from k; for y+ above about 30.
nutUWallFunction: The wall's eddy viscosity from the velocity; for y+ above about 30.
nutUSpaldingWallFunction: The wall's eddy viscosity from Spalding's law, which holds at any y+.
nutkRoughWallFunction: As nutkWallFunction, with a sand-grain roughness.
compressible::alphatWallFunction: The wall's turbulent heat diffusivity, from nut and Prt.
compressible::alphatJayatillekeWallFunction: The wall's turbulent heat diffusivity, with a thermal sublayer.
externalWallHeatFluxTemperature: Wall temperature from a heat flux, a power or an outside transfer coefficient.
MarshakRadiation: The incident radiation at a grey wall, for the P1 model.
Prt: The turbulent Prandtl number.
phi: The name of the flux field.
rho: The density, or the name of its field.
nu: The kinematic viscosity, in m^2/s.
application: The solver that the case is meant for. Scripts read it; solvers do not.
startFrom: Which time folder a run starts from.
startTime: The time to start from, when startFrom is startTime.
latestTime: Go on from the last time that was written.
stopAt: When a run ends.
endTime: The time at which a run ends.
deltaT: The time step; in a steady case, 1 counts iterations.
writeControl: What writeInterval counts: steps, simulated time or clock time.
writeInterval: How often to write, in the unit that writeControl gives.
executeControl: What executeInterval counts.
executeInterval: How often to compute, in the unit that executeControl gives.
timeStep: Count time steps.
runTime: Count simulated seconds.
adjustableRunTime: Count simulated seconds, and shorten steps to land on them.
writeTime: Whenever the solver writes its fields.
purgeWrite: Keep only this many of the newest time folders; 0 keeps all.
writeFormat: Whether results are written as text or as raw numbers.
writePrecision: The significant digits of results in ascii.
writeCompression: Whether results are gzipped.
timeFormat: How the names of time folders are written.
timePrecision: The significant digits in the names of time folders.
runTimeModifiable: Whether the solver reads changed dictionaries again while it runs.
adjustTimeStep: Whether the step follows the Courant limits.
maxCo: The largest Courant number that the step may give.
maxAlphaCo: The largest Courant number at the interface between phases.
maxDeltaT: The longest step allowed.
functions: The function objects, which sample and post-process during the run.
libs: Shared libraries to load first.
default: The scheme of every term that is not named; none makes each term need its own.
ddtSchemes: Schemes for time derivatives.
gradSchemes: Schemes for gradients.
divSchemes: Schemes for convection and other divergences.
laplacianSchemes: Schemes for diffusion.
interpolationSchemes: Schemes for taking cell values to faces.
snGradSchemes: Schemes for gradients normal to faces.
wallDist: How the distance to the nearest wall is found.
meshWave: Spreads wall distances through the mesh cell by cell; fast and nearly exact.
steadyState: Leaves the time derivative out.
Euler: Implicit, first order in time, and bounded.
backward: Implicit and second order in time; it may overshoot.
CrankNicolson: Second order in time; a coefficient below 1 blends towards Euler.
localEuler: A pseudo-time step for each cell, to reach a steady state sooner.
Gauss: Integrates over the cell's faces, with the interpolation that follows.
bounded: Subtracts the continuity error, which steadies a run before it converges.
linear: Central differences: second order, and unbounded.
upwind: The value of the upstream cell: first order, bounded and diffusive.
linearUpwind: Upwind with a gradient correction: second order. It needs the name of a gradient.
linearUpwindV: linearUpwind for vectors, limited along the steepest change.
limitedLinear: Central differences that fall back to upwind at sharp changes; 1 limits most.
limitedLinearV: limitedLinear with one limiter for all components of a vector.
vanLeer: A bounded second-order scheme with a smooth limiter.
LUST: Three parts linear to one part linearUpwind; for LES.
localBlended: Blends two schemes by a face field such as UBlendingFactor, where 1 is the first.
leastSquares: A gradient fitted to the neighbouring cells; good on distorted meshes.
cellLimited: Limits a gradient so that face values stay between those of the neighbours.
corrected: Corrects explicitly for a non-orthogonal mesh.
uncorrected: Makes no correction for a non-orthogonal mesh.
orthogonal: For a mesh whose faces are normal to the lines between cell centres.
limited: Corrects for non-orthogonality up to a fraction: 0 is none, and 1 is all.
solvers: A linear solver for each field that is solved for.
solver: The linear solver; in controlDict, the solver module.
tolerance: The solver stops once the residual is below this.
relTol: The solver stops once the residual has dropped by this factor; 0 turns that off.
maxIter: The most iterations that the solver may take.
minIter: The fewest iterations that the solver must take.
preconditioner: Speeds up a conjugate-gradient solver.
smoother: The relaxation method of smoothSolver or GAMG.
nSweeps: Sweeps of the smoother between checks of the residual.
nCellsInCoarsestLevel: The size at which GAMG stops coarsening.
PCG: Conjugate gradients, for symmetric matrices such as that of pressure.
PBiCG: Biconjugate gradients, for asymmetric matrices.
PBiCGStab: Stabilised biconjugate gradients, for any matrix.
GAMG: Multigrid; usually the fastest for pressure on large meshes.
smoothSolver: Repeats a smoother until the tolerance is met.
diagonal: Solves a matrix that has nothing but a diagonal.
DIC: Incomplete Cholesky on the diagonal, for symmetric matrices.
DILU: Incomplete LU on the diagonal, for asymmetric matrices.
GaussSeidel: Sweeps through the cells in order.
symGaussSeidel: Sweeps through the cells forwards and then backwards.
SIMPLE: The controls of the steady pressure-velocity algorithm.
PISO: The controls of the transient pressure-velocity algorithm.
PIMPLE: The controls of PISO with outer iterations.
nCorrectors: Pressure corrections in each step or outer iteration.
nOuterCorrectors: Outer iterations in each step; 1 makes PIMPLE act as PISO.
nNonOrthogonalCorrectors: Extra pressure solutions for a non-orthogonal mesh.
momentumPredictor: Whether the momentum equation is solved before the pressure.
consistent: Use SIMPLEC, which needs less under-relaxation.
residualControl: The residuals below which a run, or a step, has converged.
pRefCell: The cell whose pressure is fixed, when no patch fixes it.
pRefValue: The pressure in the reference cell.
relaxationFactors: Under-relaxation, from just above 0 (heavy) to 1 (none).
nAlphaCorr: Corrections of the phase fraction in each step.
nAlphaSubCycles: Sub-steps of the phase equation in each step.
cAlpha: How strongly the interface is compressed; usually 1.
simulationType: Whether turbulence is left out, averaged (RAS) or partly resolved (LES).
laminar: No turbulence model.
RAS: Reynolds-averaged turbulence.
LES: Large-eddy simulation.
model: Selects the model.
RASModel: Selects the Reynolds-averaged model.
LESModel: Selects the subgrid model.
turbulence: Whether the model's equations are solved.
printCoeffs: Whether the model's coefficients go to the log.
kEpsilon: The standard two-equation model of k and its dissipation.
realizableKE: k-epsilon with an eddy viscosity that keeps the stresses physical.
kOmegaSST: k-omega near walls and k-epsilon away from them; good for separation.
SpalartAllmaras: A one-equation model, made for flow about wings.
Smagorinsky: An algebraic subgrid viscosity from the strain rate.
WALE: An algebraic subgrid viscosity that vanishes at walls.
kEqn: A subgrid model with an equation for its kinetic energy.
delta: How the filter width of LES is found.
cubeRootVol: The filter width is the cube root of the cell's volume.
transportModel: Selects the viscosity model.
Newtonian: A constant viscosity.
numberOfSubdomains: How many ranks the case is split for.
method: Selects the method.
scotch: Splits the mesh so that few faces lie between ranks; needs no other input.
hierarchical: Splits the mesh along the axes, one after another, by the counts in n.
simple: Splits the mesh into slabs along each axis, by the counts in n.
vertices: The corners of the blocks, numbered from 0.
blocks: Each block: its corners, its cell counts and its grading.
hex: A block with eight corners: the bottom anticlockwise from above, and then the top.
simpleGrading: The ratio of the last cell's size to the first's, in each direction.
edges: The block edges that are curved.
boundary: The patches, each with its type and faces.
faces: The sides of blocks that make up the patch.
inGroups: Groups that a field can give one condition for.
neighbourPatch: The other half of a cyclic pair.
fields: The fields to work on.
field: The field to work on.
patches: The patches to work on, by name, group or pattern.
enabled: Whether this runs at all.
log: Whether results go to the solver's log too.
writeFields: Whether fields are written as well as the table.
operation: How the values are reduced to one.
regionType: The kind of mesh part that name refers to.
interpolationScheme: How values are taken to the sample points.
surfaceFormat: The file format of sampled surfaces.
setFormat: The file format of sampled lines and points.
forces: Sums pressure and viscous forces and moments over patches.
forceCoeffs: Forces and moments as coefficients of drag, lift and pitch.
CofR: The point that moments are taken about.
rhoInf: The density that turns kinematic pressure into force.
magUInf: The reference speed of force coefficients.
lRef: The reference length of moment coefficients.
Aref: The reference area of force coefficients.
fieldAverage: Keeps running means and variances of fields.
mean: Whether to keep the mean.
prime2Mean: Whether to keep the variance.
fieldMinMax: Reports the extremes of fields, and where they are.
probes: Samples fields at points through time.
probeLocations: The points to sample.
surfaces: Samples fields on planes, patches and iso-surfaces.
sets: Samples fields along lines and at points.
surfaceFieldValue: Reduces a field over a patch or face zone to one value.
volFieldValue: Reduces a field over cells to one value.
solverInfo: Writes the residuals and iteration counts of the linear solvers.
yPlus: Computes the wall distance of the first cells in viscous units.
wallShearStress: Computes the shear stress on walls.
readFields: Loads fields that the solver itself does not read.
scalarTransport: Carries a passive scalar with the flow.
coded: Runs C++ that is compiled when the case starts.
selectionMode: How the cells are chosen.
cellZone: The cell zone to work on.
limitTemperature: Clips the temperature to a range.
meanVelocityForce: Drives periodic flow so that it has a given mean velocity.
explicitPorositySource: The resistance of a porous zone.
table: Interpolates between rows of time and value.
constant: The same at all times.
#include: Reads another file here.
#includeEtc: Reads a file from the installation's etc folder here.
#includeFunc: Adds a function object from a template.
#includeIfPresent: Reads another file here, if it exists.
#sinclude: Reads another file here, if it exists.
#eval: Computes an expression, with no compiler.
#calc: Computes a C++ expression.
#neg: The negative of a variable.
#word: Makes one word from text and variables.
#remove: Removes entries that were defined above.
#if: Reads what follows only if its condition holds.
#ifeq: Reads what follows only if its two values are equal.
#inputMode: Says what happens when a keyword is given again.
#codeStream: Inserts what some C++ prints. foamdict does not run it.
`

let descriptions: Map<string, string> | undefined

/** The line about a type, key or directive, if there is one. */
export function describe(name: string): string | undefined {
  descriptions ??= new Map(
    LINES.trim()
      .split('\n')
      .map((line) => [line.slice(0, line.indexOf(': ')), line.slice(line.indexOf(': ') + 2)]),
  )
  return descriptions.get(name)
}

/** A key's type, whether it is required, and its default. */
export function describeKey({ type, required, options, default: fallback }: KeyDefinition): string {
  const need =
    required === true
      ? ', required'
      : fallback === undefined
        ? ''
        : `, default ${Array.isArray(fallback) ? `(${fallback.join(' ')})` : String(fallback)}`
  return (options ? options.join(' | ') : type) + need
}
