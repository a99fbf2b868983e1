import type { Rule } from '../../rule'

/** A wall function is on a patch that is no wall. */
export const notAWall: Rule = {
  conditionOnPatch({ field: { file, read }, type, at, patch, patchType }, checker) {
    if (!patchType || !type.name.endsWith('WallFunction') || patchType.lineage.includes('wall')) return
    const stops = type.roles?.includes('stopsOffWall') ?? false
    const message = `${type.name} works only on a wall, but ${patch.name} is of type ${patch.type} in the mesh.`
    checker.error(file, 'not-a-wall', message, at, { read: read && stops })
  },
}
