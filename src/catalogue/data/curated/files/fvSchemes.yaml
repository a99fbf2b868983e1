paths: [system/fvSchemes]
hintsOnly: true
keys:
  # Where another section is missing, OpenFOAM has a default for it.
  ddtSchemes: { type: dict, required: conditional }
  d2dt2Schemes: dict
  gradSchemes: { type: dict, required: true }
  divSchemes: { type: dict, required: true }
  laplacianSchemes: { type: dict, required: true }
  interpolationSchemes: dict
  snGradSchemes: dict
  wallDist: wallDistMethod
  geometry: { type: geometryScheme, releases: com-2012.. }
  oversetInterpolation: { type: oversetInterpolation, releases: com }
