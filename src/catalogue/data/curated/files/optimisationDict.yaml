paths: [system/optimisationDict]
releases: com
onDemand: true
keys:
  optimisationManager: { type: word, required: true }
  primalSolvers: { type: dict, required: true, open: true }
  adjointManagers: { type: dict, required: true, open: true }
