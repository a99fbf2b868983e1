# Keys that mean the same wherever they are.

# The usual kind, where the source shows none.
- deep: true
  usual:
    weightField: word
    cellZone: word
    cellSet: word
    field: word
    phase: word
    region: word
    neighbourPatch: word
    writeFormat: word
    writeCompression: word
    patch: wordRe
    zone: wordRe
    omega: scalar
    rpm: scalar
    relTol: scalar
    tolerance: scalar
    pitch: scalar
    roll: scalar
    thrust: scalar
    nSweeps: label
    maxIter: label
    minIter: label
    precision: label
    nMasters: label
    expression: string
    valueExpr: string
    gradientExpr: string
    fractionExpr: string
    fieldMask: string
    degrees: bool

- deep: true
  refine:
    selectionMode: { supplied: {} }
    turbulence: { supplied: { value: true } }
    writeFields: { supplied: { value: false } }

- families: [functionObject, fvOption, fvModel, fvConstraint, sampledSet, sampledSurface]
  spellings: [selection]
- releases: org
  having: coordinateSystem
  spellings: [nestedAxes]

- families: [fvOption, fvModel, sampledSet, sampledSurface]
  reshape: plainLists
