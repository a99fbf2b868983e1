paths: [system/surfaceFeaturesDict]
releases: org
keys:
  surfaces: list<fileName>
  includedAngle: { type: scalar, required: conditional, given: [surfaces] }
