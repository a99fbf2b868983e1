paths: [system/createZonesDict]
releases: org-13..
items: zoneGenerator
