paths: [constant/fvModels]
releases: org-9..
fallsBackOn: fvOptions
items: fvModel
hintsOnly: true
