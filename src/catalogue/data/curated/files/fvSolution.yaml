paths: [system/fvSolution]
settings: algorithm
hintsOnly: true
keys:
  solvers: dictOf<linearSolver>
  relaxationFactors:
    type: dict
    keys: { fields: dictOf<scalar>, equations: dictOf<scalar> }
