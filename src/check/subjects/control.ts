// controlDict and decomposeParDict.
import type { Checker } from '../checker'
import type { CheckedFile } from '../files'
import { inspect } from '../inspect'
import { requireFile } from './files'

/** What the rules for the control of a run are shown. */
export interface ControlSubjects {
  controlDict: CheckedFile
  decomposeParDict: CheckedFile
  /** The checkers of the case itself and of each region, once all have been visited. */
  regions: readonly Checker[]
}

/** Visits controlDict. */
export function visitControl(checker: Checker): void {
  const file = requireFile(checker, ['system/controlDict'], 'Every solver')
  if (file) inspect(checker, 'controlDict', file)
}

/** Visits a region's decomposeParDict. */
export function visitDecomposition(checker: Checker): void {
  const file = checker.open(checker.layout.first(['system/decomposeParDict']))
  if (file) inspect(checker, 'decomposeParDict', file)
}
