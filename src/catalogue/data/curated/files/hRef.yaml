paths: [constant/hRef]
typed: true
keys:
  dimensions: { type: dimensions, required: true, supplied: { value: [0, 1] } }
  value: { type: scalar, required: true }
