applications:
  - names: [laplacianFoam]
    algorithm: SIMPLE
    alsoTransient: true
    needs:
      - { field: T, dimensions: any, solved: true }
      - { term: ddt(T), section: ddtSchemes }
      - { term: 'laplacian(DT,T)', section: laplacianSchemes }
      - { solver: T, matrix: symmetric }
      - { makes: [] }
      # Later it may be a field.
      - { entries: [DT], of: transportProperties, releases: com-..2006 org }
      - { entries: [DT], of: transportProperties, releases: com-2012.., when: ['!diffusivityField'] }
      - { field: DT, dimensions: any, optional: true, releases: com-2012.. }
      - { more: true, releases: com-2012.. }
  - names: [scalarTransportFoam]
    algorithm: SIMPLE
    alsoTransient: true
    needs:
      - { field: T, dimensions: any, solved: true }
      - field: U
      - { makes: [phi] }
      - { term: ddt(T), section: ddtSchemes }
      - { term: 'div(phi,T)', section: divSchemes, type: scalar }
      - { term: 'laplacian(DT,T)', section: laplacianSchemes }
      - { solver: T, matrix: asymmetric }
      - { entries: [DT], of: transportProperties }
  - names: [overLaplacianDyMFoam]
    algorithm: SIMPLE
    alsoTransient: true
    needs: [{ field: T, dimensions: any, solved: true }, { solver: T, matrix: asymmetric }, { uses: overset }]
  - names: [functions]
    needs: [{ more: the module that it runs for its function objects }]
