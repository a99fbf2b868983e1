paths: [system/decomposeParDict]
selects: decompositionMethod
hintsOnly: true
