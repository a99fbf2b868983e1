paths: [constant/adjointRASProperties]
releases: com
onDemand: true
keys:
  adjointRASModel: { type: adjointRASModel, required: true }
  adjointTurbulence: { type: bool, required: true }
  printCoeffs: bool
