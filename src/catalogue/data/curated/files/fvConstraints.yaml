paths: [system/fvConstraints]
releases: org-9..
items: fvConstraint
hintsOnly: true
