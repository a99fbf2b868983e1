paths: [system/fvSolution]
settings: algorithm
hintsOnly: true
keys:
  solvers: dictOf<linearSolver>
  PIMPLE: { type: dict, open: true }
  relaxationFactors:
    type: dict
    keys: { fields: dictOf<scalar>, equations: dictOf<scalar> }
