import { wordOf } from '../../../case/layout'
import { keysOfKind } from '../../../catalogue/files'
import { suggest } from '../../../catalogue/finding'
import { nearest } from '../../../diagnostics/suggest'
import type { Entry } from '../../../values/entries'
import type { Checker } from '../../checker'
import type { CheckedFile } from '../../files'
import type { Needs } from '../../needs'
import { addition } from '../../repairs'
import type { Rule } from '../../rule'
import { onlyRequired } from '../../shared/required-keys'
import { blameSlip, slipFor } from '../../shared/scheme-slips'
import type { Schemes } from '../../subjects/schemes'

const code = 'missing-entry'

const hasNoScheme = ({ dictionary }: Entry): boolean =>
  !dictionary!.partial &&
  [...dictionary!].every((entry) => entry.keyword === 'default' && wordOf(entry) === 'none')

const misspellsDefault = ({ dictionary }: Entry): boolean =>
  !dictionary!.exact('default') && nearest('default', dictionary!.keywords()) !== undefined

function checkSections(schemes: Schemes, checker: Checker, { name, terms, steady, pressure }: Needs): void {
  const { entries } = schemes.file.dictionary
  const lacks = (section: Entry | undefined, keyword: string, message: string): void => {
    const slip = slipFor(checker, section?.dictionary ?? entries, keyword)
    if (slip) blameSlip(checker, schemes, slip, keyword, { code, message })
    else checker.error(schemes.file, code, message, section?.at)
  }
  // A flow solver has terms of every kind. Of the others only the listed ones are known.
  const isFlow = pressure !== '' && terms.length > 0
  const isTimed = isFlow
    ? !steady || terms.some(({ by }) => by !== name)
    : terms.some(({ section }) => section === 'ddtSchemes')
  const always = Object.keys(onlyRequired(keysOfKind('fvSchemes', checker.layout.release)))
  for (const keyword of entries.partial ? [] : [...always, ...(isTimed ? ['ddtSchemes'] : [])]) {
    const section = entries.exact(keyword)
    if (!section?.dictionary) lacks(undefined, keyword, `fvSchemes needs the dictionary ${keyword}.`)
    // A term that is known to be needed is reported by its name.
    else if (keyword === 'divSchemes' || !isFlow || terms.some((need) => need.section === keyword)) continue
    else if (hasNoScheme(section))
      lacks(section, 'default', `${keyword} needs a default, or a scheme for each term.`)
    else if (misspellsDefault(section)) lacks(section, 'default', `${keyword} needs a default.`)
  }
  const interpolation = entries.exact('interpolationSchemes')
  if (
    isFlow &&
    interpolation?.dictionary &&
    (interpolation.dictionary.size === 0 || misspellsDefault(interpolation))
  )
    lacks(interpolation, 'default', 'interpolationSchemes needs a default.')
}

function checkWallDist(file: CheckedFile, checker: Checker, { wallDist: by }: Needs): void {
  const { entries } = file.dictionary
  if (!by || entries.exact('wallDist') || entries.partial) return
  const slip = entries.exact(nearest('wallDist', entries.keywords()) ?? '')
  const repairs = slip
    ? suggest(slip.keyword, ['wallDist'], slip.at).repairs
    : { fix: addition(file, 'wallDist\n{\n    method          meshWave;\n}')[0] }
  const message = `${by} needs the distance to walls: add wallDist { method meshWave; }.`
  checker.report(file, { severity: 'error', code, message, at: slip?.at, ...repairs })
}

/** fvSchemes lacks a section, the default of one, or `wallDist`. */
export const missingSection: Rule = {
  fvSchemes(schemes, checker) {
    if (!checker.needs) return
    checkSections(schemes, checker, checker.needs)
    checkWallDist(schemes.file, checker, checker.needs)
  },
}
