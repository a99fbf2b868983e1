# Each dictionary in cellZones, faceZones and pointZones.
paths: []
keys:
  cellLabels: list<label>
  faceLabels: list<label>
  pointLabels: list<label>
  flipMap: list<bool>
