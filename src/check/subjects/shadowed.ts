// What a case has twice, under an old name and a new one.
import { kinOf } from '../../catalogue/families'
import type { Entry } from '../../values/entries'
import type { Checker } from '../checker'
import type { CheckedFile } from '../files'
import { inspect } from '../inspect'

/** What the rules for files that are passed over are shown. */
export interface ShadowedSubjects {
  /** A file, or one `entry` of it, in whose place the file `by` is read. */
  shadowedFile: { file: CheckedFile; by: string; entry?: Entry }
}

/** The files of some names that are there, in the order that a solver looks. */
const present = ({ layout }: Checker, names: readonly string[]): string[] =>
  names.map((name) => layout.name(name)).filter((name) => layout.exists(name))

/** Options are passed over one by one, since a file of an older release may hold two kinds. */
function visitOptions(checker: Checker): void {
  for (const { family, names, older } of checker.layout.files.options) {
    const [by, ...others] = present(checker, [...names, ...older])
    for (const file of others.flatMap((name) => checker.open(name, false) ?? []))
      for (const entry of file.dictionary.entries)
        if (entry.dictionary && checker.typeOf(kinOf(family), entry)?.family === family)
          inspect(checker, 'shadowedFile', { file, by, entry })
  }
}

/** Visits what a region's solver will pass over. */
export function visitShadowed(checker: Checker): void {
  const { layout } = checker
  visitOptions(checker)
  const [by, ...others] = present(checker, layout.files.turbulence)
  for (const file of others.flatMap((name) => checker.open(name, false) ?? []))
    inspect(checker, 'shadowedFile', { file, by })
  const { functions } = layout.files
  const control =
    functions && !layout.region && layout.exists(functions) && checker.open('system/controlDict')
  const entry = control ? control.dictionary.entries.exact('functions') : undefined
  if (control && entry?.dictionary?.size)
    inspect(checker, 'shadowedFile', { file: control, by: functions, entry })
}
