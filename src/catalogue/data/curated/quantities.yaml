# Exponents of kg, m, s and K.
dimensions:
  none: []
  velocity: [0, 1, -1]
  acceleration: [0, 1, -2]
  kinematicPressure: [0, 2, -2]
  pressure: [1, -1, -2]
  temperature: [0, 0, 0, 1]
  viscosity: [0, 2, -1]
  dynamicViscosity: [1, -1, -1]
  density: [1, -3, 0]
  surfaceTension: [1, 0, -2]
  specificEnergy: [0, 2, -2]
  dissipation: [0, 2, -3]
  rate: [0, 0, -1]
  expansion: [0, 0, 0, -1]
  heatFlux: [1, 0, -3]
  compressibility: [0, -2, 2]

fields:
  U: { dimensions: velocity, type: vector }
  T: { dimensions: temperature }
  k: { dimensions: specificEnergy, wall: kqRWallFunction }
  R: { dimensions: specificEnergy, type: symmTensor, wall: kqRWallFunction }
  epsilon: { dimensions: dissipation, wall: epsilonWallFunction, divides: true }
  omega: { dimensions: rate, wall: omegaWallFunction, divides: true }
  nuTilda: { dimensions: viscosity, wall: fixedValue, zeroAtWall: true }
  nut:
    dimensions: viscosity
    wall: nutkWallFunction
    wallWithoutDissipation: nutUSpaldingWallFunction
    zeroAtWall: true
  alphat: { dimensions: dynamicViscosity, wall: 'compressible::alphatWallFunction' }
  kt: { dimensions: specificEnergy, wall: fixedValue, zeroAtWall: true }
  kl: { dimensions: specificEnergy, wall: fixedValue, zeroAtWall: true }
  gammaInt: { dimensions: none }
  ReThetat: { dimensions: none }

solved: [U, k, p, e, h, R, B, rho, Phi, epsilon, omega, nuTilda]
convected: [U, k, K, e, h, R, T, B, epsilon, omega, nuTilda, Ekp]

# The fields that solvers make for themselves, which function objects may name.
ofTurbulence: [nut, alphat, k, epsilon, omega, nuTilda, gammaInt, ReThetat]

leftOver: [mut, muSgs, nuSgs, alphaSgs, G, Ydefault, alphas, rho]

ofMeshers:
  [
    cellLevel,
    pointLevel,
    nSurfaceLayers,
    thickness,
    thicknessFraction,
    cellToRegion,
    cellDist,
    cellProc,
    cellID,
    Cx,
    Cy,
    Cz,
    Ccx,
    Ccy,
    Ccz,
    ccx,
    ccy,
    ccz,
  ]

derived:
  names:
    [
      phi,
      rhoPhi,
      rho,
      nu,
      mu,
      psi,
      alpha,
      e,
      h,
      K,
      p,
      gh,
      ghf,
      dpdt,
      Uf,
      rAU,
      rDeltaT,
      meshPhi,
      pcorr,
      Phi,
      y,
      yWall,
      zeta,
      cellDist,
      nHatf,
      pointDisplacement,
      cellDisplacement,
      G,
      qr,
      Qr,
      a,
      kappa,
      Cp,
      Cv,
    ]
  phased: [alpha, nu, rho, alphaPhi]
  endings: [Mean, _0]
