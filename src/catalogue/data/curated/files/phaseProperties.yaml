paths: [constant/phaseProperties]
hintsOnly: true
keys:
  phases: list<word>
  sigma: { type: dimensioned<scalar>, dimensions: surfaceTension }
  pMin: { type: dimensioned<scalar>, dimensions: pressure }
