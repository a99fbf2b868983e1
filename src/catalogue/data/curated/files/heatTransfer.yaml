paths: [constant/heatTransfer]
releases: org-13..
onDemand: true
items: interfacialHeatModel
keys:
  blending: any
