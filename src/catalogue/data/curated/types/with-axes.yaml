# Coordinate systems. This file comes last, so that it reaches the keys that others have moved.

- refine: { coordinateSystem: { keys: null } }
- refine:
    coordinateSystem:
      type: dictOrWord
      open: true
      keys:
        type: word
        name: word
        origin: vector
        e1: vector
        e2: vector
        e3: vector
        axis: vector
        direction: vector
        rotation:
          type: dictOrWord
          open: true
          keys: &rotation
            type: word
            e1: vector
            e2: vector
            e3: vector
            axis: vector
            direction: vector
            angle: scalar
            angles: vector
            degrees: bool
        coordinateRotation: { type: dict, open: true, keys: *rotation }
- releases: org-12..
  refine: { coordinateSystem: { keys: { coordinateRotation: { keys: { degrees: { refused: true } } } } } }

# It looks for a coordinate system inside the entry of that name.
- families: [functionObject]
  releases: org-9
  types: [fieldCoordinateSystemTransform]
  keys:
    coordinateSystem:
      type: dict
      keys: { coordinateSystem: { type: dictOrWord, required: true, open: true } }
