# The rows are as in conditions.yaml. A term is where to try a scheme, and one that diffuses interpolates a diffusivity.

- { types: [Euler], against: { type: backward } }
- { types: [Gauss, fusedGauss, relaxedNonOrthoGauss], give: { snGrad: corrected } }
- { types: [linear], against: { type: upwind } }
- { types: [localEuler], releases: com-..2106, needs: another solver }
- { types: [steadyState, relaxed, relaxedNonOrthoGauss], prepare: [relaxed] }
- { types: [relaxed], prepare: [relaxed, steady] }
- { types: [localBlended], needs: 'blend, which has tests of its own' }
- { types: [zoneBlended], give: { schemes: { default: upwind, gate: midPoint } } }
- { types: [DEShybrid], prepare: [DES], give: { delta: delta, sigmaMin: 0.2, sigmaMax: 1 } }
- { types: [weighted], needs: a field of weights on the faces }
- { types: [weightedFlux], give: { field: k } }
- { types: [harmonic, localMin, localMax, weightedFlux], diffuses: true, term: default }
- { types: [SLTS], give: { alpha: 0.01 } }
- { types: [clippedLinear], give: { cellSizeRatio: 0.95 } }
- { types: [filteredLinear2, filteredLinear2V], give: { k: 1, l: 0 } }
- types:
    - biLinearFit
    - cubicUpwindFit
    - edgeCellsLeastSquares
    - linearFit
    - linearPureUpwindFit
    - pointCellsLeastSquares
    - quadraticFit
    - quadraticLinearFit
    - quadraticLinearUpwindFit
    - quadraticUpwindFit
  prepare: [open]
- types: [interfaceCompression, noInterfaceCompression, PLIC, PLICU, MPLIC, MPLICU]
  flow: VoF
  term: div(phi,alpha)
  give: { cAlpha: 0.5 }
- { types: [phaseStabilised], needs: another solver }
- {
    types: [faceCorrected, linearFit, quadraticFit],
    families: [snGradScheme],
    releases: com,
    needs: a release in which it works,
  }
