# Everything that has more than one name. `releases` are those that have the new name, and `old` is what they do
# with the old one. A test holds the rows about types and keys to the extracted facts.

# Files
- kind: file
  from: constant/turbulenceProperties
  to: constant/momentumTransport
  releases: org-8..
  old: read
- kind: file
  from: constant/transportProperties
  to: constant/physicalProperties
  releases: org-10..
  old: read
- kind: file
  from: constant/thermophysicalProperties
  to: constant/physicalProperties
  releases: org-10..
  old: read
- { kind: file, from: constant/triSurface, to: constant/geometry, releases: org-9.., old: read }
- kind: file
  from: constant/fvOptions
  to: constant/fvModels
  releases: org-9..
  old: read
  reshaped: Constraints go to system/fvConstraints.
- kind: file
  from: system/surfaceFeatureExtractDict
  to: system/surfaceFeaturesDict
  releases: org
  old: stops
  reshaped: One list of surfaces takes the place of a block for each.

# Sources and constraints
- kind: type
  families: &options [fvOption, fvModel, fvConstraint]
  from: <rank>SemiImplicitSource
  to: semiImplicitSource
  releases: org-8..
  old: stops
- kind: type
  families: *options
  from: <rank>FixedValueConstraint
  to: fixedValueConstraint
  releases: org-9..
  old: stops
- kind: type
  families: *options
  from: fixedValueConstraint
  to: fixedValue
  releases: org-12..
  old: read
- { kind: type, families: *options, from: <rank>CodedSource, to: coded, releases: org-9.., old: stops }
- kind: type
  families: *options
  from: <rank>PhaseLimitStabilization
  to: phaseLimitStabilisation
  releases: org-9..
  old: stops
- kind: type
  families: *options
  from: limitVelocity
  to: limitMag
  releases: org-10..
  old: stops
  adds: { field: U }
- kind: type
  families: *options
  from: explicitPorositySource
  to: porosityForce
  releases: org-12..
  old: read
- kind: type
  families: *options
  from: interRegionExplicitPorositySource
  to: interRegionPorosityForce
  releases: org-12..
  old: read
- kind: type
  families: *options
  from: fixedTemperatureConstraint
  to: fixedTemperature
  releases: org-12..
  old: read
- kind: type
  families: *options
  from: actuationDiskSource
  to: actuationDisk
  releases: org-12..
  old: read
- kind: type
  families: *options
  from: radialActuationDiskSource
  to: radialActuationDisk
  releases: org-12..
  old: read
- kind: type
  families: *options
  from: solidificationMeltingSource
  to: solidificationMelting
  releases: org-12..
  old: read
- kind: type
  families: *options
  from: effectivenessHeatExchangerSource
  to: effectivenessHeatExchanger
  releases: org-12..
  old: read
- kind: type
  families: *options
  from: accelerationSource
  to: acceleration
  releases: org-12..
  old: read
- kind: type
  families: *options
  from: constantHeatTransfer
  to: interRegionHeatTransfer
  releases: org-9..
  old: stops
  reshaped: A type of its own says how the coefficient is found.
- kind: key
  families: *options
  from: nbrRegionName
  to: nbrRegion
  releases: com org-9..
  old: stops
  readIn: org-9..
- kind: type
  families: *options
  from: volumeFractionSource
  to: volumeBlockage
  releases: org-12..
  old: read
- kind: key
  families: *options
  types: [volumeFractionSource, volumeBlockage]
  from: phase
  to: volumePhase
  releases: org-9..
  old: stops
- kind: type
  families: *options
  from: solidEqulibriumEnergySource
  to: solidEquilibriumEnergySource
  releases: org-8..
  old: stops
- kind: type
  families: *options
  from: solidEquilibriumEnergySource
  to: solidThermalEquilibrium
  releases: org-12..
  old: read
# Where there is solidPhase, phase names the fluid.
- kind: key
  families: *options
  types: [solidEqulibriumEnergySource, solidEquilibriumEnergySource, solidThermalEquilibrium]
  from: phase
  to: solidPhase
  releases: org-9..
  old: stops
  readIn: org-9..
- kind: key
  families: *options
  from: selectionMode
  to: select
  releases: org-11..
  old: ignored
  readIn: org-11..12
  reshaped: From 13 a zone says which cells.
- kind: key
  families: *options
  from: injectionRateSuSp
  to: sources
  releases: com-2206.. org-8..
  old: stops
  readIn: com-2206..
  reshaped: Each pair becomes a dictionary with explicit and implicit.
