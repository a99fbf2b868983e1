# Mesh motion, rotating zones, waves, reactions and the items of the meshers' dictionaries.

- families: [MRFZone]
  types: [MRFZone]
  adds: true
  keys:
    active: { type: bool, default: true }
    origin: { type: vector, required: true }
    axis: { type: vector, required: true, range: nonZero }
    omega: { type: Function1<scalar>, required: true }
    cellZone: { type: word, required: true, role: cellZone }
- {
    families: [MRFZone],
    releases: com org-..10,
    keys: { nonRotatingPatches: { type: list<wordRe>, role: patchNames } },
  }
- families: [MRFZone]
  releases: org-11..
  set: { oneOf: [[omega, rpm]] }
  keys:
    {
      omega: { required: null },
      rpm: Function1<scalar>,
      cellZone: { type: any, required: null },
      select: word,
    }

- families: [dynamicFvMesh]
  types: [dynamicRefineFvMesh]
  set: { coeffs: { names: [dynamicRefineFvMeshCoeffs], inline: true } }
  keys:
    refineInterval: &count { type: label, required: true, in: coeffs }
    field: { type: word, required: true, in: coeffs }
    lowerRefineLevel: &level { type: scalar, required: true, in: coeffs }
    upperRefineLevel: *level
    nBufferLayers: *count
    maxRefinement: { type: label, required: true, in: coeffs, range: positive }
    maxCells: { type: label, required: true, in: coeffs, range: positive }
    correctFluxes: { type: list<any>, required: true, in: coeffs }
    dumpLevel: { type: bool, required: true, in: coeffs }
- {
    families: [dynamicFvMesh],
    types: [dynamicMotionSolverFvMesh, dynamicMotionSolverFvMeshAMI],
    roles: [selectsMotion],
  }
- {
    families: [dynamicFvMesh],
    types: [dynamicOversetFvMesh, dynamicMotionSolverListFvMesh],
    roles: [selectsMotions],
  }
- { families: [meshMover], types: [motionSolver], roles: [selectsMotion] }
- { families: [dynamicFvMesh], types: [staticFvMesh, staticOversetFvMesh], roles: [standsStill] }
- { families: [meshMover, topoChanger], types: [none], roles: [standsStill] }
- families: [motionSolver, meshMover]
  types: [displacementLaplacian, displacementSBRStress]
  set: { needs: diffusedDisplacement }
- { families: [motionSolver, meshMover], types: [velocityLaplacian], set: { needs: diffusedVelocity } }
- {
    families: [motionSolver],
    types: [sixDoFRigidBodyMotion, rigidBodyMotion],
    releases: com org-..13,
    set: { needs: displacement },
  }
- families: [motionSolver]
  releases: com
  types: [displacementLaplacian, displacementSBRStress, velocityLaplacian, velocityComponentLaplacian]
  keys: { diffusivity: { type: motionDiffusivity, required: true } }
- { families: [motionSolver], releases: com org-13, reshape: inCoeffs }
- families: [solidBodyMotion]
  types: [rotatingMotion]
  releases: com org-..10
  keys:
    origin: { type: vector, required: true, in: coeffs }
    axis: { type: vector, required: true, in: coeffs }
    omega: { required: true }
- families: [solidBodyMotion]
  types: [rotatingMotion]
  releases: org-11..13
  set: { coeffs: { names: [rotatingMotionCoeffs], inline: true } }
  keys:
    origin: { type: vector, required: true, in: coeffs }
    axis: { type: vector, required: true, in: coeffs }
    omega: { type: Function1<scalar>, in: coeffs }
    rpm: { type: Function1<scalar>, in: coeffs }
- { families: [radiationModel], types: [P1], set: { needs: P1 } }
- { families: [radiationModel], types: [fvDOM], set: { needs: fvDOM } }
- { families: [fvModel], types: [clouds], set: { needs: clouds } }
- { families: [functionObject], types: [scalarTransport], set: { needs: transportedScalar } }

- families: [waveModel]
  releases: com
  common: { nPaddle: { type: label, required: true, range: positive }, alpha: word, waterDepth: scalar }
- families: [waveModel]
  releases: com
  types: [StokesI, StokesII, StokesV, cnoidal, streamFunction, Boussinesq, Grimshaw, McCowan]
  keys:
    activeAbsorption: { type: bool, required: true }
    waveHeight: { type: scalar, required: true, range: nonNegative }
    waveAngle: { type: scalar, required: true }
