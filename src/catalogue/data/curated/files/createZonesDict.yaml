paths: [system/createZonesDict]
typed: true
releases: org-13..
items: zoneGenerator
