// Small surfaces of our own.

/** The eight triangles of a regular octahedron round the origin, each as its three corners. */
export function octahedronFacets(radius) {
  const signs = [1, -1]
  return signs.flatMap((x) =>
    signs.flatMap((y) =>
      signs.map((z) => {
        const corners = [
          [x * radius, 0, 0],
          [0, y * radius, 0],
          [0, 0, z * radius],
        ]
        return x * y * z > 0 ? corners : corners.reverse()
      }),
    ),
  )
}

/** Some triangles as an ascii STL file. */
export function asciiStl(facets, name = 'body') {
  const facet = (corners) =>
    `facet normal 0 0 0\n outer loop\n${corners.map((corner) => `  vertex ${corner.join(' ')}\n`).join('')} endloop\nendfacet\n`
  return `solid ${name}\n${facets.map(facet).join('')}endsolid ${name}\n`
}

export const octahedron = (radius) => asciiStl(octahedronFacets(radius))
