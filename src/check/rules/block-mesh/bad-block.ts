import { blockSides } from '../../../case/block-mesh'
import type { Rule } from '../../rule'
import { shown } from '../../shared/values'

const FACES_TO_A_CELL = 3

/** A block or a face has the wrong number of vertices, or a block's cells are wrong or unlike its neighbour's. */
export const badBlock: Rule = {
  corners({ file, corners: { indices, at }, of }, checker) {
    const { length } = indices
    if (of === 'block' ? length >= 8 : length === 4 || length === 3) return
    const message = `A ${of} has ${of === 'block' ? 8 : 4} vertices, but this one has ${length}.`
    checker.error(file, 'bad-block', message, at)
  },

  block({ file, block: { cells, corners } }, checker) {
    if (cells && (cells.length !== 3 || cells.some((count) => count < 1 || !Number.isInteger(count))))
      checker.error(file, 'bad-block', 'A block needs three numbers of cells, each 1 or more.', corners.at)
  },

  blockGeometry({ file, geometry: { cellCount } }, checker) {
    if (FACES_TO_A_CELL * cellCount < 2 ** 31) return
    const message = `The blocks have ${shown(cellCount)} cells, and so more faces than 32-bit labels can count.`
    checker.error(file, 'bad-block', message, file.dictionary.find('blocks')!.at)
  },

  blockSides({ file, blocks, sides }, checker) {
    for (const block of blocks.filter(({ corners }) => new Set(corners.indices).size === 8)) {
      for (const [key, { faces }] of blockSides([block])) {
        const theirs = sides.get(key)!.faces
        if (faces === theirs || Number.isNaN(faces + theirs)) continue
        const message = `The block has ${faces} faces on its side (${key}), but its neighbour has ${theirs}.`
        return checker.error(file, 'bad-block', message, block.corners.at)
      }
    }
  },
}
