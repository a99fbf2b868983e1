paths: [system/fvSchemes]
hintsOnly: true
keys:
  ddtSchemes: dict
  d2dt2Schemes: dict
  gradSchemes: dict
  divSchemes: dict
  laplacianSchemes: dict
  interpolationSchemes: dict
  snGradSchemes: dict
  wallDist: wallDistMethod
  geometry: { type: geometryScheme, releases: com-2012.. }
  oversetInterpolation: { type: oversetInterpolation, releases: com }
