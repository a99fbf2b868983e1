// Writing for a case whose release is known only as a range.
import type { Catalogue } from '../catalogue/catalogue'
import { Fault, FoamError } from '../diagnostics/error'
import { describeRange, PINNING_ADVICE } from '../releases/evidence'

/** How one thing is spelled, release by release. */
export interface Spelling<T> {
  /** What is being written, for a message. */
  readonly subject: string
  /** Throws a `Fault` or a `FoamError` if the release has no way to say it. */
  spell(catalogue: Catalogue): T
  /** Whether a release takes another's spelling to mean what its own does. Default: if the two are equal. */
  reads?(catalogue: Catalogue, theirs: T, own: T): boolean
  /** Whether a release reads what the file has there now. */
  fitsFile?(catalogue: Catalogue): boolean
}

/** What an action gives, or what it throws because of the input. */
export function attempt<T>(action: () => T): { value: T } | { fault: Error } {
  try {
    return { value: action() }
  } catch (error) {
    if (error instanceof Fault || error instanceof FoamError) return { fault: error }
    throw error
  }
}

/**
 * The spelling that all of some releases read, or else one for all of them that read the file as it is. Throws a
 * `Fault` that asks for the release if there is none, and the first release's own if none can say it at all.
 */
export function agreed<T>(catalogues: readonly Catalogue[], spelling: Spelling<T>): T {
  if (catalogues.length === 1) return spelling.spell(catalogues[0])
  const { reads = (_, theirs, own) => theirs === own, fitsFile, subject } = spelling
  const tried = new Map(catalogues.map((catalogue) => [catalogue, attempt(() => spelling.spell(catalogue))]))
  const commonTo = (among: readonly Catalogue[]): T[] => {
    const values = among.map((own) => tried.get(own)!).flatMap((own) => ('value' in own ? [own.value] : []))
    if (values.length < among.length) return []
    const at = values.findIndex((theirs) =>
      among.every((catalogue, i) => reads(catalogue, theirs, values[i])),
    )
    return at < 0 ? [] : [values[at]]
  }
  let found = commonTo(catalogues)
  if (found.length === 0 && fitsFile) found = commonTo(catalogues.filter(fitsFile))
  if (found.length > 0) return found[0]
  const faults = [...tried.values()].flatMap((own) => ('fault' in own ? own.fault : []))
  if (faults.length === catalogues.length) throw faults[0]
  const range = describeRange(catalogues.map(({ release }) => release).reverse())
  throw new Fault(
    'release-needed',
    `The case may be for any of ${range}, and no way to write ${subject} suits them all. ${PINNING_ADVICE}`,
  )
}
