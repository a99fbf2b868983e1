paths: [constant/regionProperties]
releases: com org-..10
onDemand: true
keys:
  regions: { type: list<any>, required: true }
