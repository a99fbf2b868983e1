paths: [constant/fvOptions, system/fvOptions]
releases: com org-..8
items: fvOption
hintsOnly: true
