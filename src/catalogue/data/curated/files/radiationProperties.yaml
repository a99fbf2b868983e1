paths: [constant/radiationProperties]
typed: true
onDemand: true
selects: radiationModel
