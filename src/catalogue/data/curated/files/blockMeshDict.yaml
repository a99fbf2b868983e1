paths: [system/blockMeshDict, constant/polyMesh/blockMeshDict]
hintsOnly: true
keys:
  scale: scalar
  vertices: { type: list<any>, required: true }
  blocks: { type: list<any>, required: true }
  edges: list<any>
  mergePatchPairs: list<pair<word>>
  boundary:
    type: dictOrList
    keys:
      type: { type: patch, required: true }
      faces: { type: list<list<label>>, required: true }
      inGroups: list<word>
      neighbourPatch: word
