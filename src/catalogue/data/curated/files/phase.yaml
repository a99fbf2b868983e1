# The dictionary of each phase in phaseProperties, where each has its own velocity.
paths: []
keys:
  type:
    type: word
    options:
      - purePhaseModel
      - pureIsothermalPhaseModel
      - pureStationaryPhaseModel
      - pureStationaryIsothermalPhaseModel
      - multiComponentPhaseModel
      - multicomponentPhaseModel
      - multiComponentIsothermalPhaseModel
      - multicomponentIsothermalPhaseModel
      - reactingPhaseModel
  diameterModel: diameterModel
  residualAlpha: dimensioned<scalar>
