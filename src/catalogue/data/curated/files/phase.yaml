# What phaseProperties says of each phase, where each has its own velocity.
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
  # The limits of a linear blending, each with the name of the phase after it.
  maxFullyDispersedAlpha: dimensioned<scalar>
  maxPartlyDispersedAlpha: dimensioned<scalar>
  minFullyContinuousAlpha: dimensioned<scalar>
  minPartlyContinuousAlpha: dimensioned<scalar>
