paths: [system/surfaceFeaturesDict]
typed: true
releases: org
keys:
  surfaces: list<fileName>
  includedAngle: { type: scalar, required: conditional, given: [surfaces] }
