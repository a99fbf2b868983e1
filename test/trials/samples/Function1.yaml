# The rows are as in conditions.yaml. Each function gives the pressure at the outlet.

- { types: [coded], needs: a compiler }
- { types: [none], needs: a place where no value is asked for }
- {
    types: [lookup, functionObjectValue, functionObjectTrigger],
    needs: something else to have run before the first step,
  }
- { types: [zero], against: { type: one } }
- { types: [uniformValue], needs: a release in which it works }
- { types: [constant, uniform], give: { value: 0.3 } }
- { types: [table, nonUniformTable], give: { values: [[0, 0.1], [1, 5]], outOfBounds: clamp } }
- { types: [polynomial], give: { coeffs: [[0.1, 0], [5, 1]] } }
- { types: [polynomial], releases: org-12.., give: { coeffs: [0.1, 5] } }
- { types: [sine, square, cosine], give: { frequency: 3, amplitude: 0.5 } }
- { types: [uniformTable], give: { low: 0, high: 1, values: [0.1, 5] } }
- { types: [tableFile], give: { file: constant/table }, files: { constant/table: ((0 0.1) (1 5)) } }
- types: [csvFile]
  give: { file: constant/table, nHeaderLine: 0, refColumn: 0, componentColumns: [1] }
  files: { constant/table: "0,0.1\n1,5\n" }
- { types: [expression], give: { expression: '0.1 + 5*time()' } }
- { types: [inputValueMapper], give: { mode: minMax, min: 0, max: 1 } }
- { types: [reverseRamp], give: { ramp: { type: linearRamp, duration: 1 } } }
- { types: [normalise], give: { bounds: [0, 1] } }
- { types: [repeat], give: { period: 0.3 } }
- { types: [shift], give: { start: 0 } }
- {
    types: [sample],
    give: { field: k, position: [1.1, 0.4, 0.3] },
    needs: something else to have run before the first step,
  }
- {
    types: [sampled],
    give:
      {
        field: p,
        sampleMode: nearestCell,
        offset: [-1, 0, 0],
        offsetMode: uniform,
        interpolationScheme: cell,
      },
  }
- types: [mappedFile]
  files:
    constant/boundaryData/outlet/points: ((3 0 0) (3 1 0) (3 0 1) (3 1 1))
    constant/boundaryData/outlet/0/uniformValue: (1 2 1 2)
    constant/boundaryData/outlet/0/p: (1 2 1 2)
- types: [NSRDS1, NSRDS2, NSRDS3, NSRDS4, NSRDS7, integratedNonUniformTable]
  needs: an argument that is never zero, such as a temperature
