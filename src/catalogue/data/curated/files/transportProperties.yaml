paths: [constant/transportProperties]
typed: true
hintsOnly: true
keys:
  transportModel: { type: viscosityModel, releases: com org-..9 }
  viscosityModel: { type: viscosityModel, releases: org-10.. }
  nu: { type: dimensioned<scalar>, dimensions: viscosity }
  rho: { type: dimensioned<scalar>, dimensions: density, range: nonZero }
  mu: { type: dimensioned<scalar>, dimensions: dynamicViscosity }
  rhoInf: { type: dimensioned<scalar>, dimensions: density, range: nonZero }
  DT: { type: dimensioned<scalar>, dimensions: viscosity }
  beta: { type: dimensioned<scalar>, dimensions: expansion }
  TRef: { type: dimensioned<scalar>, dimensions: temperature }
  Pr: { type: dimensioned<scalar>, dimensions: none, range: nonZero }
  Prt: { type: dimensioned<scalar>, dimensions: none, range: nonZero }
  Dab: { type: dimensioned<scalar>, dimensions: viscosity }
  alphatab: { type: dimensioned<scalar>, dimensions: none }
  Ubar: { type: dimensioned<vector>, dimensions: velocity, range: nonZero }
  sigmas: list<any>
  continuousPhase: { type: word, releases: com }
