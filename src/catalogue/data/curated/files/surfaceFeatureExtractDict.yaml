paths: [system/surfaceFeatureExtractDict]
releases: com org-7
