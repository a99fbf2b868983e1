# The rows are as in conditions.yaml. One may come after another function object, and what it says in the log may
# be its effect.

- { types: [coded], needs: a compiler }
- { types: [externalCoupled, systemCall], needs: another program }
- { types: [mapFields, multiRegion, syncObjects], needs: a second region }
- { types: [AMIWeights, areaWrite], needs: another kind of mesh }
- types:
    - XiReactionRate
    - psiReactionsSensitivityAnalysis
    - rhoReactionsSensitivityAnalysis
    - particleDistribution
    - multiphaseInterHtcModel
    - reactingEulerHtcModel
    - specieAdvectiveFlux
    - specieDiffusiveFlux
    - specieFlux
    - viewFactorHeatFlux
    - thermoCoupleProbes
    - ObukhovLength
  needs: another solver

# Fields from fields
- {
    types: [mag, magSqr, components, ddt, randomise, cylindrical, scale, norm, reference],
    give: { field: U },
  }
- { types: [grad], give: { field: k } }
- { types: [log, pow], flow: VoF, give: { field: alpha.water, clip: 0.01, n: 2 }, keeps: [clip] }
- { types: [reference], give: { refValue: [1, 0, 0] } }
- { types: [age], prepare: [upwind], give: { schemesField: U, nCorr: 1 } }
- { types: [fvModel], needs: a model that does nothing but write }
- { types: [div, reconstruct, volField], give: { field: phi } }
- { types: [volField], needs: a field without a boundary }
- { types: [tr], prepare: [stresses], give: { field: R } }
- { types: [add, subtract, multiply, divide], give: { fields: [k, k] } }
- { types: [ddt2, zeroGradient], give: { fields: [U] } }
- { types: [surfaceInterpolate], give: { field: k, fields: [[k, kFace]] } }
- { types: [nearWallFields], give: { fields: [[U, UNear]], patches: [floor], distance: 0.1 } }
- { types: [turbulenceFields], give: { fields: [R] } }
- { types: [derivedFields], give: { derived: [rhoU] } }
- { types: [pressure], give: { field: p, mode: total, rho: rhoInf, rhoInf: 1, calcCoeff: false, pRef: 0 } }
- { types: [blendingFactor], prepare: [blended], give: { field: U } }
- { types: [DESModelRegions], prepare: [DES] }
- { types: [resolutionIndex], prepare: [DES], needs: averages of many steps }
- {
    types: [uniform],
    give: { name: level, field: level, fieldType: volScalarField, dimensions: [], value: 1 },
  }
- { types: [exprField], give: { field: level, expression: pos().x() } }
- { types: [limitFields], give: { limit: max, max: 0.9 } }
- { types: [setFlow], give: { mode: function, scale: 1, velocity: [2, 0, 0] } }
- { types: [surfaceDistance], prepare: [plate], give: { geometry: { plate.stl: { type: triSurfaceMesh } } } }
- { types: [streamFunction], needs: another kind of mesh }
- types: [stabilityBlendingFactor]
  give:
    {
      field: U,
      result: UBlendingFactor,
      switchCo: true,
      switchFaceWeight: false,
      switchGradCc: false,
      switchNonOrtho: false,
      switchResiduals: false,
      switchSkewness: false,
      Co1: 0.01,
      Co2: 1,
    }
- { types: [cellDecomposer], give: { mapRegion: tets, decomposeType: faceCentre, selectionMode: all } }
- {
    types: [generateZone],
    give: { zone: { type: box, zoneType: cell, name: near, min: [0, 0, 0], max: [1, 1, 1] } },
  }
- { types: [readFields], prepare: [dye], give: { fields: [s] }, says: 'Reading (\w+ )?s\b' }
- { types: [readFields], releases: org, says: null, idle: It loads in silence. }
- { types: [writeObjects], flow: buoyant, give: { objects: [h], writeOption: anyWrite } }
- {
    types: [removeObjects, removeRegisteredObject],
    after: { type: mag, field: U, writeControl: none },
    give: { objects: [mag(U)] },
    says: emoving,
  }

# Heat and sound
- types:
    [
      MachNo,
      comfort,
      heatFlux,
      energyFlux,
      energyAdvectiveFlux,
      heatTransferCoeff,
      totalEnthalpy,
      wallHeatFlux,
      wallHeatTransferCoeff,
      proudmanAcousticPower,
      power,
    ]
  flow: buoyant
- { types: [heatTransferCoeff], give: { field: T, htcModel: fixedReferenceTemperature, TRef: 300 } }
- {
    types: [Curle],
    flow: buoyant,
    give: { c0: 340, input: point, output: point, observerPositions: [[5, 5, 5]] },
  }
- { types: [energyTransport], fields: { T: [[0, 0, 0, 1], 300] }, give: { Cp: 1000, kappa: 0.1, rhoInf: 1 } }
- {
    types: [electricPotential],
    fields: { 'electricPotential:V': [[1, 2, -3, 0, 0, -1], 1] },
    give: { sigma: 1, epsilonr: 1 },
  }

