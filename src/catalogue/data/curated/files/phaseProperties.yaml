paths: [constant/phaseProperties]
hintsOnly: true
keys:
  phases: list<word>
  sigma: dimensioned<scalar>
