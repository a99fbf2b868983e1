paths: [constant/cloudProperties]
typed: true
onDemand: true
enabledBy: solution/active
keys:
  type: { type: word, releases: org-9.., required: true }
  solution:
    type: dict
    required: true
    open: true
    keys:
      active: { type: bool, releases: com org-..8, required: true, supplied: { value: true } }
      coupled: { type: bool, required: true }
      transient: bool
      cellValueSourceCorrection: { type: bool, required: true, supplied: { value: false } }
      maxCo: scalar
      calcFrequency: { type: label, required: conditional, when: { transient: [false] } }
      maxTrackTime: { type: scalar, required: conditional, when: { transient: [false] } }
      sourceTerms:
        type: dict
        required: conditional
        when: { coupled: [true] }
        open: true
        keys: { schemes: { type: dict, required: true, open: true }, resetOnStartup: bool }
      interpolationSchemes: { type: dict, required: true, open: true }
      integrationSchemes: { type: dictOf<word>, required: true }
  constantProperties:
    type: dict
    required: true
    open: true
    keys:
      rho0: { type: scalar, requiredIn: com-..2006, range: positive }
      T0: { type: scalar, range: positive }
      Cp0: { type: scalar, range: positive }
      youngsModulus: { type: scalar, range: positive }
      poissonsRatio: scalar
  subModels:
    type: dict
    required: true
    open: true
    keys:
      particleForces: { type: dict, open: true }
      injectionModels: { type: dictOf<injectionModel>, partial: true }
      dispersionModel: { type: dispersionModel, requiredIn: com org-..8, supplied: { value: none } }
      patchInteractionModel: { type: patchInteractionModel, required: true }
      standardWallInteractionCoeffs:
        type: dict
        keys:
          {
            type: { type: enum, required: true, options: [none, rebound, stick, escape] },
            e: scalar,
            mu: scalar,
          }
      surfaceFilmModel: { type: word, requiredIn: com, supplied: { value: none } }
      stochasticCollisionModel: { type: stochasticCollisionModel, requiredIn: com, supplied: { value: none } }
      collisionModel: collisionModel
      heatTransferModel: heatTransferModel
      compositionModel: compositionModel
      phaseChangeModel: phaseChangeModel
      radiation: bool
  cloudFunctions: { type: dict, open: true }