# Transport
- {
    types: [scalarTransport],
    prepare: [dye],
    give: { field: s, D: 0.01, diffusivity: constant, diffusion: constant },
  }
- { types: [phaseScalarTransport], flow: VoF, prepare: [dyeInWater], give: { field: s.water, p: p_rgh } }

# Forces
- types:
    [
      forces,
      forceCoeffs,
      movingForces,
      sectionalForceGraph,
      sectionalForceProbes,
      bladeForces,
      propellerInfo,
      binField,
    ]
  give: { patches: [floor], rho: rhoInf, rhoInf: 1, CofR: [0, 0, 0], dragDir: [1, 0, 0], liftDir: [0, 1, 0] }
- {
    types: [bladeForces, propellerInfo],
    give:
      {
        n: 1,
        axis: [1, 0, 0],
        origin: [1, 0.5, 0.3],
        rotationMode: specified,
        writeWakeFields: false,
        radius: 0.3,
        URef: 1,
      },
  }
- {
    types: [binField],
    give:
      {
        binData: { direction: [1, 0, 0], nBin: 3, cumulative: false },
        fields: [p],
        origin: [0, 0, 0],
        e1: [1, 0, 0],
        e3: [0, 0, 1],
      },
  }

# Tables
- {
    types: [surfaceFieldValue],
    give: { operation: areaAverage, regionType: patch, select: patch, name: outlet, patch: outlet },
  }
- { types: [volFieldValue], give: { operation: volAverage } }
- types: [fieldValueDelta]
  give:
    region1: &outflow { type: surfaceFieldValue, patch: outlet, operation: sum, fields: [phi] }
    region2: *outflow
- { types: [multiFieldValue], give: { functions: { one: *outflow, other: *outflow } } }
- { types: [fluxSummary], give: { faceZones: [gate] } }
- { types: [patchProbes], give: { patch: floor, patchName: floor } }
- { types: [histogram], give: { field: k, min: 0, max: 1, nBins: 3 } }
- { types: [layerAverage], give: { patches: [floor] } }
- { types: [patchCutLayerAverage, cutLayerAverage], give: { patch: floor, direction: [1, 0, 0] } }
- { types: [columnAverage], give: { patches: [front] } }
- { types: [fieldStatistics], give: { statistics: [max] } }
- {
    types: [valueAverage],
    after: &extremes { type: volFieldValue, fields: [k], operation: max },
    give: { functionObject: first, fields: [max(k)] },
  }
- { types: [graphFunctionObject], needs: many steps }
- { types: [interfaceHeight], flow: VoF, give: { alpha: alpha.water, locations: [[1.1, 0.4, 0.3]] } }
- {
    types: [regionSizeDistribution, extractEulerianParticles],
    flow: VoF,
    give: { field: alpha.water, patches: [inlet], threshold: 0.4, maxDiameter: 5 },
  }
- { types: [extractEulerianParticles], says: Collected particles }
- { types: [DMD], needs: many steps }
- {
    types: [foamReport],
    files: { system/report: 'At {{OF_TIME}}' },
    give: { template: system/report, substitutions: {} },
  }
- { types: [writeDictionary], give: { dictNames: [fvSchemes] }, says: ddtSchemes }
- { types: [parProfiling], needs: several ranks }
- { types: [checkMesh], idle: It speaks only when the mesh changes. }
- { types: [writeMesh], idle: The mesh does not change. }

# Samples
- {
    types: [sets],
    give:
      {
        fields: [p],
        setFormat: raw,
        interpolationScheme: cell,
        sets: { one: { type: cloud, axis: x, points: [[1.1, 0.4, 0.3]] } },
      },
  }
- {
    types: [surfaces],
    give:
      {
        fields: [p],
        surfaceFormat: raw,
        interpolationScheme: cell,
        surfaces: { one: { type: patch, patches: [floor] } },
      },
  }
- types: [streamLine, streamlines, wallBoundedStreamLine]
  give:
    {
      fields: [U],
      direction: forward,
      lifeTime: 50,
      nSubCycle: 2,
      seedSampleSet: { type: cloud, axis: x, points: [[0.2, 0.4, 0.3]] },
    }
- {
    types: [wallBoundedStreamLine],
    give: { seedSampleSet: { type: patchSeed, axis: x, patches: [floor], maxPoints: 3 } },
  }
- types:
    [
      array,
      cellCentre,
      circle,
      cloud,
      face,
      midPoint,
      midPointAndFace,
      patchCloud,
      patchEdge,
      patchSeed,
      polyLine,
      shortestPath,
      uniform,
      triSurfaceMeshPointSet,
      abaqusMesh,
    ]
  give: &sampled { axis: x }
- {
    types:
      [
        arcUniform,
        boundaryPoints,
        boundaryRandom,
        boxUniform,
        cellSet,
        circleRandom,
        faceSet,
        lineCell,
        lineCellFace,
        lineFace,
        lineUniform,
        points,
        sphereRandom,
      ],
    give: *sampled,
  }
