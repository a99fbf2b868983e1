paths: [system/fvConstraints]
releases: org-9..
fallsBackOn: fvOptions
items: fvConstraint
hintsOnly: true
