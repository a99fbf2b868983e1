paths: [system/blockMeshDict, constant/polyMesh/blockMeshDict]
hintsOnly: true
keys:
  scale: scalar
  units:
    {
      type: any,
      ignoredIn: com org-..13,
      instead: The vertices are taken as metres. This release takes convertToMeters.,
    }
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
