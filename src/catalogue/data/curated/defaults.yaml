# What a new case starts from. In each table the first row that fits is taken, and values are OpenFOAM's syntax.

# Entries that are set where the case lacks them.
entries:
  - { file: fvSchemes, path: ddtSchemes/default, value: steadyState, when: [steady] }
  - { file: fvSchemes, path: ddtSchemes/default, value: Euler }
  - { file: fvSchemes, path: gradSchemes/default, value: Gauss linear }
  - { file: fvSchemes, path: divSchemes/default, value: none, releases: com org-..10, when: [complete] }
  - { file: fvSchemes, path: divSchemes/default, value: Gauss linear }
  - { file: fvSchemes, path: laplacianSchemes/default, value: Gauss linear corrected }
  - { file: fvSchemes, path: interpolationSchemes/default, value: linear }
  - { file: fvSchemes, path: snGradSchemes/default, value: corrected }
  - { file: fvSchemes, path: wallDist/method, value: meshWave, when: [wallDistance] }

  - { file: fvSolution, path: '{algorithm}/nNonOrthogonalCorrectors', value: '0' }
  - { file: fvSolution, path: '{algorithm}/nCorrectors', value: '2', when: [hasPressure, '!steady'] }
  - { file: fvSolution, path: '{algorithm}/pRefCell', value: '0', when: [hasPressure] }
  - { file: fvSolution, path: '{algorithm}/pRefValue', value: '0', when: [hasPressure, '!hasThermo'] }
  - { file: fvSolution, path: '{algorithm}/pRefValue', value: '100000', when: [hasPressure] }
  - {
      file: fvSolution,
      path: 'relaxationFactors/fields/{pressure}',
      value: '0.3',
      when: [hasPressure, steady],
    }
  - {
      file: fvSolution,
      path: 'relaxationFactors/equations/"[^p].*"',
      value: '0.7',
      when: [hasPressure, steady],
    }
  - {
      file: fvSolution,
      path: 'solvers/{alpha}/nAlphaCorr',
      value: '1',
      releases: com org-..12,
      when: [twoPhases],
    }
  - {
      file: fvSolution,
      path: 'solvers/{alpha}/nAlphaSubCycles',
      value: '2',
      releases: com org-..12,
      when: [twoPhases],
    }
  - {
      file: fvSolution,
      path: 'solvers/{alpha}/nSubCycles',
      value: '2',
      releases: org-13..,
      when: [twoPhases],
    }
  - { file: fvSolution, path: 'solvers/{alpha}/cAlpha', value: '1', releases: com org-7, when: [twoPhases] }
  - { file: controlDict, path: maxAlphaCo, value: '0.5', when: [twoPhases] }
  - { file: controlDict, path: maxCo, value: '0.5', when: [twoPhases] }

# Terms and linear solvers that some releases ask for, and that `check` does not insist on.
needs:
  - { term: 'div(phirb,alpha)', section: divSchemes, releases: org-7, when: [twoPhases] }
  - { term: 'div(phi,Ekp)', section: divSchemes, releases: org-..10, when: [internalEnergy, simpleOnly] }
  - { term: 'div(phiv,p)', section: divSchemes, releases: org-..10, when: [internalEnergy] }
  - { term: 'div(phi,K)', section: divSchemes, releases: org, when: [internalEnergy] }
  - { term: reconstruct(U), section: interpolationSchemes, when: [hasThermo, '!hasPressure', hasVelocity] }
  - { term: reconstruct(T), section: interpolationSchemes, when: [hasThermo, '!hasPressure', hasVelocity] }
  - { term: reconstruct(rho), section: interpolationSchemes, when: [hasThermo, '!hasPressure', hasVelocity] }
  - { solver: rho, orFinal: true, when: [hasThermo, hasVelocity, '!steady'] }
  - { solver: U, orFinal: true, when: [hasThermo, '!hasPressure', hasVelocity] }
  - { solver: '{energy}', orFinal: true, when: [hasThermo, '!hasPressure'] }
  - { solver: pcorr, matrix: symmetric, orFinal: true, when: [twoPhases] }
  - { solver: pcorr, matrix: symmetric, orFinal: true, when: [movingMesh] }

# The scheme of a term that the case needs and has no entry for. A * stands for any letters.
terms:
  - { for: ['div(phi,alpha)'], value: Gauss vanLeer, releases: com org-7 }
  - { for: ['div(phi,alpha)'], value: Gauss interfaceCompression vanLeer 1 }
  - { for: ['div(phirb,alpha)', 'div((*', div(tauMC), 'div(phiv,p)'], value: Gauss linear }
  - { for: ['div(phi,Yi_h)', 'div(Ji,Ii_h)', 'div(phid,p)'], value: Gauss upwind }
  - { for: ['div(*,U)'], value: bounded Gauss linearUpwind grad(U), when: [steady] }
  - { for: ['div(*,U)'], value: Gauss linearUpwind grad(U) }
  - { for: ['div(*'], value: bounded Gauss upwind, when: [steady] }
  - { for: ['div(*'], value: Gauss upwind }
  - { for: [reconstruct(U)], value: vanLeerV }
  - { for: ['reconstruct(*'], value: vanLeer }

# The same for a linear solver. One that is not the last of its step also gets the relTol here.
solvers:
  - { for: [rho, rhoU, rhoE], value: { solver: diagonal } }
  - {
      for: ['*'],
      matrix: symmetric,
      value: { solver: PCG, preconditioner: DIC, tolerance: 1.0e-8, relTol: 0.01 },
    }
  - {
      for: ['*'],
      matrix: asymmetric,
      value: { solver: PBiCGStab, preconditioner: DILU, tolerance: 1.0e-8, relTol: 0.1 },
    }
  - { for: ['*'], value: { solver: smoothSolver, smoother: symGaussSeidel, tolerance: 1.0e-8, relTol: 0.1 } }

# The applications that `init` writes a case for. `module` takes the place of a solver that a release no longer has.
starters:
  - { names: [icoFoam, nonNewtonianIcoFoam, pisoFoam, scalarTransportFoam, laplacianFoam] }
  - { names: [simpleFoam], module: incompressibleFluid, steady: true, turbulent: true }
  - { names: [pimpleFoam, incompressibleFluid], module: incompressibleFluid, turbulent: true }
  - { names: [rhoSimpleFoam], module: fluid, steady: true, turbulent: true }
  - { names: [rhoPimpleFoam, fluid], module: fluid, turbulent: true }
  - { names: [isothermalFluid], turbulent: true }
  - { names: [buoyantSimpleFoam], module: fluid, steady: true, turbulent: true, buoyant: true }
  - { names: [buoyantPimpleFoam, buoyantFoam], module: fluid, turbulent: true, buoyant: true }
  - { names: [buoyantBoussinesqSimpleFoam], steady: true, turbulent: true }
  - { names: [buoyantBoussinesqPimpleFoam], turbulent: true }
  - { names: [sonicFoam], acoustic: true }
  - { names: [rhoCentralFoam, shockFluid], module: shockFluid, acoustic: true }
  - { names: [interFoam, incompressibleVoF], module: incompressibleVoF }
  - { names: [reactingFoam, multicomponentFluid], module: multicomponentFluid, species: true }
  - { names: [chtMultiRegionFoam, foamMultiRun], module: foamMultiRun, buoyant: true }
  - { names: [chtMultiRegionSimpleFoam], steady: true, buoyant: true }
