import { missingArguments, packagedFile, TEMPLATE_HOMES, unknownInclude } from '../../../catalogue/packaged'
import { walk } from '../../../values/path'
import type { Rule } from '../../rule'

/** With no installation: the release comes with no such template or file, or a call leaves a placeholder empty. */
export const invalidInclude: Rule = {
  parsedFile({ file, read }, checker) {
    const { catalogue, preparation } = checker
    for (const include of file.dictionary.context.absent ?? []) {
      const { directive, name, nameAt, call } = include
      if (call && preparation.makes(`${TEMPLATE_HOMES[directive].folder}/${name}`)) continue
      const unknown = unknownInclude(catalogue, include)
      if (unknown) checker.report(file, unknown, { read })
      const template = call && catalogue.release.traits.placeholderCheck && packagedFile(catalogue, include)
      if (!template) continue
      const isGiven = (key: string): boolean => {
        const segments = key.split('/').map((own) => ({ name: own, quoted: true }))
        return walk({ keyword: '', dictionary: call.given }, segments).length === segments.length
      }
      for (const key of missingArguments(catalogue, template, isGiven))
        checker.error(file, 'missing-argument', `The template needs the argument ${key}.`, nameAt, { read })
    }
  },
}
