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
