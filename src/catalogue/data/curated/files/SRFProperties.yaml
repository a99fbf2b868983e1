paths: [constant/SRFProperties]
typed: true
onDemand: true
keys:
  SRFModel: { type: word, required: true, options: [rpm] }
  origin: { type: vector, required: true }
  axis: { type: vector, required: true }
  rpmCoeffs: { type: dict, keys: { rpm: { type: scalar, required: true } } }
