applications:
  - names: [rhoSimpleFoam]
    algorithm: SIMPLE
    pressure: p
    needsNoReference: true
    physics: thermo
    needs: [{ uses: thermalFlow }]
  - names: [buoyantSimpleFoam]
    algorithm: SIMPLE
    pressure: p_rgh
    physics: thermo
    needs: [{ uses: thermalFlow }]
  - names: [rhoPimpleFoam]
    algorithm: PIMPLE
    pressure: p
    needsNoReference: true
    physics: thermo
    needs: [{ uses: thermalFlow }]
  - names: [buoyantPimpleFoam]
    algorithm: PIMPLE
    pressure: p_rgh
    needsNoReference: true
    physics: thermo
    needs: [{ uses: thermalFlow }]
  - names: [buoyantFoam]
    algorithm: PIMPLE
    alsoSteady: true
    pressure: p_rgh
    needsNoReference: true
    physics: thermo
    needs: [{ uses: thermalFlow }]
  - names: [fluid]
    algorithm: PIMPLE
    pressure: p
    optionalBuoyancy: true
    needsNoReference: true
    physics: thermo
    needs: [{ uses: thermalFlow }]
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

needs:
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
  pressure:
    - { field: '{pressure}', dimensions: pressure, solved: true }
    - { equation: '{pressure}', matrix: symmetric, corrected: true, when: [solvesFlow, '!.transonic'] }
    - { equation: '{pressure}', matrix: asymmetric, corrected: true, when: [solvesFlow, .transonic] }
  thermo:
    - { field: p, dimensions: pressure, when: [buoyant] }
    - { solver: rhoFinal, releases: com, when: ['!steady', '!.SIMPLErho'] }
    - { more: true, when: [radiation] }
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