- {
    kind: key,
    families: *options,
    types: [solidificationMeltingSource, solidificationMelting],
    from: Tmelt,
    to: Tsol,
    releases: org,
    old: stops,
  }
- {
    kind: key,
    families: [fvModel, fvOption],
    types: [rotorDisk],
    from: flapCoeffs,
    to: flap,
    releases: org-14..,
    old: read,
  }

# Function objects and their templates
- { kind: type, families: [functionObject], from: streamLine, to: streamlines, releases: org-9.., old: stops }
- { kind: type, families: [functionObject], from: residuals, to: solverInfo, releases: com, old: stops }
- { kind: type, families: [functionObject], from: timeInfo, to: time, releases: org, old: stops }
- { kind: type, families: [functionObject], from: abort, to: stopAtFile, releases: org-8.., old: stops }
- kind: type
  families: [functionObject]
  from: fieldMinMax
  to: volFieldValue
  releases: org
  old: stops
  readIn: org-..8
  reshaped: Each extreme is an operation of its own.
- kind: key
  families: [functionObject]
  from: timeStart
  to: startTime
  releases: org
  old: ignored
  readIn: org-..11
- kind: key
  families: [functionObject]
  from: timeEnd
  to: endTime
  releases: org
  old: ignored
  readIn: org-..11
- kind: key
  families: [functionObject]
  types: [streamLine, streamlines]
  from: cloudName
  to: cloud
  releases: com
  old: ignored
- kind: key
  families: [functionObject]
  types: [surfaceFieldValue, volFieldValue]
  from: regionType
  to: select
  releases: org-11..12
  old: read
  reshaped: From 13 the patch or zone is named by a key of its own.
- kind: key
  families: [functionObject]
  types: [scalarTransport]
  from: diffusion
  to: diffusivity
  releases: org-11..
  old: stops
- kind: key
  families: [functionObject]
  types: [wallHeatTransferCoeff]
  from: Prl
  to: Pr
  releases: org-9..
  old: stops
- {
    kind: key,
    families: [functionObject],
    types: [patchProbes],
    from: patch,
    to: patchName,
    releases: org,
    old: stops,
  }
- {
    kind: key,
    families: [functionObject],
    types: [regionSizeDistribution],
    from: field,
    to: alpha,
    releases: org-10..,
    old: stops,
  }
- {
    kind: key,
    families: [functionObject],
    types: [timeActivatedFileUpdate],
    from: timeVsFile,
    to: fileVsTime,
    releases: org-11..,
    old: read,
  }
- { kind: type, families: [sampledSet], from: uniform, to: lineUniform, releases: org, old: stops }
- { kind: type, families: [sampledSet], from: face, to: lineFace, releases: org, old: stops }
- { kind: type, families: [sampledSet], from: midPoint, to: lineCell, releases: org, old: stops }
- { kind: type, families: [sampledSet], from: cloud, to: points, releases: org, old: stops }
- { kind: type, families: [sampledSurface], from: cuttingPlane, to: cutPlane, releases: org-11.., old: read }
- kind: type
  families: [packagedFunction]
  from: flowRatePatch
  to: patchFlowRate
  releases: org-9..
  old: stops
- kind: type
  families: [packagedFunction]
  from: flowRateFaceZone
  to: faceZoneFlowRate
  releases: org-9..
  old: stops
- {
    kind: type,
    families: [packagedFunction],
    from: residuals,
    to: solverInfo,
    releases: com-2006..,
    old: stops,
  }
- {
    kind: key,
    families: [packagedFunction],
    types: [patchAverage, patchIntegrate, flowRatePatch, patchFlowRate],
    from: name,
    to: patch,
    releases: org-9..,
    old: stops,
    readIn: org-9..10,
  }
- {
    kind: key,
    families: [packagedFunction],
    types: [faceZoneAverage, flowRateFaceZone, faceZoneFlowRate],
    from: name,
    to: faceZone,
    releases: org-11..,
    old: stops,
  }
- kind: type
  families: [packagedFunction]
  from: singleGraph
  to: graphUniform
  releases: org-9..
  old: stops
  reshaped: The arguments differ.
- kind: type
  families: [packagedFunction]
  from: streamlines
  to: streamlinesLine
  releases: org-9..
  old: stops
  reshaped: The arguments differ.
- kind: type
  families: [packagedFunction]
  from: pressureDifferencePatch
  to: patchDifference
  releases: org-9..
  old: stops
  reshaped: The arguments differ.
- kind: type
  families: [packagedFunction]
  from: staticPressure
  to: staticPressureIncompressible
  releases: org-9..
  old: stops
  reshaped: The arguments differ.

