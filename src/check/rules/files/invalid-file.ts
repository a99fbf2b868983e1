import { basename } from 'pathe'
import { keysOfKind } from '../../../catalogue/files'
import { part } from '../../../catalogue/parts'
import type { Entry } from '../../../values/entries'
import type { Rule } from '../../rule'

/** A file against the keys and types that the catalogue gives its kind. */
export const invalidFile: Rule = {
  describedFile({ file, read, kind }, checker) {
    const { root, entries } = file.dictionary
    const { items, selects } = part('files')[kind]
    const keys = keysOfKind(kind, checker.layout.release)
    const owner = { ...root, keyword: basename(file.path) }
    // An item with no type may be named after one.
    const isOwnType = ({ keyword, dictionary }: Entry): boolean =>
      !dictionary!.exact('type') && checker.catalogue.get(items!, keyword) !== undefined
    checker.judge(file, { read, owner: entries }, (validator) => {
      validator.keys({ name: owner.keyword, keys }, owner)
      if (selects) validator.typed([selects], owner)
      for (const entry of items ? entries : [])
        if (
          entry.dictionary &&
          entry.keyword !== 'FoamFile' &&
          !Object.hasOwn(keys, entry.keyword) &&
          !isOwnType(entry)
        )
          validator.typed([items!], entry)
    })
  },
}
