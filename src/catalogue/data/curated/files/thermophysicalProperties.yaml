paths: [constant/thermophysicalProperties]
hintsOnly: true
keys:
  thermoType:
    type: dict
    keys:
      type: thermoModel
      mixture: thermoMixture
      transport: thermoTransport
      thermo: thermoThermo
      equationOfState: equationOfState
      specie: specie
      energy: thermoThermo
  species: list<word>
  phases: list<word>
  inertSpecie: word
  sigma: any
  pMin: { type: dimensioned<scalar>, dimensions: pressure }
