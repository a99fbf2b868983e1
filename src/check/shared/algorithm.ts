import type { Checker } from '../checker'
import type { CheckedFile } from '../files'

/** Whether fvSolution surely lacks the dictionary that steers the application. A region may do without. */
export function lacksAlgorithm(
  { needs, layout }: Checker,
  { dictionary: { entries } }: CheckedFile,
): boolean {
  return (
    !!needs?.algorithm && !entries.match(needs.algorithm)?.dictionary && !entries.partial && !layout.region
  )
}

/** Whether the application stops for want of that dictionary. On openfoam.com most go on with the defaults. */
export function needsAlgorithm({ needs, layout }: Checker): boolean {
  return layout.release.line === 'org' || needs?.algorithm === 'PISO'
}
