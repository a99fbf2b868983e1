applications:
  - names: [rhoSimpleFoam, rhoPorousSimpleFoam]
    algorithm: SIMPLE
    pressure: p
    needsNoReference: true
    physics: thermo
    needs: [{ uses: thermalFlow }]
  - names: [buoyantSimpleFoam]
    algorithm: SIMPLE
    pressure: p_rgh
    physics: thermo
    needs: [{ thermo: [heRhoThermo], releases: com org-7 }, { uses: thermalFlow }]
  - names: [rhoPimpleFoam]
    algorithm: PIMPLE
    pressure: p
    needsNoReference: true
    physics: thermo
    needs: [{ uses: thermalFlow }, { uses: motion }]
  - names: [buoyantPimpleFoam]
    algorithm: PIMPLE
    pressure: p_rgh
    needsNoReference: true
    physics: thermo
    needs:
      [
        { thermo: [heRhoThermo], releases: com org-7 },
        { uses: thermalFlow },
        { uses: motion, releases: com-2012.. org-8.. },
      ]
  - names: [buoyantFoam]
    algorithm: PIMPLE
    alsoSteady: true
    pressure: p_rgh
    needsNoReference: true
    physics: thermo
    needs: [{ uses: thermalFlow }, { uses: motion }]
  - names: [fluid]
    algorithm: PIMPLE
    pressure: p
    optionalBuoyancy: true
    needsNoReference: true
    physics: thermo
    needs: [{ uses: thermalFlow }, { uses: motion }]
  - names: [isothermalFluid]
    algorithm: PIMPLE
    pressure: p
    optionalBuoyancy: true
    needsNoReference: true
    physics: isothermal
    needs:
      - uses: compressibleFlow
      - field: T
      - uses: thermo
      - uses: stress
      - turbulence: [nut]
      - uses: motion
  - names: [rhoCentralFoam, rhoCentralDyMFoam]
    physics: thermo
    needs:
      [
        { thermo: [hePsiThermo] },
        { uses: shockFlow },
        { uses: centralEquations, releases: com },
        { more: true, releases: org },
      ]
  - names: [shockFluid]
    algorithm: PIMPLE
    physics: thermo
    needs: [{ thermo: [hePsiThermo] }, { uses: shockFlow }, { uses: motion }, { more: true }]
  - names: [sonicFoam, sonicDyMFoam]
    algorithm: PIMPLE
    pressure: p
    needsNoReference: true
    physics: thermo
    needs:
      - thermo: [hePsiThermo]
      - uses: sonicFlow
      - { field: T, solved: true }
      - { term: 'div(phi,e)', section: divSchemes, type: scalar }
      - { term: 'div(phi,K)', section: divSchemes, type: scalar }
      - { term: 'div(phiv,p)', section: divSchemes, type: scalar }
      - { equation: e, matrix: asymmetric }
      - uses: stress
      - uses: sources
      - turbulence: [nut, alphat]
  - names: [sonicLiquidFoam]
    algorithm: PIMPLE
    pressure: p
    needsNoReference: true
    needs:
      - uses: sonicFlow
      - { entries: [mu], of: transportProperties }
      - { file: thermodynamicProperties }
  - names: [rhoPimpleAdiabaticFoam, overRhoSimpleFoam, overRhoPimpleDyMFoam, overBuoyantPimpleDyMFoam]
    physics: thermo
    needs:
      - { field: U, solved: true }
      - { field: p, dimensions: pressure }
      - field: T
      - more: its equations

needs:
  # The time term is all of its matrix.
  densityStep:
    - { term: ddt(rho), section: ddtSchemes, refuses: [steadyState] }
  shockFlow:
    - field: U
    - field: T
    - { field: p, dimensions: pressure }
    - { makes: [phi, rho] }
  centralEquations:
    - uses: densityStep
    - { term: reconstruct(rho), section: interpolationSchemes }
    - { term: grad(rho), section: gradSchemes }
    - { term: 'laplacian(muEff,U)', section: laplacianSchemes, when: [viscous] }
    - { term: div(tauMC), section: divSchemes, when: [viscous] }
    - { solver: rho, diagonal: true }
    - { solver: rhoU, diagonal: true }
    - { solver: rhoE, diagonal: true }
    - { solver: U, matrix: symmetric, when: [viscous] }
    - { solver: '{energy}', matrix: symmetric, when: [viscous, internalEnergy] }
    - { turbulence: [nut, alphat] }
    - { more: true }
  sonicFlow:
    - uses: momentum
    - { field: p, dimensions: pressure, solved: true }
    - { term: 'div(phi,U)', section: divSchemes, type: vector }
    - { term: 'div(phid,p)', section: divSchemes, type: scalar }
    - { solver: p, matrix: asymmetric, orFinal: true }
    - { solver: rho, diagonal: true, orFinal: true }
    - uses: densityStep
    - { makes: [rho] }
  thermalFlow:
    - uses: compressibleFlow
    - { field: T, solved: true }
    - uses: thermo
    - { uses: energy, when: [enthalpy] }
    - { uses: energy, when: [internalEnergy] }
    - { more: true, when: ['!enthalpy', '!internalEnergy'] }
    - uses: stress
    - turbulence: [nut, alphat]
  compressibleFlow:
    - uses: momentum
    - { term: 'div(phi,U)', section: divSchemes, type: vector, when: [solvesFlow] }
    - uses: pressure
    - uses: sources
    - { makes: [rho] }
  pressure:
    - { field: '{pressure}', dimensions: pressure, solved: true }
    - { equation: '{pressure}', matrix: symmetric, corrected: true, when: [solvesFlow, '!.transonic'] }
    - { equation: '{pressure}', matrix: asymmetric, corrected: true, when: [solvesFlow, .transonic] }
  thermo:
    - { term: snGrad(rho), section: snGradSchemes, releases: com, when: [buoyant, solvesFlow] }
    - { field: p, dimensions: pressure, when: [buoyant] }
    - { equation: rho, diagonal: true, releases: com, when: ['!steady', '!.SIMPLErho'] }
    - { uses: densityStep, releases: com, when: ['!steady', '!.SIMPLErho', solvesFlow] }
    - uses: radiation
  energy:
    - { term: 'div(phi,{energy})', section: divSchemes, type: scalar }
    - { term: 'div(phi,K)', section: divSchemes, type: scalar, when: [enthalpy] }
    - { uses: pressureWork, releases: com, when: [internalEnergy] }
    - { term: 'div(phid,p)', section: divSchemes, type: scalar, when: [.transonic] }
    - { equation: '{energy}', matrix: asymmetric }
  pressureWork:
    - { term: 'div(phi,Ekp)', section: divSchemes, type: scalar, when: [simpleOnly] }
    - { term: 'div(phi,K)', section: divSchemes, type: scalar, when: ['!simpleOnly'] }
    - { term: 'div(phiv,p)', section: divSchemes, type: scalar, when: ['!simpleOnly'] }
  stress:
    # Some of the releases that have modules do without this term.
    - term: div(((rho*nuEff)*dev2(T(grad(U)))))
      section: divSchemes
      releases: com org-..10
      when: [linearStress]