- families: [waveModel]
  releases: com
  types: [StokesI, StokesII, StokesV, cnoidal, streamFunction]
  keys:
    rampTime: { type: scalar, required: true, range: nonZero }
    wavePeriod: { type: scalar, required: true, range: positive }
    wavePhase: scalar
- families: [waveModel]
  releases: com
  types: [streamFunction]
  keys:
    uMean: &number { type: scalar, required: true }
    waveLength: *number
    Bjs: &terms { type: list<scalar>, required: true }
    Ejs: *terms
- { families: [patchField], types: [waveVelocity, waveAlpha], roles: [readsWaves] }

- families: [combustionModel]
  adds: true
  types: [none, laminar, PaSR, EDC, infinitelyFastChemistry, diffusion, FSD, zoneCombustion]
- families: [combustionModel]
  releases: com
  adds: true
  types: [eddyDissipationModel, eddyDissipationDiffusionModel, diffusionMulticomponent, EDM]
- { families: [combustionModel], set: { open: true } }
- { families: [combustionModel], types: [laminar, PaSR, EDC], roles: [needsChemistry] }

- families: [reaction]
  releases: com org-7
  adds: true
  types:
    [
      irreversibleArrheniusReaction,
      reversibleArrheniusReaction,
      nonEquilibriumReversibleArrheniusReaction,
      irreversiblethirdBodyArrheniusReaction,
      reversiblethirdBodyArrheniusReaction,
      nonEquilibriumReversiblethirdBodyArrheniusReaction,
      irreversibleinfiniteReaction,
      reversibleinfiniteReaction,
      nonEquilibriumReversibleinfiniteReaction,
      irreversibleLandauTellerReaction,
      reversibleLandauTellerReaction,
      nonEquilibriumReversibleLandauTellerReaction,
      irreversibleJanevReaction,
      reversibleJanevReaction,
      irreversiblepowerSeriesReaction,
      reversiblepowerSeriesReaction,
      irreversibleLangmuirHinshelwoodReaction,
      reversibleLangmuirHinshelwoodReaction,
      irreversibleMichaelisMentenReaction,
      irreversibleArrheniusLindemannFallOffReaction,
      reversibleArrheniusLindemannFallOffReaction,
      irreversibleArrheniusTroeFallOffReaction,
      reversibleArrheniusTroeFallOffReaction,
      irreversibleArrheniusSRIFallOffReaction,
      reversibleArrheniusSRIFallOffReaction,
      irreversibleArrheniusLindemannChemicallyActivatedReaction,
      reversibleArrheniusLindemannChemicallyActivatedReaction,
      irreversibleArrheniusTroeChemicallyActivatedReaction,
      reversibleArrheniusTroeChemicallyActivatedReaction,
      irreversibleArrheniusSRIChemicallyActivatedReaction,
      reversibleArrheniusSRIChemicallyActivatedReaction,
    ]
  set: { open: true }
  keys: { reaction: { type: string, required: true } }
- families: [reaction]
  types: [irreversibleArrheniusReaction, reversibleArrheniusReaction]
  keys: { A: *number, beta: *number, Ta: *number }

- families: [refinementSurface]
  types: [refinementSurface]
  adds: true
  keys:
    level: { type: pair<label>, required: true }
    regions: { type: dict, open: true }
    patchInfo: { type: dict, open: true, keys: { type: word, inGroups: list<word> } }
    faceZone: word
    cellZone: word
    cellZoneInside: word
    insidePoint: vector
    faceType: { type: enum, options: [internal, baffle, boundary] }
- families: [refinementRegion]
  types: [refinementRegion]
  adds: true
  keys:
    mode: { type: enum, required: true, options: [inside, outside, distance] }
    levels: { type: 'list<tuple<scalar,label>>', required: true }
- families: [refinementRegion]
  types: [refinementRegion]
  releases: org-8..
  keys: { mode: { options: [inside, outside, distance, insideSpan, outsideSpan] } }
- families: [refinementRegion]
  types: [refinementRegion]
  releases: org-9..
  keys: { level: any, levels: { required: conditional, without: [level] } }
- families: [layer]
  types: [layer]
  adds: true
  keys: { nSurfaceLayers: { type: label, required: true } }