# Boundary conditions and Function1
- kind: type
  families: [patchField]
  from: turbulentIntensityKineticEnergyInlet
  to: turbulentKineticEnergy
  releases: org-14..
  old: read
- kind: type
  families: [patchField]
  from: turbulentMixingLengthDissipationRateInlet
  to: turbulentEpsilon
  releases: org-14..
  old: read
- kind: type
  families: [patchField]
  from: turbulentMixingLengthFrequencyInlet
  to: turbulentOmega
  releases: org-14..
  old: read
- kind: type
  families: [patchField]
  from: 'compressible::turbulentTemperatureCoupledBaffleMixed'
  to: coupledTemperature
  releases: org-11..
  old: read
- kind: type
  families: [patchField]
  from: externalWallHeatFluxTemperature
  to: externalTemperature
  releases: org-11..
  old: read
- kind: type
  families: [patchField]
  from: constantAlphaContactAngle
  to: contactAngle
  releases: org-11..
  old: stops
  reshaped: A model of the angle is named in it.
- kind: type
  families: [patchField]
  from: mapped
  to: mappedValue
  releases: org-11..
  old: stops
  reshaped: average alone says what setAverage did.
- kind: type
  families: [patchField]
  from: atmBoundaryLayerInletVelocity
  to: atmosphericBoundaryLayerVelocity
  releases: org-14..
  old: stops
  reshaped: Its keys go to constant/atmosphericBoundaryLayerProperties.
- kind: type
  families: [patchField]
  from: atmBoundaryLayerInletK
  to: atmosphericBoundaryLayerTurbulentKineticEnergy
  releases: org-14..
  old: stops
  reshaped: Its keys go to constant/atmosphericBoundaryLayerProperties.
- kind: type
  families: [patchField]
  from: atmBoundaryLayerInletEpsilon
  to: atmosphericBoundaryLayerTurbulentEpsilon
  releases: org-14..
  old: stops
  reshaped: Its keys go to constant/atmosphericBoundaryLayerProperties.
- kind: type
  families: [patchField]
  from: nutkAtmRoughWallFunction
  to: nutAtmosphericBoundaryLayerWallFunction
  releases: org-14..
  old: stops
  reshaped: Its keys go to constant/atmosphericBoundaryLayerProperties.
- kind: type
  families: [patchField]
  from: nutkAtmRoughWallFunction
  to: atmNutkWallFunction
  releases: com-2006..
  old: stops
  reshaped: z0 is a function of place and time.
- kind: key
  families: [patchField]
  types: [outletPhaseMeanVelocity]
  from: Umean
  to: UnMean
  releases: org
  old: stops
- kind: key
  families: [patchField]
  types: [omegaWallFunction]
  from: blended
  to: blending
  releases: com-2006..
  old: ignored
  readIn: com-2006..2112
  reshaped: A word takes the place of a switch.
- {
    kind: key,
    families: [patchField],
    types: [uniformDensityHydrostaticPressure],
    from: pRefValue,
    to: pRef,
    releases: org,
    old: stops,
  }
- {
    kind: key,
    families: [patchField],
    types: [uniformDensityHydrostaticPressure],
    from: rho,
    to: rhoRef,
    releases: org,
    old: stops,
  }
- {
    kind: key,
    families: [patchField],
    types: [swirlFlowRateInletVelocity],
    from: flowRate,
    to: volumetricFlowRate,
    releases: org-12..,
    old: stops,
    reshaped: A flow of mass is massFlowRate.,
  }
- {
    kind: key,
    families: [patchField],
    types: [atmBoundaryLayerInletVelocity, atmBoundaryLayerInletK, atmBoundaryLayerInletEpsilon],
    from: zGround,
    to: d,
    releases: com-2006..,
    old: stops,
    reshaped: It counts from the lowest point of the patch.,
  }
- {
    kind: key,
    families: [patchField],
    types: [outletMappedUniformInlet],
    from: outletPatch,
    to: outlets,
    releases: com-2206..,
    old: stops,
    reshaped: It has a dictionary for each patch.,
  }
- {
    kind: key,
    families: [patchField],
    types: [nutURoughWallFunction],
    from: roughnessHeight,
    to: Ks,
    releases: org-8..,
    old: stops,
    reshaped: Cs takes the place of the two other coefficients.,
  }
- { kind: type, families: [Function1], from: tableFile, to: table, releases: org-9.., old: read }
- kind: key
  families: [Function1]
  types: [sine, square]
  from: t0
  to: start
  releases: org-8..
  old: ignored

