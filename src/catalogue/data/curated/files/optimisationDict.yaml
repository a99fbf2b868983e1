paths: [system/optimisationDict]
releases: com
onDemand: true
keys:
  optimisationManager: { type: optimisationManager, required: true }
  primalSolvers:
    type: dictOf
    required: true
    open: true
    keys:
      active: bool
      useSolverNameForFields: bool
      type: { type: word, required: true, options: [incompressible] }
      solver: { type: word, required: true, options: [simple, RASTurbulenceModel] }
      solutionControls:
        &controls { type: dict, open: true, keys: { nIters: { type: label, required: true } } }
  adjointManagers:
    type: dictOf
    required: true
    open: true
    keys:
      primalSolver: { type: word, required: true }
      adjointSolvers:
        type: dictOf
        required: true
        open: true
        keys:
          active: bool
          useSolverNameForFields: bool
          computeSensitivities: bool
          type: { type: word, required: true, options: [incompressible, 'null'] }
          solver:
            { type: word, required: conditional, when: { type: [incompressible] }, options: [adjointSimple] }
          objectives:
            type: dict
            required: true
            open: true
            keys: { objectiveNames: { type: dictOf<objective>, required: true } }
          ATCModel:
            type: dict
            required: conditional
            when: { type: [incompressible] }
            open: true
            keys: { ATCModel: { type: ATCModel, required: true } }
          solutionControls: *controls
  optimisation:
    type: dict
    open: true
    keys:
      updateMethod: { type: dict, open: true, keys: { method: updateMethod } }
