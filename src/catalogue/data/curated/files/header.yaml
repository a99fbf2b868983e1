# What every file has.
paths: []
keys:
  FoamFile:
    type: dict
    keys:
      version: scalar
      class: word
      location: string
      object: word
      format: { type: enum, options: [ascii, binary] }
