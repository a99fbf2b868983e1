# A file of a time folder.
paths: []
keys:
  dimensions: { type: dimensions, required: true }
  internalField: { type: field<Type>, required: true }
  boundaryField: { type: dict, required: true, open: true }
