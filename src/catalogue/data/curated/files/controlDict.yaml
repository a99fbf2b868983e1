paths: [system/controlDict]
settings: controlDict
hintsOnly: true
keys:
  functions: dictOf<functionObject>
  maxAlphaCo: scalar