# Models
- kind: type
  families: [laminarModel]
  from: generalizedNewtonian
  to: generalisedNewtonian
  releases: org-9..
  old: stops
- kind: type
  families: [viscosityModel]
  from: Newtonian
  to: constant
  releases: org-10..
  old: stops
  readIn: org-10..13
- kind: key
  families: [viscosityModel]
  from: transportModel
  to: viscosityModel
  releases: org-10..
  old: stops
  readIn: org-10..13
- { kind: key, families: [RASModel], from: RASModel, to: model, releases: com-2012.. org-8.., old: read }
- { kind: key, families: [LESModel], from: LESModel, to: model, releases: com-2012.. org-8.., old: read }
- kind: key
  families: [laminarModel]
  from: laminarModel
  to: model
  releases: com-2012.. org-8..
  old: read
- kind: type
  families: [thermoTransport]
  from: constIso
  to: constIsoSolid
  releases: org-10..
  old: stops
- { kind: key, families: [thermoThermo], from: Hf, to: hf, releases: org-12.., old: read }
- { kind: key, families: [thermoThermo], from: Sf, to: sf, releases: org-12.., old: read }
- { kind: key, families: [thermoThermo], from: Hsref, to: hsRef, releases: org-12.., old: read }
- { kind: key, families: [thermoThermo], from: Esref, to: esRef, releases: org-12.., old: read }
- kind: key
  families: [generalisedNewtonianModel]
  types: [Casson]
  from: nuMin_
  to: nuMin
  releases: com-2012.. org-10..
  old: stops
- kind: key
  families: [generalisedNewtonianModel]
  types: [Casson]
  from: nuMax_
  to: nuMax
  releases: com-2012.. org-10..
  old: stops

# fvSchemes and fvSolution
- { kind: term, from: 'div(phiv,p)', to: 'div(phi,(p|rho))', releases: org-9.., old: stops }
- kind: term
  from: 'div(phi,Ekp)'
  to: 'div(phi,K)'
  releases: org-11..
  old: stops
  reshaped: div(phi,(p|rho)) is needed too.
- kind: term
  from: div(R)
  to: div(dev(R))
  releases: org-10..
  old: stops
  reshaped: div(devTau) is needed too.
- { kind: key, families: [linearSolver], from: nAlphaCorr, to: nCorrectors, releases: org-13.., old: read }
- kind: key
  families: [linearSolver]
  from: nAlphaSubCycles
  to: nSubCycles
  releases: org-13..
  old: read
- kind: key
  families: [linearSolver]
  types: [GAMG]
  from: nCellsInCoarsestLevel
  to: minCellsPerProcessor
  releases: org-14..
  old: read
- kind: key
  families: [algorithm]
  from: turbOnFinalIterOnly
  to: transportCorrectionFinal
  releases: org-11..
  old: read
- { kind: key, families: [algorithm], from: SIMPLErho, to: simpleRho, releases: org, old: read }
- kind: key
  families: [algorithm]
  from: frozenFlow
  to: flow
  releases: org-9..
  old: ignored
  reshaped: The switch has the opposite sense.

# Meshes
- { kind: key, families: [decompositionMethod], from: method, to: decomposer, releases: org-10.., old: read }
- kind: key
  families: [patch]
  types: [cyclic]
  from: transform
  to: transformType
  releases: org-8..
  old: read
- kind: key
  families: [patch]
  types: [cyclic]
  from: separationVector
  to: separation
  releases: org-8..
  old: read
- { kind: key, families: [patch], from: sampleRegion, to: neighbourRegion, releases: org-11.., old: read }
- { kind: key, families: [patch], from: samplePatch, to: neighbourPatch, releases: org-11.., old: read }
- kind: type
  families: [searchableSurface]
  from: triSurfaceMesh
  to: triSurface
  releases: org-13..
  old: read
- { kind: type, families: [searchableSurface], from: searchableBox, to: box, releases: org-13.., old: read }
- kind: type
  families: [searchableSurface]
  from: searchableCylinder
  to: cylinder
  releases: org-13..
  old: read
- kind: type
  families: [searchableSurface]
  from: searchableSphere
  to: sphere
  releases: org-13..
  old: read
- kind: key
  families: [solidBodyMotion]
  types: [SDA]
  from: lamda
  to: lambda
  releases: org-11..
  old: stops
- kind: key
  families: [topoSetSource]
  types: [cylinderToCell]
  from: p1
  to: point1
  releases: com-2206.. org-9..
  old: read
- kind: key
  families: [topoSetSource]
  types: [cylinderToCell]
  from: p2
  to: point2
  releases: com-2206.. org-9..
  old: read
