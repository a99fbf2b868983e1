paths: [constant/g]
hintsOnly: true
keys:
  dimensions: { type: dimensions, required: true }
  value: { type: vector, required: true }
