paths: [system/functions]
releases: org-12..
items: functionObject
hintsOnly: true
