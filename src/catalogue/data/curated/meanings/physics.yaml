nu: The kinematic viscosity, in m^2/s.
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
