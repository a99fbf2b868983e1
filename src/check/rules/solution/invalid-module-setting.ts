import type { Entry } from '../../../values/entries'
import type { Checker } from '../../checker'
import type { CheckedFile } from '../../files'
import type { Rule } from '../../rule'

function judge(checker: Checker, file: CheckedFile, home: string, entry: Entry | undefined): void {
  const module = checker.catalogue.get('solverModule', checker.needs?.name ?? '')
  if (!module || !entry?.dictionary) return
  const refused = Object.entries(module.keys[home]?.keys ?? {}).filter(([, key]) => key.refused)
  checker.judge(file, {}, (validator) =>
    validator.keys({ name: module.name, keys: Object.fromEntries(refused) }, entry, { shared: true }),
  )
}

/** A setting of an older release, at which the solver module stops. */
export const invalidModuleSetting: Rule = {
  fvSolution(file, checker) {
    judge(checker, file, 'algorithm', file.dictionary.entries.match(checker.needs?.algorithm ?? ''))
  },

  phaseControls({ file, entry }, checker) {
    judge(checker, file, 'linearSolver', entry)
  },
}
