paths: [constant/transportProperties]
hintsOnly: true
keys:
  transportModel: { type: viscosityModel, releases: com org-..9 }
  viscosityModel: { type: viscosityModel, releases: org-10.. }
  nu: dimensioned<scalar>
  rho: dimensioned<scalar>
