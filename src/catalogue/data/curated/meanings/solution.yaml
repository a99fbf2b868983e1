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
