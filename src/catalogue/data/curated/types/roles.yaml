# What rules of the checker need to know of types.

- families: [patchField]
  extending: [fixedValue, mixed, directionMixed, calculated, codedFixedValue, codedMixed]
  roles: [fixesLevel]
- families: [patchField]
  extending: [nutWallFunctionFvPatchScalarField, epsilonWallFunction, omegaWallFunction]
  roles: [stopsOffWall]
- { families: [patchField], releases: com-1912, roles: [stopsOffWall] }
- { families: [viscosityModel], types: [Newtonian, constant], roles: [newtonian] }
- { families: [decompositionMethod], types: [simple, hierarchical], roles: [countsParts] }
- families: [functionObject]
  types:
    [
      probes,
      patchProbes,
      forces,
      forceCoeffs,
      fieldMinMax,
      fieldAverage,
      surfaceFieldValue,
      volFieldValue,
      surfaces,
      sets,
      streamLine,
      streamlines,
      solverInfo,
      residuals,
      runTimeControl,
      abort,
      timeInfo,
      readFields,
    ]
  roles: [addsNoField]
- families: [functionObject]
  types: [yPlus, wallShearStress, wallHeatFlux, Q, vorticity, Lambda2, enstrophy, scalarTransport]
  roles: [addsOneField]
- { families: [functionObject], types: [coded, stabilityBlendingFactor], roles: [makesBlendingFactor] }
