import type { Rule } from '../../rule'

/** A block or a face names a vertex that is not there. */
export const badVertex: Rule = {
  corners({ file, mesh: { vertices }, corners: { indices, tokens } }, checker) {
    if (!vertices) return
    const wrong =
      tokens[indices.findIndex((index) => index === undefined || index < 0 || index >= vertices.length)]
    if (!wrong) return
    const message = `There is no vertex ${wrong.value}: they go from 0 to ${vertices.length - 1}.`
    checker.error(file, 'bad-vertex', message, wrong.at)
  },
}
