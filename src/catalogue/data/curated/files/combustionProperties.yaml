paths: [constant/combustionProperties]
releases: com org-..13
onDemand: true
selects: combustionModel
