# The arguments of schemes, in the order that they are read. Where the caller supplies a flux, that one is left out.

- families: [ddtScheme]
  types: [Euler, backward, localEuler, steadyState]
  set: { args: [] }
- families: [ddtScheme]
  types: [bounded]
  set: { args: [{ type: ddtScheme }] }
- families: [ddtScheme]
  types: [CrankNicolson]
  set: { args: [{ type: scalarOrEntry, name: ocCoeff, min: 0, max: 1 }] }
- families: [ddtScheme]
  types: [CoEuler]
  set: { args: [{ type: word, name: phi }, { type: word, name: rho }, { type: scalar, name: maxCo }] }
- families: [ddtScheme]
  types: [SLTS]
  set: { args: [{ type: word, name: phi }, { type: word, name: rho }, { type: scalar, name: alpha }] }
- families: [ddtScheme]
  types: [backward]
  releases: com
  set: { args: [{ type: scalar, name: ddtPhiCoeff, optional: true }] }

- families: [d2dt2Scheme]
  types: [Euler, steadyState]
  set: { args: [] }

- families: [gradScheme]
  types: [Gauss, fusedGauss, filmGauss]
  set: { args: [{ type: interpolationScheme, optional: true }] }
- families: [gradScheme]
  types: [iterativeGauss]
  set: { args: [{ type: interpolationScheme }, { type: label, name: nIter, min: 1 }] }
- families: [gradScheme]
  types: [leastSquares, fusedLeastSquares, pointCellsLeastSquares, edgeCellsLeastSquares, fourth]
  set: { args: [] }
- families: [gradScheme]
  types: [cellLimited, cellLimited<Venkatakrishnan>, cellMDLimited, faceLimited, faceMDLimited]
  set: { args: [{ type: gradScheme }, { type: scalar, name: k, min: 0, max: 1 }] }
- families: [gradScheme]
  types: [cellLimited<cubic>]
  set:
    args:
      - { type: scalar, name: rt, min: 1 }
      - { type: gradScheme }
      - { type: scalar, name: k, min: 0, max: 1 }

- families: [convectionScheme]
  types: [Gauss, fusedGauss]
  set: { args: [{ type: interpolationScheme }] }
- families: [convectionScheme]
  types: [bounded]
  set: { args: [{ type: convectionScheme }] }

- families: [divScheme]
  types: [Gauss, fusedGauss]
  set: { args: [{ type: interpolationScheme }] }
- families: [divScheme]
  types: [Gauss, fusedGauss]
  releases: com-2406..
  set: { args: [{ type: interpolationScheme, optional: true }] }

- families: [laplacianScheme]
  types: [Gauss, fusedGauss, relaxedNonOrthoGauss]
  set: { args: [{ type: interpolationScheme }, { type: snGradScheme }] }
- families: [laplacianScheme]
  types: [Gauss, fusedGauss, relaxedNonOrthoGauss]
  releases: com-2406..
  set:
    {
      args:
        [
          { type: interpolationScheme, optional: true },
          { type: snGradScheme, optional: true, follows: true },
        ],
    }

- families: [snGradScheme]
  types: [corrected, faceCorrected, orthogonal, relaxed, skewCorrected, uncorrected]
  set: { args: [] }
- families: [snGradScheme]
  types: [limited]
  set:
    args:
      - { type: snGradScheme, optional: true }
      - { type: scalar, name: limitCoeff, min: 0, max: 1 }
- families: [snGradScheme]
  types: [linearFit, quadraticFit]
  set: { args: [{ type: scalar, name: linearLimitFactor }] }
- families: [snGradScheme]
  types: [phaseStabilised]
  set: { args: [{ type: snGradScheme }] }

- families: [interpolationScheme]
  types: [linear, cubic, harmonic, localMax, localMin, midPoint, pointLinear, reverseLinear, MPLIC, MPLICU]
  set: { args: [] }
- families: [interpolationScheme]
  types:
    [
      upwind,
      downwind,
      filteredLinear,
      MUSCL,
      MUSCLV,
      MUSCL01,
      Minmod,
      MinmodV,
      OSPRE,
      OSPREV,
      QUICK,
      QUICKV,
      SFCD,
      SFCDV,
      SuperBee,
      SuperBeeV,
      UMIST,
      UMISTV,
      vanAlbada,
      vanAlbadaV,
      vanAlbada01,
      vanLeer,
      vanLeerV,
      vanLeer01,
    ]
  set: { args: [{ type: flux }] }
- families: [interpolationScheme]
  types:
    [
      Gamma,
      GammaV,
      Gamma01,
      Phi,
      filteredLinear3,
      filteredLinear3V,
      limitedCubic,
      limitedCubicV,
      limitedCubic01,
      limitedLinear,
      limitedLinearV,
      limitedLinear01,
    ]
  set: { args: [{ type: flux }, { type: scalar, name: k, min: 0, max: 1 }] }
- families: [interpolationScheme]
  types: [filteredLinear2, filteredLinear2V]
  set:
    args:
      - { type: flux }
      - { type: scalar, name: k, min: 0, max: 1 }
      - { type: scalar, name: l, min: 0, max: 1 }
