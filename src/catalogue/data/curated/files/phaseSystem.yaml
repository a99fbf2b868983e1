# phaseProperties, where each phase has its own velocity.
paths: [constant/phaseProperties]
onDemand: true
keys:
  blending: dictOf<blendingMethod>
  drag: { type: dictOrList<dragModel>, releases: com org-..12 }
  virtualMass: { type: dictOrList<virtualMassModel>, releases: com org-..12 }
  lift: { type: dictOrList<liftModel>, releases: com org-..12 }
  wallLubrication: { type: dictOrList<wallLubricationModel>, releases: com org-..12 }
  turbulentDispersion: { type: dictOrList<turbulentDispersionModel>, releases: com org-..12 }
  heatTransfer: { type: dictOrList<interfacialHeatModel>, releases: com org-..12 }
  pMin: { type: dimensioned<scalar>, dimensions: pressure, releases: com org-..8 }
  surfaceTension: { type: dictOrList<any>, releases: com org-..9 }
  aspectRatio: { type: dictOrList<any>, releases: com org-..9 }
