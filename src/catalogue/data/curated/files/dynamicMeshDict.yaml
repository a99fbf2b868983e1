paths: [constant/dynamicMeshDict]
onDemand: true
keys:
  dynamicFvMesh:
    type: dynamicFvMesh
    requiredIn: com org-..9
    ignoredIn: org-10..
    instead: The mesh will stand still. This release takes the dictionaries mover and topoChanger.
  motionSolverLibs: { type: list<fileName>, releases: com org-..9 }
  dynamicFvMeshLibs: { type: list<fileName>, releases: com org-..9 }
  mover:
    type: dict
    ignoredIn: com org-..9
    instead: That is the form of OpenFOAM 10 and later. This release takes dynamicFvMesh and motionSolver.
  topoChanger:
    type: dict
    ignoredIn: com org-..9
    instead: That is the form of OpenFOAM 10 and later. This release takes dynamicFvMesh.
  distributor: { type: dict, releases: org-10.. }
