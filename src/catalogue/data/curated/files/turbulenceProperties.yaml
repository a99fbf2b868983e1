paths: [constant/turbulenceProperties]
hintsOnly: true
keys:
  simulationType: { type: enum, required: true, options: [laminar, RAS, LES, twoPhaseTransport] }
  RAS: RASModel
  LES: LESModel
  laminar: laminarModel
