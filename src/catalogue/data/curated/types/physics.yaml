# Turbulence, viscosity, thermophysics and radiation.

- families: [RASModel]
  releases: com-..2006 org-..7
  common: { RASModel: &selector { type: word, required: true } }
- { families: [LESModel], releases: com-..2006 org-..7, common: { LESModel: *selector } }
- { families: [laminarModel], releases: com-..2006 org-..7, common: { laminarModel: *selector } }
- families: [RASModel]
  releases: com-2012.. org-8..
  common: { model: { type: word, required: true, aliases: [RASModel] } }
- families: [LESModel]
  releases: com-2012.. org-8..
  common: { model: { type: word, required: true, aliases: [LESModel] } }
- families: [laminarModel]
  releases: com-2012.. org-8..
  common: { model: { type: word, required: true, aliases: [laminarModel] } }
- { families: [RASModel, LESModel, laminarModel], releases: org-14.., common: { libs: list<fileName> } }

# What the common models need of a case.
- { families: [laminarModel], types: [Stokes], set: { solves: [] } }
- families: [RASModel]
  types: [kEpsilon, RNGkEpsilon, realizableKE, LaunderSharmaKE, buoyantKEpsilon, ShihQuadraticKE]
  set: { solves: [k, epsilon] }
- families: [RASModel]
  types: [LamBremhorstKE, LienCubicKE, LienLeschziner]
  set: { solves: [k, epsilon], wallDist: true }
- { families: [RASModel], types: [kOmega, kOmega2006], set: { solves: [k, omega] } }
- families: [RASModel, LESModel]
  types: [kOmegaSST, kOmegaSSTSAS, kOmegaSSTDES, kOmegaSSTDDES, kOmegaSSTIDDES]
  set: { solves: [k, omega], wallDist: true }
- families: [RASModel]
  types: [kOmegaSSTLM]
  set: { solves: [k, omega, gammaInt, ReThetat], wallDist: true }
- families: [RASModel, LESModel]
  types: [SpalartAllmaras, SpalartAllmarasDES, SpalartAllmarasDDES, SpalartAllmarasIDDES]
  set: { solves: [nuTilda], wallDist: true }
- { families: [RASModel], types: [kkLOmega], set: { solves: [kt, kl, omega], wallDist: true } }
- { families: [RASModel], types: [LRR, SSG], set: { solves: [R, epsilon] } }
- { families: [RASModel], types: [LaheyKEpsilon, continuousGasKEpsilon], set: { solves: [k, epsilon] } }
- { families: [RASModel], types: [kOmegaSSTSato], set: { solves: [k, omega], wallDist: true } }
- {
    families: [RASModel],
    types: [mixtureKEpsilon],
    roles: [pairs],
    set: { solves: [k, epsilon], needs: mixtureTurbulence },
  }
- {
    families: [RASModel],
    types: [kineticTheory],
    set: { solves: [], needs: granularTemperature, nonlinear: true },
  }
- { families: [RASModel], types: [phasePressure], set: { solves: [], nonlinear: true } }
- { families: [LESModel], types: [NicenoKEqn, continuousGasKEqn], set: { solves: [k] } }
- { families: [LESModel], types: [SmagorinskyZhang], set: { solves: [] } }
- { families: [RASModel], types: [LRR, SSG, ShihQuadraticKE, LienCubicKE], set: { nonlinear: true } }
- { families: [LESModel], types: [kEqn, dynamicKEqn], set: { solves: [k] } }
- { families: [LESModel], types: [Smagorinsky, WALE, sigma], set: { solves: [] } }
- { families: [LESdelta], types: [Prandtl], set: { wallDist: true } }

# It looks into its sub-dictionary only when the file changes during a run.
- families: [generalisedNewtonianModel]
  releases: com
  types: [Casson]
  refine:
    { m: &beside { in: null }, tau0: *beside, nuMin: *beside, nuMax: *beside, nuMin_: null, nuMax_: null }

- { families: [viscosityModel], releases: com org-..9, common: { transportModel: *selector } }
- families: [viscosityModel]
  releases: org-10..
  common: { viscosityModel: { type: word, required: conditional } }
- families: [viscosityModel]
  releases: org-10..13
  keys: { viscosityModel: { aliases: [transportModel] } }

- { families: [thermoThermo], types: [sensibleEnthalpy], set: { solves: [h] } }
- { families: [thermoThermo], types: [sensibleInternalEnergy], set: { solves: [e] } }
- { families: [thermoModel], types: [hePsiThermo, heRhoThermo, heSolidThermo, heheuPsiThermo], adds: true }
- { families: [thermoModel], releases: org-14.., types: [uRhoThermo, bRhoThermo], adds: true }
- families: [specie]
  types: [specie]
  adds: true
  keys:
    specie: { type: dict, required: true, keys: { molWeight: { type: scalar, required: true } } }

- { families: [radiationModel], common: { radiationModel: *selector } }
- { families: [radiationModel], releases: com, common: { radiation: { type: bool, default: true } } }

# There two classes have this name, one with a table of the temperature and one of the pressure too.
- families: [thermoTransport]
  releases: org-9..11
  types: [tabulated]
  refine: { transport: { keys: null, open: true } }