- families: [interpolationScheme]
  types: [limitedGamma, limitedLimitedCubic, limitedLimitedLinear]
  set:
    args:
      - { type: flux }
      - { type: scalar, name: k, min: 0, max: 1 }
      - { type: scalar, name: lowerBound }
      - { type: scalar, name: upperBound }
- families: [interpolationScheme]
  types: [limitedMUSCL, limitedVanLeer, limitedVanAlbada]
  set: { args: [{ type: flux }, { type: scalar, name: lowerBound }, { type: scalar, name: upperBound }] }
- families: [interpolationScheme]
  types: [linearUpwind, linearUpwindV, LUST]
  set: { args: [{ type: flux }, { type: gradName }] }
- families: [interpolationScheme]
  types: [blended]
  set: { args: [{ type: flux }, { type: scalar, name: blendingFactor }] }
- families: [interpolationScheme]
  types: [biLinearFit, linearFit, quadraticFit, quadraticLinearFit]
  set: { args: [{ type: scalar, name: linearLimitFactor }] }
- families: [interpolationScheme]
  types: [cubicUpwindFit, linearPureUpwindFit, quadraticLinearUpwindFit, quadraticUpwindFit]
  set: { args: [{ type: flux }, { type: scalar, name: linearLimitFactor }] }
- families: [interpolationScheme]
  types: [clippedLinear]
  set: { args: [{ type: scalar, name: cellSizeRatio }] }
- families: [interpolationScheme]
  types: [localBlended]
  set: { args: [{ type: interpolationScheme }, { type: interpolationScheme }] }
- families: [interpolationScheme]
  types: [fixedBlended]
  set:
    args:
      - { type: scalar, name: blendingFactor, min: 0, max: 1 }
      - { type: interpolationScheme }
      - { type: interpolationScheme }
- families: [interpolationScheme]
  types: [limiterBlended]
  set: { args: [{ type: limitedScheme }, { type: interpolationScheme }, { type: interpolationScheme }] }
- families: [interpolationScheme]
  types: [limitWith]
  set: { args: [{ type: interpolationScheme }, { type: limitedScheme }] }
- families: [interpolationScheme]
  types: [CoBlended, cellCoBlended]
  set:
    args:
      - { type: scalar, name: Co1, min: 0 }
      - { type: interpolationScheme }
      - { type: scalar, name: Co2, min: 0 }
      - { type: interpolationScheme }
      - { type: flux }
- families: [interpolationScheme]
  types: [DEShybrid]
  set:
    args:
      - { type: interpolationScheme }
      - { type: interpolationScheme }
      - { type: word, name: delta }
      - { type: scalar, name: CDES }
      - { type: scalar, name: U0, min: 0 }
      - { type: scalar, name: L0, min: 0 }
      - { type: scalar, name: sigmaMin, min: 0, max: 1 }
      - { type: scalar, name: sigmaMax, min: 0, max: 1 }
      - { type: scalar, name: OmegaLim }
- families: [interpolationScheme]
  types: [deferred, deferredCorrection, outletStabilised, phaseStabilised]
  set: { args: [{ type: flux }, { type: interpolationScheme }] }
- families: [interpolationScheme]
  types: [skewCorrected, PLIC, PLICU, noInterfaceCompression]
  set: { args: [{ type: interpolationScheme }] }
- families: [interpolationScheme]
  types: [weighted, weightedFlux]
  set: { args: [{ type: word, name: field }] }
- families: [interpolationScheme]
  types: [zoneBlended]
  set: { args: [{ type: dict, name: schemes }] }
- families: [interpolationScheme]
  types: [DEShybrid]
  releases: com-2212..
  set:
    args:
      - { type: interpolationScheme }
      - { type: interpolationScheme }
      - { type: word, name: delta }
      - { type: scalar, name: CDES }
      - { type: scalar, name: U0, min: 0 }
      - { type: scalar, name: L0, min: 0 }
      - { type: scalar, name: sigmaMin, min: 0, max: 1 }
      - { type: scalar, name: sigmaMax, min: 0, max: 1 }
      - { type: scalar, name: OmegaLim }
      - { type: scalar, name: nutLim, optional: true }
- families: [interpolationScheme]
  types: [cubic]
  releases: org-14..
  set: { args: [{ type: gradName }] }
- families: [interpolationScheme]
  types: [interfaceCompression]
  releases: com org-..7
  set: { args: [{ type: flux }] }
- families: [interpolationScheme]
  types: [interfaceCompression]
  releases: org-8..
  set: { args: [{ type: interpolationScheme }, { type: scalar, name: cAlpha }] }

- families: [multivariateScheme]
  types: [upwind, MUSCL, Minmod, SuperBee, vanLeer]
  set: { args: [] }
- families: [multivariateScheme]
  types: [Gamma, limitedCubic, limitedLinear, limitedLinear01]
  set: { args: [{ type: scalar, name: k, min: 0, max: 1 }] }
- families: [multivariateScheme]
  types: [limitedLimitedLinear]
  set:
    args:
      - { type: scalar, name: k, min: 0, max: 1 }
      - { type: scalar, name: lowerBound }
      - { type: scalar, name: upperBound }
- families: [multivariateScheme]
  types: [multivariateIndependent, multivariateSelection]
  set: { args: [{ type: dict, name: schemes }] }
