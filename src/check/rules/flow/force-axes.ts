import { degreesBetween, magnitude, minus } from '../../../mesh/bounds'
import type { Entry } from '../../../values/entries'
import type { Rule } from '../../rule'
import { functionEntries } from '../../shared/function-objects'
import { isOn, numberIn, shown, shownVector, vectorIn } from '../../shared/values'

const code = 'force-axes'
const MOST_DEGREES = 1
const MOST_SPEED_RATIO = 1.1

/** forceCoeffs measures along other axes than those of the one free stream, or against another speed. */
export const forceAxes: Rule = {
  flow(flow, checker) {
    const { layout } = checker
    const objects = layout.region
      ? []
      : functionEntries(layout).filter(
          ({ dictionary }) => dictionary!.exact('dragDir') && isOn(dictionary!.exact('enabled'), true),
        )
    const file = objects.length > 0 && checker.open(layout.functions.file)
    const [stream, ...others] = file ? flow.streams : []
    if (
      !file ||
      !stream ||
      flow.needs.motion.moves ||
      others.some(({ velocity }) => magnitude(minus(velocity, stream.velocity)) > 0)
    )
      return
    const wind = `the stream ${shownVector(stream.velocity)} on ${stream.patch.name}`
    for (const { dictionary } of objects) {
      const [drag, lift, speed] = ['dragDir', 'liftDir', 'magUInf'].map((key) => dictionary!.exact(key))
      const angleTo = (entry?: Entry): number =>
        vectorIn(entry) ? degreesBetween(vectorIn(entry)!, stream.velocity) : NaN
      const ratio = numberIn(speed)! / magnitude(stream.velocity)
      if (angleTo(drag) > MOST_DEGREES)
        checker.warn(
          file,
          code,
          `dragDir is at ${shown(angleTo(drag))}° to ${wind}. Drag is along the stream, and lift across it.`,
          drag!.at,
        )
      else if (Math.abs(angleTo(lift) - 90) > MOST_DEGREES)
        checker.warn(
          file,
          code,
          `liftDir is at ${shown(angleTo(lift))}° to ${wind}, and not across it.`,
          lift!.at,
        )
      else if (ratio > MOST_SPEED_RATIO || (ratio > 0 && ratio < 1 / MOST_SPEED_RATIO))
        checker.warn(
          file,
          code,
          `magUInf is ${numberIn(speed)}, but ${wind} has ${shown(magnitude(stream.velocity))}, so the coefficients come out ${shown(ratio ** -2)} times as large.`,
          speed!.at,
        )
    }
  },
}
