paths: [constant/radiationProperties]
onDemand: true
selects: radiationModel
enabledBy: radiation
