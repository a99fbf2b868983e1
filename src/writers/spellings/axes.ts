// Coordinate systems and planes.
import { shapeOfValue } from '../../catalogue/kinds'
import { isInputObject } from '../../values/input'
import { cross } from '../../values/mathjs'
import type { Loose } from '../names'
import { take, type Step } from './step'

/** openfoam.org knows only a nested `coordinateRotation`, and openfoam.com reads that too. */
function nestedAxes(system: Loose): Loose {
  const { e1, e2, e3, rotation, ...rest } = system
  const axes: Loose = isInputObject(rotation) ? rotation : { e1, e2, e3 }
  if (system.coordinateRotation || (axes.type ?? 'axes') !== 'axes' || !(axes.e1 ?? axes.e3)) return system
  return {
    type: 'cartesian',
    origin: [0, 0, 0],
    ...rest,
    coordinateRotation: { ...axes, type: 'axesRotation' },
  }
}

/** The three ways to give the axes of forces, as the one way that openfoam.org has. */
export const spellForceAxes: Step = (type, spec) => {
  if (!type.keys.coordinateSystem && type.keys.CofR) {
    const system = (isInputObject(spec.coordinateSystem) ? spec.coordinateSystem : spec) as Loose
    const axes = ([system.rotation, system.coordinateRotation].find(isInputObject) ?? system) as Loose
    const own = { CofR: system.origin, ...(type.keys.dragDir && { dragDir: axes.e1, liftDir: axes.e3 }) }
    for (const key of ['coordinateSystem', 'origin', 'e1', 'e3']) delete spec[key]
    for (const [key, value] of Object.entries(own)) spec[key] ??= value
  }
  const [lift, drag] = [spec.liftDir, spec.dragDir]
  if (type.keys.pitchAxis?.required && shapeOfValue(lift) === 'vector' && shapeOfValue(drag) === 'vector') {
    spec.pitchAxis ??= cross(lift as number[], drag as number[])
  }
}

/** Nests the axes, and the whole system too where a type looks for it inside the entry of that name. */
export const spellNestedAxes: Step = ({ keys }, spec) => {
  const given = spec.coordinateSystem
  if (given === undefined) return
  const system = isInputObject(given) ? nestedAxes(given) : given
  const isLookedInto = keys.coordinateSystem.keys?.coordinateSystem?.required === true
  const isWrapped = isInputObject(given) && 'coordinateSystem' in given
  spec.coordinateSystem = isLookedInto && !isWrapped ? { coordinateSystem: system } : system
}

/** A point and a normal stand in the entry, or in a dictionary of their own. */
export const spellPlane: Step = ({ keys }, spec) => {
  const given = spec.pointAndNormalDict
  // Where `planeType` is not needed, naming it calls for the dictionary.
  const wantsOwn =
    !keys.point || (spec.planeType === 'pointAndNormal' && keys.pointAndNormalDict?.when !== undefined)
  if (isInputObject(given) ? !keys.pointAndNormalDict?.keys : wantsOwn) {
    const from = (isInputObject(given) ? { ...(take(spec, 'pointAndNormalDict') as Loose) } : spec) as Loose
    const plane = { point: take(from, 'point', 'basePoint'), normal: take(from, 'normal', 'normalVector') }
    if (plane.point ?? plane.normal) Object.assign(spec, wantsOwn ? { pointAndNormalDict: plane } : plane)
  }
  if (keys.planeType.required === true && (spec.pointAndNormalDict ?? spec.point ?? spec.basePoint))
    spec.planeType ??= 'pointAndNormal'
}