- {
    types: [array],
    keeps: [e1, e2],
    give:
      { pointsDensity: [2, 2, 2], spanBox: [1, 0.9, 0.5], origin: [0, 0, 0], e1: [1, 0, 0], e2: [0, 1, 0] },
  }
- {
    types: [circle, arcUniform, circleRandom, sphereRandom],
    give:
      {
        origin: &middle [1.1, 0.4, 0.3],
        centre: *middle,
        circleAxis: [1, 0, 0],
        startPoint: [1.1, 0.5, 0.3],
        dTheta: 45,
        radial: [0, 0.1, 0],
        radius: 0.1,
        startAngle: 0,
        endAngle: 1,
        nPoints: 3,
      },
  }
- { types: [boxUniform], give: { box: [[0.1, 0.1, 0.1], [2, 0.9, 0.5]], nPoints: [2, 2, 2] } }
- { types: [polyLine, points], give: { points: [[0.2, 0.4, 0.3], [2.5, 0.6, 0.3]], ordered: false } }
- { types: [shortestPath], give: { insidePoints: [[0.2, 0.4, 0.3]], outsidePoints: [[2.5, 0.6, 0.3]] } }
- { types: [cellSet], give: { set: spot } }
- { types: [faceSet, abaqusMesh], needs: a file of faces }
- {
    types: [cuttingPlane, cutPlane, plane],
    give: { point: *middle, normal: [1, 0, 0], planeType: pointAndNormal, pointAndNormalDict: null },
  }
- {
    types: [cuttingPlane, plane],
    releases: com-..2112 org-..8,
    give: { point: null, normal: null, pointAndNormalDict: { point: *middle, normal: [1, 0, 0] } },
  }
- {
    types: [isoSurface, isoSurfaceCell, isoSurfacePoint, isoSurfaceTopo],
    give: { isoField: k, isoValue: 0.01 },
  }
- { types: [thresholdCellFaces], give: { field: k, lowerLimit: 0.01 } }
- { types: [patchInternalField], give: { offsetMode: normal, distance: 0.1 } }
- { types: [faceZone], give: { zones: [gate] } }
- { types: [patchEdge], needs: a surface that cuts the edges of a patch }
- { types: [interface], needs: another solver }
- { types: [none], idle: It has no faces. }
- types:
    - distanceSurface
    - meshedSurface
    - meshedSurfaceNormal
    - sampledTriSurfaceMesh
    - sampledTriSurfaceMeshNormal
    - surfaceCut
    - triSurface
    - triSurfaceMesh
    - triSurfaceMeshPointSet
  prepare: [plate]
  give:
    {
      surface: plate.stl,
      surfaceName: plate.stl,
      surfaceType: triSurfaceMesh,
      file: plate.stl,
      source: cells,
      distance: 0.2,
      signed: false,
    }

# The run
# An old file is removed at the start.
- types: [abort, stopAtFile]
  files: { system/halt: now }
  after:
    {
      type: timeActivatedFileUpdate,
      fileToUpdate: $FOAM_CASE/halt,
      timeVsFile: [[0.005, $FOAM_CASE/system/halt]],
    }
  give: { file: $FOAM_CASE/halt, action: noWriteNow }
- { types: [stopAtClockTime], give: { stopTime: -1, action: noWriteNow } }
- { types: [stopAtTimeStep], give: { minDeltaT: 1, action: noWriteNow } }
- {
    types: [runTimeControl],
    give: { conditions: { enough: { type: minTimeStep, minValue: 1 } } },
    says: satisfied,
  }
- { types: [setTimeStep], give: { deltaT: 0.005 } }
- { types: [setTimeStep], releases: com, prepare: [adjustedStep] }
- { types: [setWriteInterval], give: { writeInterval: 0.02 }, prepare: [timedWrites] }
- types: [timeActivatedFileUpdate]
  files: { system/next: 'next' }
  give:
    {
      fileToUpdate: $FOAM_CASE/system/now,
      timeVsFile: &times [[0, $FOAM_CASE/system/next]],
      fileVsTime: [[0, $FOAM_CASE/system/next]],
    }
- { types: [writeVTK], give: { objects: [U] } }
- { types: [fluidMaxDeltaT], prepare: [adjustedStep], give: { maxCo: 0.005 } }
- types: [hydrostaticPressure]
  flow: buoyant
  fields: { ph_rgh: [[1, -1, -2], 1e5] }
  give: { reInitialise: true, pRef: none }
  keeps: [pRef, reInitialise]
- { types: [bXiProgress], needs: another solver }
- { types: [phaseScalarTransport], releases: org-..9, prepare: [dyeInWater, full] }
- { types: [blendingFactor], releases: org-..9, needs: a release in which it works }
- { types: [wallHeatTransferCoeff], releases: org-..8, flow: incompressible }
