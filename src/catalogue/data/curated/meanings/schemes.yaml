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
linear: 'Central differences: second order, and unbounded.'
upwind: 'The value of the upstream cell: first order, bounded and diffusive.'
linearUpwind: 'Upwind with a gradient correction: second order. It needs the name of a gradient.'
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
limited: 'Corrects for non-orthogonality up to a fraction: 0 is none, and 1 is all.'
