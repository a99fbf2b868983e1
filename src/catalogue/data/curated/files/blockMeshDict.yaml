paths: [system/blockMeshDict, constant/polyMesh/blockMeshDict]
hintsOnly: true
keys:
  scale: scalar
  vertices: list<vector>
  blocks: list<any>
  edges: list<any>
  mergePatchPairs: list<pair<word>>
  boundary:
    type: dictOrList
    keys: { type: patch, faces: list<list<label>>, inGroups: list<word>, neighbourPatch: word }
