// Other sound cases than the example, on its mesh.
import { fixtureFolder } from '../support/fixtures'
import { changed, channelFiles } from '../support/foamdict'
import { all, swap } from './support'

/** The changes that turn the example into one of `fixtures/cases`, with further changes to that. */
function variant(folder) {
  const own = fixtureFolder(`cases/${folder}`)
  const others = Object.keys(channelFiles()).filter((name) => !own[name] && !name.includes('polyMesh'))
  return (changes = {}) => ({
    ...Object.fromEntries(others.map((name) => [name, null])),
    ...changed(own, changes),
  })
}

export const laminar = variant('laminar')
export const compressible = variant('compressible')
export const twoPhase = variant('two-phase')

/** Before blockMesh has run, and with no fields yet: blockMeshDict is all that there is to judge. */
export const unmeshed = (change) => ({
  '0/': null,
  'constant/polyMesh': null,
  Allrun: 'blockMesh',
  'system/blockMeshDict': change,
})

/** The same, with a second block downstream of the first, which has some numbers of cells. */
export const twoBlocks = (cells, change = (text) => text) =>
  unmeshed(
    all(
      swap('0.1)\n);', '0.1)\n    (9 $bottom 0) (9 $top 0) (9 $bottom 0.1) (9 $top 0.1)\n);'),
      swap('(1 1 1)', `(1 1 1)\n    hex (1 8 9 2 5 10 11 6) ${cells} simpleGrading (1 1 1)`),
      swap('(1 2 6 5)', '(8 9 11 10)'),
      change,
    ),
  )

/** The first fields again, as the results of a later time. */
export const resultsAt = (time) =>
  Object.fromEntries(
    Object.entries(channelFiles())
      .filter(([name]) => name.startsWith('0/'))
      .map(([name, text]) => [name.replace('0', time), text]),
  )
