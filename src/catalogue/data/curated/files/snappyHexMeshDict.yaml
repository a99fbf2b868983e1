paths: [system/snappyHexMeshDict]
keys:
  castellatedMesh: { type: bool, required: true }
  snap: { type: bool, required: true }
  addLayers: { type: bool, required: true }
  geometry: { type: dictOf<searchableSurface>, required: true }
  castellatedMeshControls:
    type: dict
    required: true
    keys:
      maxLocalCells: &count { type: label, required: true }
      maxGlobalCells: *count
      minRefinementCells: *count
      nCellsBetweenLevels: *count
      maxLoadUnbalance: scalar
      resolveFeatureAngle: &number { type: scalar, required: true }
      planarAngle: scalar
      gapLevelIncrement: label
      allowFreeStandingZoneFaces: { type: bool, required: true }
      features:
        type: listOf
        requiredIn: com org-..8
        keys:
          file: { type: fileName, required: true }
          level: { type: label, required: conditional, without: [levels] }
          levels: list<tuple<scalar,label>>
      refinementSurfaces: { type: dictOf<any>, requiredIn: com org-..8 }
      refinementRegions: { type: dictOf<any>, requiredIn: com org-..8 }
      locationInMesh:
        { type: vector, role: point, required: conditional, without: [locationsInMesh, insidePoint, insidePoints] }
      locationsInMesh: { type: list<any>, releases: com }
      locationsOutsideMesh: { type: list<vector>, releases: com }
      insidePoint: { type: vector, role: point, releases: org-10.. }
      insidePoints: { type: list<vector>, role: point, releases: org-10.. }
      outsidePoint: { type: vector, releases: org-10.. }
      outsidePoints: { type: list<vector>, releases: org-10.. }
  snapControls:
    type: dict
    required: true
    readWhen: { snap: [true] }
    keys:
      nSmoothPatch: *count
      tolerance: *number
      nSolveIter: *count
      nRelaxIter: *count
      nFeatureSnapIter: label
      nSmoothInternal: { type: label, releases: com }
      implicitFeatureSnap: bool
      explicitFeatureSnap: bool
      multiRegionFeatureSnap: bool
  addLayersControls:
    type: dict
    requiredIn: com org-..8
    readWhen: { addLayers: [true] }
    keys:
      layers: { type: dictOf<any>, required: true }
      relativeSizes: { type: any, required: true }
      expansionRatio: scalar
      firstLayerThickness: scalar
      finalLayerThickness: scalar
      thickness: scalar
      minThickness: *number
      nGrow: *count
      featureAngle: *number
      slipFeatureAngle: scalar
      maxFaceThicknessRatio: *number
      nBufferCellsNoExtrude: *count
      nLayerIter: *count
      nRelaxedIter: label
      nRelaxIter: &shrinks { type: label, required: conditional, without: [meshShrinker] }
      nSmoothSurfaceNormals: *shrinks
      nSmoothNormals: *shrinks
      nSmoothThickness: *shrinks
      maxThicknessToMedialRatio: { type: scalar, required: conditional, without: [meshShrinker] }
      minMedialAxisAngle:
        { type: scalar, required: conditional, without: [meshShrinker], aliases: [minMedianAxisAngle] }
      meshShrinker: word
  meshQualityControls:
    type: dict
    required: true
    readWhen: { snap: [true] }
    keys:
      maxNonOrtho: *number
      maxBoundarySkewness: *number
      maxInternalSkewness: *number
      maxConcave: *number
      minVol: *number
      minTetQuality: *number
      minArea: { type: scalar, requiredIn: com org-..9 }
      minTwist: *number
      minDeterminant: *number
      minFaceWeight: *number
      minVolRatio: *number
      minTriangleTwist: { type: scalar, requiredIn: com org-..9 }
      nSmoothScale: *count
      errorReduction: *number
      relaxed: dict
  mergeTolerance: *number
  writeFlags: list<word>
