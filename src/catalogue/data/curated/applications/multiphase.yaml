applications:
  - names: [interFoam, incompressibleVoF]
    algorithm: PIMPLE
    pressure: p_rgh
    physics: mixture
    needs:
      - uses: momentum
      - { term: 'div(rhoPhi,U)', section: divSchemes, type: vector, when: [solvesFlow] }
      - uses: pressure
      - { uses: volumeOfFluid, when: [twoPhases] }
      - { more: true, when: ['!twoPhases'] }
      - uses: stress
      - turbulence: [nut]

needs:
  volumeOfFluid:
    - { field: '{alpha}', dimensions: none }
    - { term: 'div(phi,alpha)', section: divSchemes, type: scalar }
    - { term: 'div(phirb,alpha)', section: divSchemes, type: scalar, releases: com }
    - { solver: pcorrFinal, matrix: symmetric, releases: com }
    - { equation: '{alpha}', matrix: asymmetric, releases: com, when: [implicitPhase] }