- families: [featureExtraction]
  types: [featureExtraction]
  adds: true
  set: { coeffs: { names: [extractFromSurfaceCoeffs], inline: true } }
  keys:
    extractionMethod: { type: enum, required: true, options: [none, extractFromSurface, extractFromFile] }
    includedAngle:
      { type: scalar, in: coeffs, required: conditional, when: { extractionMethod: [extractFromSurface] } }
    writeObj: bool
    surfaces: list<fileName>
    subsetFeatures: { type: dict, open: true }
    trimFeatures: { type: dict, open: true }
- families: [fieldRegion]
  types: [fieldRegion]
  adds: true
  keys: { fieldValues: { type: list<any>, required: true } }
- families: [searchableSurface]
  types: [triSurfaceMesh, triSurface, closedTriSurfaceMesh, closedTriSurface]
  roles: [readsSurface]
- { families: [searchableSurface], types: [closedTriSurfaceMesh, closedTriSurface], roles: [takenAsClosed] }

# An edge's one argument is what follows its two vertices.
- { families: [blockEdge], adds: true, types: [line], set: { args: [{ type: nothing }] } }
- { families: [blockEdge], adds: true, types: [arc], set: { args: [{ type: point }] } }
- { families: [blockEdge], adds: true, types: [project, projectCurve], set: { args: [{ type: surfaces }] } }
- families: [blockEdge]
  adds: true
  types: [spline, polyLine, BSpline]
  set: { args: [{ type: points }] }
- { families: [blockEdge], adds: true, releases: com, types: [bezier], set: { args: [{ type: points }] } }
# What a solid body's function reads is judged by the function's own type.
- {
    families: [motionSolver],
    having: solidBodyMotionFunction,
    refine: { omega: { type: any }, amplitude: { type: any }, rotation: { type: any, keys: null } },
  }
- { families: [motionSolver], deep: true, refine: { transform: { type: any } } }
- {
    families: [motionSolver],
    releases: org-14..,
    refine: { solidBodyMotionFunction: { type: any, keys: null } },
  }
- {
    families: [searchableSurface],
    types: [searchableBox, box],
    refine: { min: { type: vector }, max: { type: vector } },
  }
- {
    families: [searchableSurface],
    releases: com-2012..,
    types: [searchableSphere],
    refine: { radius: { type: any } },
  }
- families: [injectionModel]
  releases: org-11..
  refine: { U0: { type: any }, sizeDistribution: { keys: null } }
- { families: [radiationModel], refine: { sootModel: { options: null } } }

- { families: [wallDistMethod], types: [advectionDiffusion], set: { needs: advectedDistance } }
- { families: [wallDistMethod], types: [Poisson], set: { needs: PoissonDistance } }
- { families: [motionSolver], types: [displacementComponentLaplacian], set: { needs: displacementComponent } }
- { families: [motionSolver], types: [velocityComponentLaplacian], set: { needs: velocityComponent } }
- families: [radiationModel]
  releases: com
  types: [P1, fvDOM]
  keys: { absorptionEmissionModel: { required: conditional, unless: { radiation: [false] } } }
- families: [equationOfState]
  types: [icoPolynomial]
  keys: { equationOfState: { type: dict, required: true, keys: { 'rhoCoeffs<8>': *terms } } }
- families: [thermoThermo]
  types: [hPolynomial]
  keys: { thermodynamics: { type: dict, required: true, keys: { 'CpCoeffs<8>': *terms } } }
- families: [chemistryReader]
  releases: com org-7
  adds: true
  types: [foamChemistryReader]
  keys: { foamChemistryFile: &file { type: fileName, required: true }, foamChemistryThermoFile: *file }
- families: [chemistryReader]
  releases: com org-7
  adds: true
  types: [chemkinReader]
  keys:
    {
      CHEMKINFile: &chemkin { type: fileName, required: true, role: dataFile },
      CHEMKINTransportFile: *chemkin,
    }
- { families: [searchableSurface], common: { name: word, regions: { type: dictOf, keys: { name: word } } } }
- { families: [combustionModel], releases: com, common: { active: bool } }

# Several solvers have models of these names, each with keys of its own.
- families:
    [
      dragModel,
      virtualMassModel,
      liftModel,
      wallLubricationModel,
      turbulentDispersionModel,
      interfacialHeatModel,
      diameterModel,
      blendingMethod,
      objective,
    ]
  set: { open: true }
- { families: [dynamicFvMesh], types: [interfaceTrackingFvMesh], set: { needs: trackedSurface } }
