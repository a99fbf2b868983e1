paths: [system/snappyHexMeshDict]
typed: true
keys:
  castellatedMesh: { type: bool, required: true, supplied: { value: true } }
  snap: { type: bool, required: true, supplied: { value: true } }
  addLayers: { type: bool, required: true, supplied: { value: false } }
  geometry: { type: dictOf<searchableSurface>, required: true }
  castellatedMeshControls:
    type: dict
    required: true
    keys:
      maxLocalCells: { type: label, required: true, supplied: { value: 2000000 } }
      maxGlobalCells: { type: label, required: true, supplied: { value: 20000000 } }
      minRefinementCells: { type: label, required: true, supplied: { value: 0 } }
      nCellsBetweenLevels: { type: label, required: true, supplied: { value: 2 } }
      maxLoadUnbalance: scalar
      resolveFeatureAngle: { type: scalar, required: true, supplied: { value: 30 } }
      planarAngle: scalar
      gapLevelIncrement: label
      allowFreeStandingZoneFaces: { type: bool, required: true, supplied: { value: true } }
      features:
        type: listOf
        requiredIn: com org-..8
        supplied: { value: [] }
        keys:
          file: { type: fileName, required: true }
          level: { type: label, required: conditional, without: [levels] }
          levels: list<tuple<scalar,label>>
      # Only the entries that are for some geometry are read.
      refinementSurfaces:
        { type: dictOf<refinementSurface>, partial: true, requiredIn: com org-..8, supplied: { value: {} } }
      refinementRegions:
        { type: dictOf<refinementRegion>, partial: true, requiredIn: com org-..8, supplied: { value: {} } }
      locationInMesh:
        {
          type: vector,
          role: point,
          required: conditional,
          without: [locationsInMesh, insidePoint, insidePoints],
        }
      locationsInMesh: { type: list<any>, releases: com }
      locationsOutsideMesh: { type: list<vector>, releases: com }
      insidePoint: { type: vector, role: point, releases: org-10.. }
      insidePoints: { type: list<vector>, role: point, releases: org-10.. }
      outsidePoint: { type: vector, releases: org-10.. }
      outsidePoints: { type: list<vector>, releases: org-10.. }
  snapControls:
    type: dict
    required: true
    supplied: { value: {} }
    readWhen: { snap: [true] }
    keys:
      nSmoothPatch: { type: label, required: true, supplied: { value: 3 } }
      tolerance: { type: scalar, required: true, supplied: { value: 2 } }
      nSolveIter: { type: label, required: true, supplied: { value: 40 } }
      nRelaxIter: { type: label, required: true, supplied: { value: 5 } }
      nFeatureSnapIter: label
      nSmoothInternal: { type: label, releases: com }
      implicitFeatureSnap: bool
      explicitFeatureSnap: bool
      multiRegionFeatureSnap: bool
  addLayersControls:
    type: dict
    requiredIn: com org-..8
    supplied: { value: {} }
    readWhen: { addLayers: [true] }
    keys:
      layers: { type: dictOf<layer>, partial: true, required: true, supplied: { value: {} } }
      relativeSizes: { type: any, required: true, supplied: { value: true } }
      expansionRatio: scalar
      firstLayerThickness: scalar
      finalLayerThickness: scalar
      thickness: scalar
      minThickness: { type: scalar, required: true, supplied: { value: 0.05 } }
      nGrow: { type: label, required: true, supplied: { value: 0 } }
      featureAngle: { type: scalar, required: true, supplied: { value: 120 } }
      slipFeatureAngle: scalar
      maxFaceThicknessRatio: { type: scalar, required: true, supplied: { value: 0.5 } }
      nBufferCellsNoExtrude: { type: label, required: true, supplied: { value: 0 } }
      nLayerIter: { type: label, required: true, supplied: { value: 40 } }
      nRelaxedIter: label
      nRelaxIter:
        {
          type: label,
          required: conditional,
          without: &own [meshShrinker],
          orIn: &quality meshQualityControls,
          supplied: { value: 5 },
        }
      nSmoothSurfaceNormals:
        { type: label, required: conditional, without: *own, orIn: *quality, supplied: { value: 1 } }
      nSmoothNormals:
        { type: label, required: conditional, without: *own, orIn: *quality, supplied: { value: 3 } }
      nSmoothThickness:
        { type: label, required: conditional, without: *own, orIn: *quality, supplied: { value: 10 } }
      maxThicknessToMedialRatio:
        { type: scalar, required: conditional, without: *own, orIn: *quality, supplied: { value: 0.3 } }
      minMedialAxisAngle:
        {
          type: scalar,
          required: conditional,
          without: *own,
          orIn: *quality,
          aliases: [minMedianAxisAngle],
          supplied: { value: 90 },
        }
      meshShrinker: word
  meshQualityControls:
    type: dict
    required: true
    supplied: { value: {} }
    readWhen: { snap: [true] }
    keys:
      maxNonOrtho: { type: scalar, required: true, supplied: { value: 65 } }
      maxBoundarySkewness: { type: scalar, required: true, supplied: { value: 20 } }
      maxInternalSkewness: { type: scalar, required: true, supplied: { value: 4 } }
      maxConcave: { type: scalar, required: true, supplied: { value: 80 } }
      minVol: { type: scalar, required: true, supplied: { value: 1.0e-30 } }
      minTetQuality: { type: scalar, required: true, supplied: { value: 1.0e-15 } }
      minArea: { type: scalar, requiredIn: com org-..9, supplied: { value: -1 } }
      minTwist: { type: scalar, required: true, supplied: { value: 0.02 } }
      minDeterminant: { type: scalar, required: true, supplied: { value: 0.001 } }
      minFaceWeight: { type: scalar, required: true, supplied: { value: 0.05 } }
      minVolRatio: { type: scalar, required: true, supplied: { value: 0.01 } }
      minTriangleTwist: { type: scalar, requiredIn: com org-..9, supplied: { value: -1 } }
      nSmoothScale: { type: label, required: true, supplied: { value: 4 } }
      errorReduction: { type: scalar, required: true, supplied: { value: 0.75 } }
      relaxed: dict
  mergeTolerance: { type: scalar, required: true, supplied: { value: 1.0e-6 } }
  writeFlags: list<word>
