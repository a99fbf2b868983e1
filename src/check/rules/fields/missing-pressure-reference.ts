import type { CatalogueType } from '../../../catalogue/model'
import { meets } from '../../../mesh/bounds'
import type { Checker } from '../../checker'
import { domainOf, shownBounds } from '../../domain'
import type { CheckedFile } from '../../files'
import type { Needs } from '../../needs'
import { addition } from '../../repairs'
import type { Rule } from '../../rule'
import { lacksAlgorithm, needsAlgorithm } from '../../shared/algorithm'
import { numberIn, vectorIn } from '../../shared/values'

const leavesLevelFree = (type?: CatalogueType): boolean =>
  type !== undefined && !type.roles?.includes('fixesLevel')

function lackingKeys(needs: Needs): string[] {
  const has = (suffix: string): boolean => ['p', 'p_rgh'].some((name) => needs.setting(name + suffix))
  return [
    ...(has('RefCell') || has('RefPoint') ? [] : ['pRefCell']),
    ...(has('RefValue') ? [] : ['pRefValue']),
  ]
}

function checkPlace(checker: Checker, file: CheckedFile, needs: Needs): void {
  const [cell, point] = ['pRefCell', 'pRefPoint'].map((key) => needs.setting(key))
  const { cellCount = Infinity } = checker.mesh
  const at = cell ? undefined : vectorIn(point)
  const domain = at && domainOf(checker)
  if (numberIn(cell)! >= cellCount)
    checker.error(
      file,
      'missing-pressure-reference',
      `There is no cell ${numberIn(cell)}: the mesh has ${cellCount}.`,
      cell!.at,
    )
  else if (domain && !meets({ min: at, max: at }, domain))
    checker.error(
      file,
      'missing-pressure-reference',
      `pRefPoint lies outside the mesh, which goes ${shownBounds(domain)}.`,
      point!.at,
    )
}

/** No patch fixes the level of the pressure, and fvSolution gives no reference for it within the mesh. */
export const missingPressureReference: Rule = {
  pressure({ field, conditions, needs }, checker) {
    const floats = field.mesh.patches?.every(
      (patch) => patch.type === 'empty' || leavesLevelFree(conditions.get(patch)),
    )
    const file = checker.open(checker.layout.name('system/fvSolution'))
    if (!floats || !file || needs.application.needsNoReference || checker.preparation.changesFields) return
    const owner = file.dictionary.entries.match(needs.algorithm)
    // The lack of the whole dictionary is a mistake of its own.
    if (owner ? owner.dictionary?.partial : lacksAlgorithm(checker, file) && needsAlgorithm(checker)) return
    const lacking = lackingKeys(needs)
    if (lacking.length === 0) return checkPlace(checker, file, needs)
    checker.report(file, {
      severity: 'error',
      code: 'missing-pressure-reference',
      message: `No patch fixes the level of ${needs.pressure}, so ${needs.algorithm} needs ${lacking.join(' and ')}.`,
      at: owner?.at,
      suggestions: owner && addition(owner, lacking.map((name) => `${name.padEnd(16)}0;`).join('\n')),
    })
  },
}
