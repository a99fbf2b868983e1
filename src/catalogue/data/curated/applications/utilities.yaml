# What is done to a case before its solver runs. A * in a name stands for any letters.
utilities:
  - programs: [blockMesh, snappyHexMesh, '*ToFoam', cartesian*Mesh, extrude*, foamy*]
    dictionaries: [blockMeshDict*, snappyHexMeshDict*, meshDict*, extrude*Dict*, foamy*Dict*]
    changes: [mesh]
  - programs: ['*ToFoam']
    changes: [patches, anyZone]
  - programs: [splitMeshRegions]
    changes: [patches, anyZone, fields]
  - programs: [snappyHexMesh, createBaffles, extrude*, foamy*]
    dictionaries: [snappyHexMeshDict*, createBafflesDict*, extrude*Dict*, foamy*Dict*]
    changes: [patches, zones]
  # cfMesh
  - programs: [cartesian*Mesh]
    dictionaries: [meshDict*]
    changes: [patches, zones]
  - programs: [createPatch, mirrorMesh, subsetMesh, stitchMesh, createNonConformalCouples]
    dictionaries:
      - createPatchDict*
      - mirrorMeshDict*
      - subsetMeshDict*
      - stitchMeshDict*
      - createNonConformalCouplesDict*
      - collapseDict*
    changes: [patches]
  - programs:
      - splitMesh*
      - mergeMeshes
      - autoPatch
      - splitBaffles
      - mergeOrSplitBaffles
      - PDR*Mesh
      - polyDualMesh
      - zeroDimensionalMesh
    changes: [patches]
  - programs: [changeDictionary]
    dictionaries: [changeDictionaryDict*]
    changes: [patches, conditions]

  - { programs: [refine*], dictionaries: ['*refine*'], changes: [cells] }
  - { programs: [mapFields*], changes: [cells, fields, files] }

  - {
      programs: [transformPoints, rotateMesh, deformedGeom, mirrorMesh, mergeMeshes, extrude*, '*ToFoam'],
      changes: [points],
    }
  - { dictionaries: [extrude*Dict*, mirrorMeshDict*, meshDict*], changes: [points] }
  - {
      programs:
        [
          surfaceTransform*,
          surfaceConvert,
          surfaceClean,
          surfaceOrient,
          surfaceAdd,
          surfaceMesh*,
          surfaceSplit*,
        ],
      changes: [surfaces],
    }
  - { dictionaries: [surfaceFeature*Dict*], changes: [features] }
  - programs: [createPatch, autoPatch, extrude*, changeDictionary, stitchMesh, subsetMesh, foamDictionary]
    dictionaries: [createPatchDict*, extrude*Dict*, changeDictionaryDict*]
    changes: [patchTypes]
  - { programs: [setFields, set*Field*, setWaves, mapFields*, funkySet*, potentialFoam], changes: [values] }
  - { dictionaries: [set*Dict*, funkySet*, mapFieldsDict*], changes: [values] }

  - { programs: [setSet], changes: [anyZone] }
  - dictionaries: [topoSet*, createZones*, zonesGenerator*, setSet*, snappyHexMesh*, mesh*]
    changes: [zones]

  - programs:
      - boxTurb
      - createBoxTurb
      - setExpr*
      - postProcess
      - foamPostProcess
      - applyBoundaryLayer
      - foamSetupCHT
      - createZeroDirectory
      - '*Initialise'
    changes: [fields]
  - { programs: [foamGetDict], changes: [files] }
  - { programs: [cloneCase, foamCloneCase, chemkinToFoam], changes: [anyFile] }
  - { programs: [foamMergeCase], changes: [anything] }
  - { programs: [foamDictionary, foamdict], changes: [entries] }
