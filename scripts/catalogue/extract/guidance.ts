// What the extractor is told, beside the source itself.
import { within, type Dated, type Version } from '../../../src/releases/range'
import type { Coeffs } from '../reader/values'

/** Where the types of a family are in the source, and how they get their dictionary. */
export interface Guidance {
  /** The base classes whose selection tables hold them. */
  readonly tables?: readonly string[]
  /** Or, for templates that are put together by name, the ends of the paths of the folders that hold them. */
  readonly folders?: readonly string[]
  /** The only table of the base that counts. */
  readonly table?: string
  /** How many arguments the constructor that is selected must be given. */
  readonly arity?: number
  /** A type is itself the dictionary that it reads. */
  readonly isDictionary?: boolean
  /** The members and methods that give its dictionary. */
  readonly dictionaryNames?: readonly string[]
  /** The sub-dictionary that the selection function hands to the constructor. */
  readonly givenCoeffs?: Coeffs
  /** A type has no dictionary of its own. */
  readonly namesOnly?: boolean
  readonly noAliases?: boolean
  /** A type that selects one of these takes over its keys, and does not refer to the family. */
  readonly inlined?: boolean
}

/** The guidance for a release: all rows that hold for it, later ones over earlier. */
export function guidanceFor(rows: readonly (Guidance & Dated)[], release: Version): Guidance {
  return Object.assign({}, ...rows.filter(({ releases }) => within(releases, release)))
}

const AXES = { e1: 'vector', e2: 'vector', e3: 'vector' }

/** Helper classes that are not followed, with the optional keys that each reads. */
export const SUMMARIES = {
  org: { printDictionary: {}, axesRotation: AXES },
  com: {
    coordinateSystem: {
      ...AXES,
      coordinateSystem: 'dictOrWord',
      origin: 'vector',
      rotation: 'dictOrWord',
      coordinateRotation: 'dict',
      axis: 'vector',
      direction: 'vector',
    },
  },
}
