applications:
  - names: [reactingFoam]
    releases: com org-..8
    algorithm: PIMPLE
    pressure: p
    needsNoReference: true
    physics: thermo
    needs: [{ thermo: [hePsiThermo] }, { uses: reactingFlow }, { solver: rho, diagonal: true, releases: com }]
  - names: [reactingFoam]
    releases: org-9..
    algorithm: PIMPLE
    pressure: p
    needsNoReference: true
    physics: thermo
    needs: [{ uses: reactingFlow }, { uses: motion }]
  - names: [rhoReactingFoam]
    algorithm: PIMPLE
    pressure: p
    needsNoReference: true
    physics: thermo
    needs: [{ thermo: [heRhoThermo] }, { uses: reactingFlow }, { uses: motion }]
  - names: [rhoReactingBuoyantFoam, buoyantReactingFoam]
    algorithm: PIMPLE
    pressure: p_rgh
    needsNoReference: true
    physics: thermo
    needs: [{ uses: reactingFlow }]
  - names: [multicomponentFluid]
    algorithm: PIMPLE
    pressure: p
    optionalBuoyancy: true
    needsNoReference: true
    physics: thermo
    needs: [{ uses: reactingFlow }, { uses: motion }]
  - names: [fireFoam]
    algorithm: PIMPLE
    pressure: p_rgh
    needsNoReference: true
    physics: thermo
    needs: [{ uses: reactingFlow, when: ['!frozenPrimaryRegion'] }, { more: its film and pyrolysis regions }]
  - names: [reactingParcelFoam]
    algorithm: PIMPLE
    pressure: p_rgh
    needsNoReference: true
    physics: thermo
    needs:
      - thermo: [heRhoThermo]
      - { uses: reactingFlow, when: ['!frozenPrimaryRegion'] }
      - { uses: frozenSpecies, when: [frozenPrimaryRegion] }
      - { file: cloudProperties, path: constant/reactingCloud1Properties, releases: com org-..8 }
      - { more: its film, when: ['!noFilm'] }
      - more: true
  - names: [sprayFoam, sprayDyMFoam]
    algorithm: PIMPLE
    pressure: p
    needsNoReference: true
    physics: thermo
    needs:
      - thermo: [hePsiThermo]
      - uses: reactingFlow
      - file: g
      - { file: cloudProperties, path: constant/sprayCloudProperties }
      - more: true
  - names: [XiFoam, XiDyMFoam, XiEngineFoam, PDRFoam, coalChemistryFoam, coldEngineFoam]
    algorithm: PIMPLE
    physics: thermo
    needs:
      - { field: U, solved: true }
      - { field: p, dimensions: pressure }
      - field: T
      - more: its combustion and its equations
  - names: [XiFluid]
    algorithm: PIMPLE
    needs:
      [
        { field: U, solved: true },
        { field: p, dimensions: pressure },
        { more: its combustion and its equations },
      ]
  - names: [chemFoam]
    needs: [{ file: chemistryProperties }, { more: its reactions and initial conditions }]

conditions:
  noFilm: { of: surfaceFilmProperties, at: [surfaceFilmModel], is: [none], default: true }

needs:
  reactingFlow:
    - uses: compressibleFlow
    - { field: T, solved: true }
    - uses: thermo
    - uses: species
    - { term: 'div(phi,K)', section: divSchemes, type: scalar, when: [enthalpy, solvesFlow] }
    - { equation: '{energy}', matrix: asymmetric, when: [enthalpy] }
    - { equation: '{energy}', matrix: asymmetric, when: [internalEnergy] }
    - uses: stress
    - {
        term: 'laplacian((rho*nuEff),U)',
        section: laplacianSchemes,
        releases: com,
        when: [linearStress, solvesFlow],
      }
    - turbulence: [nut, alphat]
  # The fields are read all the same.
  frozenSpecies:
    - field: U
    - field: T
    - { field: p, dimensions: pressure }
    - { field: p_rgh, dimensions: pressure }
    - model: species
    - { file: combustionProperties, optional: true }
    - { turbulence: [nut, alphat], frozen: true }
  species:
    - { model: species }
    - { term: 'div(phi,Yi_h)', section: divSchemes, when: [species] }
    - { solver: Yi, matrix: asymmetric, orFinal: true, when: [transportsSpecies] }
    - { file: combustionProperties, optional: true }
    - { file: chemistryProperties, when: [chemistry] }
    - { more: true }
