paths: [constant/hRef]
keys:
  dimensions: { type: dimensions, required: true }
  value: { type: scalar, required: true }
