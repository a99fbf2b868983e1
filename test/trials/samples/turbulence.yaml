# The rows are as in conditions.yaml.

- { types: [kEpsilon], against: { model: RNGkEpsilon } }
- { types: [buoyantKEpsilon], flow: buoyant }
- { types: [v2f, kEpsilonPhitF], prepare: [relaxingField] }
- { types: [EBRSM], prepare: [blendingField] }
- { types: [kEpsilonLopesdaCosta], against: { model: RNGkEpsilon } }
- { types: [SpalartAllmarasIDDES, kOmegaSSTIDDES], give: { delta: IDDESDelta } }
- { types: [Prandtl, smooth, vanDriest], give: { delta: cubeRootVol, maxDeltaRatio: 1.1 } }
- { types: [kL], needs: another solver }
- { types: [qZeta], prepare: [plainWalls] }
- { types: [dynamicLagrangian], releases: org-14.., needs: a release in which it works }
- { types: [Maxwell, Giesekus, PTT], give: { lambda: 0.5, nuM: 0.01, alphaG: 0.1, epsilon: 0.1 } }
- types:
    [
      generalisedNewtonian,
      generalizedNewtonian,
      BirdCarreau,
      Casson,
      CrossPowerLaw,
      HerschelBulkley,
      powerLaw,
      strainRateFunction,
    ]
  give: { nuMin: 1e-6, nuMax: 0.1, k: 0.01, m: 0.01 }
- {
    types: [lambdaThixotropic],
    give: { a: 1, b: 2, c: 0.001, d: 3, nu0: 0.1, nuInf: 0.01 },
    fields: { 'lambdaThixotropic:lambda': [[], 0.5] },
  }
