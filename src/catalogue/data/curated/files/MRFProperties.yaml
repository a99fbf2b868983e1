paths: [constant/MRFProperties]
typed: true
onDemand: true
items: MRFZone
