# Patches, boundary conditions and Function1.

- families: [patchField, pointPatchField, areaPatchField, LagrangianPatchField]
  common: { type: { type: word, required: true }, patchType: word, value: field<Type> }
- { families: [patchField], releases: org-11.., common: { libs: list<fileName> } }
- { families: [patchField], releases: org, reshape: fieldFunctions }
- families: [patchField, pointPatchField]
  releases: com
  extending: [fixedValue, mixed, directionMixed]
  set: { readsValue: true }
- { families: [patchField], types: [noSlip], set: { readsValue: false } }
- families: [patchField]
  releases: com
  libs: [adjointOptimisation]
  refine: { solverName: { required: false } }
- families: [patchField]
  releases: com
  types: [flowRateInletVelocity]
  set: { oneOf: [[massFlowRate, volumetricFlowRate]] }
- families: [patchField]
  extending:
    - epsilonWallFunction
    - omegaWallFunction
    - compressible::alphatJayatillekeWallFunction
    - compressible::alphatWallBoilingWallFunction
    - compressible::alphatPhaseJayatillekeWallFunction
  set:
    ignores:
      Cmu: &nut Give it in the wall function of nut on the same patch.
      kappa: *nut
      E: *nut
# The baffle's own material.
- families: [patchField]
  types:
    - compressible::thermalBaffle1D<hConstSolidThermoPhysics>
    - compressible::thermalBaffle1D<hPowerSolidThermoPhysics>
    - compressible::thermalBaffle1D<eConstSolidThermoPhysics>
    - compressible::thermalBaffle1D<ePowerSolidThermoPhysics>
  keys: { specie: dict, transport: dict, thermodynamics: dict, equationOfState: dict }
# It is read only for the liquid phase.
- families: [patchField]
  types: ['compressible::alphatWallBoilingWallFunction']
  refine: { relax: { required: conditional } }
- families: [pointPatchField]
  releases: com
  types: [overset]
  adds: true
  set: { lib: overset, extends: [slip] }

- families: [patch, fieldSource, fieldFunction]
  common: { type: { type: word, required: true } }
- { families: [fieldFunction], common: { libs: list<fileName> } }

- families: [Function1, PatchFunction1]
  common: { type: word }
  refine: { name: word }
- { families: [Function1, PatchFunction1], types: [constant, uniform], set: { stream: value } }
- { families: [Function1], types: [table], set: { stream: values } }
- {
    families: [Function1],
    types: [polynomial],
    set: { stream: coeffs },
    refine: { coeffs: list<any> },
    spellings: [polynomial],
  }
- { families: [Function1], types: [polynomial], releases: org-12.., keys: { coeffs: list<Type> } }
- families: [Function1]
  releases: org-8..
  extending: [table, nonUniformTable]
  keys: { values: { type: 'list<tuple<scalar,Type>>', required: conditional } }

- families: [patchField]
  types: [pressureInletOutletVelocity]
  set:
    { ignores: { inletValue: 'Inflow follows from the flux, and from tangentialVelocity if that is given.' } }
- families: [patchField]
  releases: com
  types:
    [MarshakRadiation, MarshakRadiationFixedTemperature, greyDiffusiveRadiation, wideBandDiffusiveRadiation]
  set:
    ignores:
      emissivityMode: &properties Give it in constant/boundaryRadiationProperties.
      emissivity: *properties

- { families: [Function1], types: [sine, square, cosine], spellings: [oscillation] }
- families: [patchField]
  types: [externalWallHeatFluxTemperature, externalTemperature]
  spellings: [heatMode]
- families: [patchField]
  types: [fixedNormalInletOutletVelocity, scaledFixedValue]
  refine: { normalVelocity: &condition { type: patchField, keys: null, open: null }, refValue: *condition }

# No solver loads these for certain, and not every release reads libs in a condition or a model.
- families: [patchField, RASModel, interpolationScheme, convectionScheme, gradScheme, laplacianScheme]
  libs: [atmosphericModels, turbulenceModelSchemes, fusedFiniteVolume, waves]
  set: { controlListsLibrary: true }
- { families: [patchField], releases: org-9.., libs: [radiationModels], set: { controlListsLibrary: true } }

# openfoam.org takes the conductivity from whatever the region is.
- families: [patchField]
  releases: org-8..
  types:
    [
      externalWallHeatFluxTemperature,
      externalTemperature,
      'compressible::turbulentTemperatureCoupledBaffleMixed',
      coupledTemperature,
    ]
  set: { implies: { kappaMethod: [fluidThermo, solidThermo] } }
- { families: [patchField], types: [porousBafflePressure], set: { implies: { jump: any } } }
