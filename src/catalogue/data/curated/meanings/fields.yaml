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
pressureInletOutletVelocity: 'Velocity at a patch of known pressure: free outflow, and inflow from the flux.'
flowRateInletVelocity: A uniform inlet velocity that gives a volume or mass flow rate.
volumetricFlowRate: In m^3/s; it may vary in time.
massFlowRate: In kg/s; it may vary in time.
surfaceNormalFixedValue: A velocity normal to the patch; a negative refValue points inwards.
uniformFixedValue: A fixed value that may vary in time.
uniformValue: The value, as a constant or a function of time.
codedFixedValue: A fixed value from C++ that is compiled when the case starts.
totalPressure: 'Holds the total pressure p0: the static pressure drops by the dynamic one on inflow.'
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
table: Interpolates between rows of time and value.
constant: The same at all times.
