// Misspelt includes, on a machine with no installation to show them up.
import { Catalogue } from '../catalogue/catalogue'
import { unknownInclude } from '../catalogue/packaged'
import { diagnose } from '../diagnostics/diagnostic'
import { FoamError } from '../diagnostics/error'
import type { Dictionary } from '../values/dictionary'

/** Throws a `FoamError` for each absent include whose name no release has, and that is close to one that some has. */
export function insistOnIncludes(dictionary: Dictionary): Dictionary {
  const { release, absent = [] } = dictionary.context
  const slips = absent.flatMap((include) => {
    const found = unknownInclude(Catalogue.everything(release), include)
    if (found?.kinship !== 'near' || found.severity !== 'error') return []
    const { code, message, at, fix, suggestions } = found
    return diagnose('error', code, message, at!, { ...(fix && { fix }), ...(suggestions && { suggestions }) })
  })
  if (slips.length > 0) throw new FoamError(slips)
  return dictionary
}
