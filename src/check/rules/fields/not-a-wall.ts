import type { Rule } from '../../rule'

/** The wall functions that stop the solver when they are on no wall. In v1912 all do. */
const STRICT_WALL_FUNCTIONS = /^(?:nut|epsilon|omega)/

/** A wall function is on a patch that is no wall. */
export const notAWall: Rule = {
  conditionOnPatch({ field: { file, read }, type, at, patch, patchType }, checker) {
    if (!patchType || !type.name.endsWith('WallFunction') || patchType.lineage.includes('wall')) return
    const stops = STRICT_WALL_FUNCTIONS.test(type.name) || checker.layout.release.name === 'com-1912'
    const message = `${type.name} works only on a wall, but ${patch.name} is of type ${patch.type} in the mesh.`
    checker.error(file, 'not-a-wall', message, at, { read: read && stops })
  },
}
