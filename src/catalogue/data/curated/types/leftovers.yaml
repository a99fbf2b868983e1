# Keys that cases carry over from another type or an old release, and that have no effect. Each row holds only
# where the type does not read the key.

- families: [linearSolver]
  set:
    ignores:
      smoother: Only GAMG and smoothSolver have a smoother.
      nSweeps: Only smoothSolver makes sweeps.
      preconditioner: Only the conjugate gradient solvers have a preconditioner.
      nPreSweeps: &multigrid It is for GAMG. Where GAMG is the preconditioner, it goes in that dictionary.
      nPostSweeps: *multigrid
      nFinestSweeps: *multigrid
      nVcycles: It is for GAMG as a preconditioner, and goes in that dictionary.
      cacheAgglomeration: *multigrid
      nCellsInCoarsestLevel: *multigrid
      agglomerator: *multigrid
      mergeLevels: *multigrid
- families: [decompositionMethod]
  set:
    ignores:
      n: &geometric Only simple and hierarchical cut along the axes.
      order: *geometric
      delta: *geometric
      dataFile: Only manual reads a file.

- families: [patchField]
  types: [fixedFluxPressure]
  set: { ignores: { phi: &solver The solver sets the gradient., rho: *solver } }
- families: [patchField]
  types: [prghTotalHydrostaticPressure]
  set: { ignores: { p0: &ph The total pressure is taken from the field ph_rgh., gamma: *ph } }
- families: [patchField]
  extending: [advective]
  set: { ignores: { field: It acts on the field whose condition it is. } }
- families: [patchField]
  types: [interstitialInletVelocity]
  set: { ignores: { phi: It only divides inletVelocity by alpha. } }
- families: [patchField]
  types: [MarshakRadiation, MarshakRadiationFixedTemperature]
  set:
    ignores:
      refValue: &own It works this out for itself.
      refGradient: *own
      valueFraction: *own
- families: [pointPatchField]
  types: [surfaceSlipDisplacement]
  set: { ignores: { velocity: Only surfaceDisplacement limits its speed. } }

- families: [functionObject]
  types: [probes, patchProbes]
  set: { ignores: { name: Its folder is named after its entry. } }
- families: [functionObject]
  types: [sets]
  set: { ignores: { fixedLocations: Only probes can follow a moving mesh. } }
- families: [functionObject]
  types: [surfaceFieldValue]
  set: { ignores: { writeTotalArea: The key is writeArea. } }
- families: [functionObject]
  set: { ignores: { write: When it writes is up to writeControl. } }
- families: [sampledSet]
  types: [midPoint, face, midPointAndFace, lineCell, lineFace, lineCellFace]
  set: { ignores: { nPoints: Its points are where the line meets the mesh. } }
- families: [functionObject]
  releases: com
  types: [surfaceFieldValue, volFieldValue]
  set: { ignores: { scalingFactor: The key is scaleFactor. } }

- families: [fvModel, fvConstraint, functionObject]
  releases: org-13..
  having: cellZone
  set: { ignores: { cellSet: This release selects cells by cellZone only., selectionMode: Give cellZone. } }
- families: [functionObject]
  extending: [forces]
  set: { ignores: { rhoName: The key is rho., pName: The key is p., UName: The key is U. } }
