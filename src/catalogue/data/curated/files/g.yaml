paths: [constant/g]
typed: true
hintsOnly: true
keys:
  dimensions: { type: dimensions, required: true, supplied: { value: [0, 1, -2] } }
  value: { type: vector, required: true }
