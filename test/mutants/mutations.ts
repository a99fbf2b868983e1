// The ways in which people get one thing in a file wrong.
import path from 'node:path'
import { parse } from '../../src/entries/index'
import { filesBelow, unzipped } from './tutorials'

const LONGEST = 30_000
const SELECTORS =
  /^(?:type|solver|smoother|preconditioner|source|method|mode|action|mixture|transport|thermo|energy|equationOfState|simulationType|dynamicFvMesh|motionSolver|\w*[mM]odel)$/

/** The entries of a text, each with its path. */
function entriesOf(text) {
  const within = (statements, above) =>
    statements
      .filter(
        ({ kind, keyword }) => (kind === 'primitive' || kind === 'dictionary') && keyword.text !== 'FoamFile',
      )
      .flatMap((node) => {
        const place = [...above, node.keyword.text]
        return [{ node, place }, ...(node.body ? within(node.body.statements, place) : [])]
      })
  return within(parse(text).revision.file.tree.statements, [])
}

/** The texts of the dictionaries in some folders of tutorials, by the name of the file. */
export function donorsIn(folders) {
  const donors = new Map()
  for (const folder of folders)
    for (const file of filesBelow(folder).filter((name) =>
      /\/(?:0|0\.orig|constant|system)\/[\w.]+$/.test(name),
    )) {
      const [name, bytes] = [path.basename(file, '.gz'), unzipped(`${folder}/${file}`)]
      if (bytes.length < LONGEST) donors.set(name, [...(donors.get(name) ?? []), String(bytes)])
    }
  return donors
}

/** The matches of a pattern outside the header and comments. */
function sites(text, pattern) {
  const blanked = text.replace(/\/\/.*|\/\*[^]*?\*\/|FoamFile\s*\{[^}]*\}/g, (own) => ' '.repeat(own.length))
  return [...blanked.matchAll(pattern)].map((match) => ({
    match,
    start: match.index,
    end: match.index + match[0].length,
  }))
}

const NUMBERS = /(?<![\w.$-])-?\d+\.?\d*(?:e[-+]?\d+)?(?![\w.])(?![^[\]]*\])/g
const SELECTIONS = /(?<=\b(\w+)[ \t]+)[A-Za-z][\w:]*(?=;)/g

function foreignEntry(text, pick, donor) {
  const theirs = donor ? entriesOf(donor) : []
  const pairs = entriesOf(text).flatMap(({ node, place }) => {
    // Patches have other names in other cases, so any one's condition will do.
    const isPatch = place.length === 2 && place[0] === 'boundaryField'
    const twins = theirs.filter((own) =>
      isPatch ? own.place.length === 2 && own.place[0] === place[0] : String(own.place) === String(place),
    )
    return twins.map((own) => ({
      start: node.keyword.end,
      end: node.end,
      text: donor.slice(own.node.keyword.end, own.node.end),
    }))
  })
  const squeezed = (own) => own.replace(/\s/g, '')
  return pick(pairs.filter(({ start, end, text: own }) => squeezed(own) !== squeezed(text.slice(start, end))))
}

const wholeFile = (text, donor) => donor && { start: 0, end: text.length, text: donor }
const changed = (site, text) => site && { start: site.start, end: site.end, text: text(site.match[0]) }
const nonZero = (text) => sites(text, NUMBERS).filter(({ match }) => Number(match[0]) !== 0)

/** By kind, a function that makes one change to a text, if it finds a place for it. */
export const MUTATIONS = {
  drop({ text, pick }) {
    const { node } = pick(entriesOf(text)) ?? {}
    return node && { start: node.start, end: node.end, text: '' }
  },
  semicolon: ({ text, pick }) => changed(pick(sites(text, /;/g)), () => ''),
  misspell: ({ text, pick }) =>
    changed(pick(sites(text, /(?<![\w#$])[A-Za-z]\w+/g)), (word) => {
      const at = pick([...word].map((_, i) => i).slice(1))
      return pick([
        word.slice(0, at) + word.slice(at + 1),
        word.slice(0, at) + word[at - 1] + word.slice(at),
        `${word}e`,
      ])
    }),
  zero: ({ text, pick }) => changed(pick(nonZero(text)), () => '0'),
  thousand: ({ text, pick }) =>
    changed(pick(nonZero(text)), (number) => String(Number((number * pick([1000, 0.001])).toPrecision(12)))),
  otherType({ text, pick, ours }) {
    const site = pick(sites(text, SELECTIONS).filter(({ match }) => SELECTORS.test(match[1])))
    const used = ours
      .flatMap((donor) => sites(donor, SELECTIONS))
      .filter(({ match }) => match[1] === site?.match[1])
    const other = pick(
      [...new Set(used.map(({ match }) => match[0]))].filter((name) => name !== site.match[0]),
    )
    return other && changed(site, () => other)
  },
  entryOfTutorial: ({ text, pick, ours }) => foreignEntry(text, pick, pick(ours)),
  fileOfTutorial: ({ text, pick, ours }) => wholeFile(text, pick(ours)),
  entryOfRelease: ({ text, pick, theirs }) => foreignEntry(text, pick, pick(theirs)),
  fileOfRelease: ({ text, pick, theirs }) => wholeFile(text, pick(theirs)),
}
