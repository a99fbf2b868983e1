import { wordOf } from '../../../case/layout'
import { dimensionsOfQuantity } from '../../../catalogue/quantities'
import { Fault } from '../../../diagnostics/error'
import type { Release } from '../../../releases/release'
import {
  describeDimensions,
  formatDimensions,
  readDimensions,
  readQuantity,
  sameDimensions,
  type Dimensions,
} from '../../../values/dimensions'
import type { Entry } from '../../../values/entries'
import { TokenReader } from '../../../values/reader'
import { dimensionsOf } from '../../../values/units-tables'
import type { Checker, Weight } from '../../checker'
import type { Rule } from '../../rule'
import type { Properties } from '../../subjects/physics'

const show = (own: Dimensions): string => `${formatDimensions(own)} (${describeDimensions(own)})`

/** The dimensions that an entry `dimensions`, or a value of some type, states. */
function statedIn(
  entry: Entry | undefined,
  release: Release,
  type: 'scalar' | 'vector' = 'scalar',
): Dimensions | undefined {
  if (!entry?.tokens || entry.failed) return undefined
  const reader = new TokenReader(entry.tokens)
  try {
    return entry.keyword === 'dimensions'
      ? readDimensions(reader, release)
      : readQuantity(reader, type, release).dimensions
  } catch (error) {
    // Whoever judges the entry's kind reports this.
    if (error instanceof Fault) return undefined
    throw error
  }
}

function compare(
  checker: Checker,
  { file, by }: Properties,
  name: string,
  entry: Entry | undefined,
  wanted: readonly number[],
  { type, weight }: { type?: 'vector'; weight?: Weight } = {},
): void {
  const [found, expected] = [statedIn(entry, checker.layout.release, type), dimensionsOf(wanted)]
  if (!found || sameDimensions(found, expected)) return
  const advice =
    name === 'p' && wanted === dimensionsOfQuantity('kinematicPressure')
      ? ' Its p is pressure divided by density.'
      : ''
  const message = `${by} needs the dimensions ${show(expected)} for ${name}, and not ${show(found)}.${advice}`
  checker.error(file, 'wrong-dimensions', message, entry!.at, weight)
}

/** A field or a property states other dimensions than the application needs. */
export const wrongDimensions: Rule = {
  field({ file, name, need }, checker) {
    if (!need?.dimensions) return
    // A thermo takes the bare numbers of T, and rhoSimpleFoam and its kin may never do more with it.
    const { application, fields } = checker.needs!
    const read = name !== 'T' || application.physics !== 'thermo' || fields.has('p_rgh')
    compare(checker, { file, by: need.by }, name, file.dictionary.find('dimensions'), need.dimensions, {
      weight: { read },
    })
  },

  key({ key, entry, weight, ...subject }, checker) {
    const type = key.type.includes('vector') ? 'vector' : undefined
    if (key.dimensions)
      compare(checker, subject, entry.keyword, entry, dimensionsOfQuantity(key.dimensions), { type, weight })
  },

  fluid(subject, checker) {
    const entries = subject.owner.dictionary!
    const model = checker.catalogue.get('viscosityModel', wordOf(entries.exact(subject.modelKeyword)) ?? '')
    if (model?.roles?.includes('newtonian'))
      compare(checker, subject, 'nu', entries.exact('nu'), dimensionsOfQuantity('viscosity'))
  },

  gravity(subject, checker) {
    compare(
      checker,
      subject,
      'g',
      subject.file.dictionary.find('dimensions'),
      dimensionsOfQuantity('acceleration'),
    )
  },
}
