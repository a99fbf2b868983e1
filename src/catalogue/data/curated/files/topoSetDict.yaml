paths: [system/topoSetDict]
keys:
  actions:
    type: listOf
    required: true
    open: true
    keys:
      name: { type: word, required: true }
      type:
        {
          type: enum,
          required: true,
          options: [cellSet, faceSet, pointSet, cellZoneSet, faceZoneSet, pointZoneSet],
        }
      action:
        type: enum
        required: true
        options: [new, add, subtract, delete, subset, invert, clear, remove, list, ignore]
      source: { type: word, required: conditional, when: { action: [new, add, subtract, delete, subset] } }
