paths: [constant/MRFProperties]
onDemand: true
items: MRFZone
