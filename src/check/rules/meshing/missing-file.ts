import { didYouMean } from '../../../diagnostics/suggest'
import type { Rule } from '../../rule'

/** A surface, or a file of its features, is not there. */
export const missingSurface: Rule = {
  absentSurface({ file, name, folder, at }, checker) {
    const { host, dir } = checker.layout
    const advice =
      didYouMean(name, host.readDirectory(`${dir}/${folder}`)) ||
      (name.endsWith('Mesh') ? ' No dictionary extracts features to it.' : '')
    checker.error(file, 'missing-file', `There is no file ${name} in ${folder}.${advice}`, at)
  },
}
