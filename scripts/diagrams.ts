// Railroad diagrams of a grammar, as one SVG. `npm run generate` writes them; a test keeps them current.
import type { EmbeddedActionsParser } from 'chevrotain'
import railroad from 'railroad-diagrams'

/** A rule or a part of one, as Chevrotain serialises it. */
interface Production {
  type: string
  name?: string
  label?: string
  definition?: Production[]
  separator?: Production
}

const TITLE_HEIGHT = 24
const STYLE =
  'path{stroke:#333;stroke-width:2;fill:none} rect{stroke:#333;stroke-width:2;fill:#e8f0fe} text{font:13px monospace;text-anchor:middle} .rule{font-weight:bold;text-anchor:start} .page{fill:#fff;stroke:none}'

function drawn({ type, name, label, definition = [], separator }: Production): unknown {
  if (type === 'Terminal') return railroad.Terminal(label ?? name)
  if (type === 'NonTerminal') return railroad.NonTerminal(name)
  if (type === 'Alternation') return railroad.Choice(0, ...definition.map(drawn))
  const sequence = railroad.Sequence(...definition.map(drawn))
  if (type === 'Option') return railroad.Optional(sequence)
  if (type === 'RepetitionMandatory') return railroad.OneOrMore(sequence)
  return type.startsWith('Repetition')
    ? railroad.ZeroOrMore(sequence, separator && drawn(separator))
    : sequence
}

/** Every rule of a parser, one below the other. */
export function diagramsOf(parser: EmbeddedActionsParser): string {
  let [width, height] = [0, 0]
  const parts = (parser.getSerializedGastProductions() as Production[]).map((rule) => {
    const svg: string = railroad.Diagram(drawn(rule)).toString().replaceAll('\n', '')
    const size = (name: string): number => Number(new RegExp(`${name}="([\\d.]+)"`).exec(svg)![1])
    const top = height + TITLE_HEIGHT
    ;[width, height] = [Math.max(width, size('width')), top + size('height')]
    return `<text class="rule" x="20" y="${top}">${rule.name}</text>${svg.replace('<svg ', `<svg y="${top}" `)}`
  })
  const page = `<style>${STYLE}</style><rect class="page" width="100%" height="100%"/>`
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}">${page}\n${parts.join('\n')}\n</svg>\n`
}
