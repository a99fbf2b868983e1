paths: [system/surfaceFeatureExtractDict]
typed: true
releases: com org-7
items: featureExtraction
hintsOnly: true
