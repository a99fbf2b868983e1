paths: [constant/momentumTransfer]
releases: org-13..
onDemand: true
keys:
  drag: dictOf<dragModel>
  virtualMass: dictOf<virtualMassModel>
  lift: dictOf<liftModel>
  wallLubrication: dictOf<wallLubricationModel>
  turbulentDispersion: dictOf<turbulentDispersionModel>
