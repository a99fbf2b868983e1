# What many applications share, and what the models that a case selects need in turn.
needs:
  sources:
    - { file: MRFProperties, optional: true }
  motion:
    - { file: dynamicMeshDict, optional: true }
    - { model: motion }
    - { solver: pcorrFinal, matrix: symmetric, releases: com, when: [movingMesh, correctsFlux] }
    - { more: true, when: [movingMesh] }
  overset:
    - { file: dynamicMeshDict }
    - { model: motion }
    - { field: zoneID, dimensions: any }
    - { entries: [oversetInterpolation], of: fvSchemes }
    - more: true
  radiation:
    - { file: radiationProperties, optional: true, releases: com org-..8 }
    - { model: radiation, releases: com org-..8 }
    - { more: true, when: [radiation] }

  displacement:
    - { field: pointDisplacement, dimensions: any, type: vector, geometry: point }
  diffusedDisplacement:
    - uses: displacement
    - { field: cellDisplacement, dimensions: any, type: vector, optional: true }
    - { term: 'laplacian(diffusivity,cellDisplacement)', section: laplacianSchemes }
    - { solver: cellDisplacement, matrix: symmetric, orFinal: true }
  diffusedVelocity:
    - { field: pointMotionU, dimensions: any, type: vector, geometry: point }
    - { term: 'laplacian(diffusivity,cellMotionU)', section: laplacianSchemes }
    - { solver: cellMotionU, matrix: symmetric, orFinal: true }
  P1:
    - { field: G, dimensions: heatFlux, solved: true }
    - { solver: G, matrix: symmetric, orFinal: true }
  fvDOM:
    - { field: IDefault, dimensions: any, releases: com }
    - { term: 'div(Ji,Ii_h)', section: divSchemes, type: scalar }
    - { solver: Ii, matrix: asymmetric, orFinal: true }
  clouds:
    - { file: cloudProperties, optional: true }
  displacementComponent:
    - { field: 'pointDisplacement{component}', dimensions: any, geometry: point }
    - { solver: 'cellDisplacement{component}', orFinal: true }
  velocityComponent:
    - { field: 'pointMotionU{component}', dimensions: any, geometry: point }
    - { solver: 'cellMotionU{component}', orFinal: true }
  advectedDistance:
    - { term: 'div(yPhi,yWall)', section: divSchemes, type: scalar }
    - { solver: yWall, matrix: asymmetric, orFinal: true }
  trackedSurface:
    - { file: g }
    - more: its free surface
  PoissonDistance:
    - { solver: yPsi, orFinal: true }
  transportedScalar:
    - { field: '{name}', dimensions: any, solved: true }
    - { term: 'div(phi,{field})', section: divSchemes, type: scalar }
    - { solver: '{field}', matrix: asymmetric, orFinal: true }
