paths: [constant/fvModels]
releases: org-9..
items: fvModel
hintsOnly: true
