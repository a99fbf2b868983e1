# What every file has.
paths: []
classes:
  controlDict: dictionary
  fvSchemes: dictionary
  fvSolution: dictionary
  '*Properties': dictionary
  momentumTransport: dictionary
  g: uniformDimensionedVectorField
keys:
  FoamFile:
    type: dict
    keys:
      version: scalar
      format: { type: enum, required: true, options: [ascii, binary] }
      class: { type: word, required: true }
      location: string
      object: { type: word, required: true }
