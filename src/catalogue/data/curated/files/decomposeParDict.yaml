paths: [system/decomposeParDict]
typed: true
selects: decompositionMethod
hintsOnly: true
