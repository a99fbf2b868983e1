paths: [constant/waveProperties]
typed: true
onDemand: true
# openfoam.com has a model for each patch.
items: waveModel
keys:
  origin: { type: vector, releases: org, required: true }
  direction: { type: vector, releases: org, required: true, range: nonZero }
  UMean: { type: any, releases: org }
  waves: { type: list<any>, releases: org, required: true }
  scale: { type: Function1<scalar>, releases: org }
  crossScale: { type: Function1<scalar>, releases: org }
