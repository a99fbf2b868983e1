import { faceKey, HEX_EDGES, type Block, type CurvedEdge } from '../../../case/block-mesh'
import { wordOf } from '../../../case/layout'
import { unknownType } from '../../../catalogue/finding'
import { cross, magnitude, minus } from '../../../mesh/bounds'
import { Entries } from '../../../values/entries'
import { flattened } from '../../../values/groups'
import { isText } from '../../../values/token'
import type { Rule } from '../../rule'
import { remembered } from '../../shared/remembered'
import { isOn } from '../../shared/values'
import type { Plan } from '../../subjects/block-mesh'

const code = 'bad-edge'

/** What is wrong with what follows the ends of an edge. */
function faultOfShape(
  { file, mesh }: Plan,
  { type, rest, points, ends, isThrough }: CurvedEdge,
  takes: string,
): string | undefined {
  const list = rest.at(-1)
  if (takes === 'nothing')
    return rest.length > 0 ? `${type} takes nothing after its two vertices.` : undefined
  if (takes === 'points' && !points) return `${type} takes a list of points after its two vertices.`
  if (takes === 'point' && !points) return `${type} takes a point on the arc after its two vertices.`
  if (takes === 'surfaces') {
    if (list?.kind !== 'list')
      return `${type} takes a list of surfaces after its two vertices, such as (${file.dictionary.find('geometry')?.dictionary?.keywords().next().value ?? 'sphere'}).`
    const geometry = file.dictionary.find('geometry')?.dictionary ?? new Entries()
    const known = [...geometry].flatMap(({ keyword, dictionary }) => [
      keyword,
      wordOf(dictionary?.exact('name')),
    ])
    const stray = flattened(list.parts).find((token) => isText(token) && !known.includes(token.value))
    return stray && !geometry.partial ? `There is no surface ${stray.value} in geometry.` : undefined
  }
  const [from, to] = ends.indices.map((index) => mesh.vertices?.[index!])
  const isStraight =
    isThrough && from && to && magnitude(cross(minus(points![0], from), minus(to, from))) === 0
  return isStraight ? `The arc's three points lie on a line, so no circle goes through them.` : undefined
}

const blockEdges = remembered(
  (blocks: readonly Block[]): Set<string> =>
    new Set(
      blocks.flatMap(({ corners }) =>
        HEX_EDGES.map((ends) => faceKey(ends.map((end) => corners.indices[end]))),
      ),
    ),
)

/** A curved edge is of no known type, is malformed, or joins vertices that no block joins. */
export const badEdge: Rule = {
  edge(subject, checker) {
    const { file, mesh, edge } = subject
    const { type, at, ends } = edge
    const known = checker.catalogue.get('blockEdge', type)
    if (!known) return checker.report(file, unknownType(checker.catalogue, ['blockEdge'], type, at))
    const fault = faultOfShape(subject, edge, known.args![0].type)
    if (fault) return checker.error(file, code, fault, at)
    const isChecked =
      isOn(file.dictionary.find('checkFaceCorrespondence'), true) && mesh.vertices !== undefined
    if (isChecked && !blockEdges(mesh.blocks!).has(faceKey(ends.indices)))
      checker.error(
        file,
        code,
        `No block has an edge from ${ends.tokens.map(({ value }) => value).join(' to ')}.`,
        at,
      )
  },
}
