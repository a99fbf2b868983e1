paths: [constant/surfaceFilmProperties]
releases: com org-..10
hintsOnly: true
keys:
  surfaceFilmModel: word
  region: word
  active: bool
