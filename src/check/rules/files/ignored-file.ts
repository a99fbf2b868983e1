import type { Rule } from '../../rule'

/** A file that the solver passes over, because another takes its place or it has no use for it. */
export const ignoredFile: Rule = {
  shadowedFile({ file, by, entry }, checker) {
    const what = entry ? entry.keyword : 'This file'
    checker.report(file, {
      severity: 'warning',
      code: 'ignored-file',
      message: `${what} has no effect, because ${by} is read in its place.`,
      at: entry?.at,
    })
  },

  motionPart({ file, read, type }, checker) {
    const { needs, catalogue } = checker
    if (
      read ||
      !needs?.complete ||
      type?.family !== 'dynamicFvMesh' ||
      type.roles?.includes('standsStill') ||
      needs.application.ofRegions
    )
      return
    if (catalogue.get('linkage', needs.name)?.links?.includes(type.family)) return
    checker.warn(
      file,
      'ignored-file',
      `This file has no effect: ${needs.name} cannot move its mesh.`,
      file.dictionary.find(type.family)?.at,
    )
  },
}
