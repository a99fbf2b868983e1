paths: [constant/combustionProperties]
typed: true
releases: com org-..13
onDemand: true
selects: combustionModel
