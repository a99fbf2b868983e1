# The folder of surfaces.
paths: [constant/triSurface]
hintsOnly: true
