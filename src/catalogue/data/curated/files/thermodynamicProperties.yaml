paths: [constant/thermodynamicProperties]
typed: true
onDemand: true
keys:
  rho0: { type: dimensioned<scalar>, required: true, dimensions: density }
  p0: { type: dimensioned<scalar>, required: true, dimensions: pressure }
  psi: { type: dimensioned<scalar>, required: true, dimensions: compressibility }
