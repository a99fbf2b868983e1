// `--parallel`: an edit of a file, made in every rank's copy of it too.
import { relative } from 'pathe'
import { openCase } from '../case/case'
import type { CaseContext } from '../case/context'
import { FieldCopies } from '../case/field-copies'
import { FieldEdit } from '../case/field-edit'
import { foamError } from '../diagnostics/error'
import { settle } from '../evaluate/options'
import { parseFieldClass } from '../fields/field'
import { isInside } from '../host/files'
import { withinRank } from '../mesh/ranks'
import { segmentsOf, showPath } from '../values/path'
import { reportNewErrors, type Editable, type EditingFlags } from './editing'
import { noteUnfinishedSave, readingOptions } from './inputs'
import { noteUnreadEdit } from './restart-note'
import { UsageError, writePatch } from './terminal'
import { writing } from './writing'

const partsOf = (path: string): string[] => segmentsOf(path).map((segment) => showPath([segment]))

/** A field's lists are split among the ranks, and its macros evaluated for them. */
function fieldEditor(copies: FieldCopies): Editable {
  const { context, lead } = copies
  const change = <T>(path: string, action: (edit: FieldEdit, parts: string[]) => T): T =>
    context.change(lead.file, () => action(new FieldEdit(copies), partsOf(path)))
  return {
    set: (path, value) =>
      change(path, (edit, parts) => {
        if (parts[0] === 'boundaryField' && parts.length > 1) edit.insistOnPatch(parts[1])
        edit.set(parts, value)
      }),
    remove: (path) => change(path, (edit, parts) => edit.remove(parts)),
    evaluate: (options) => context.stage.document(lead.file).evaluate(options),
  }
}

/** Any other file gets the same edit in each copy. */
function plainEditor({ stage }: CaseContext, names: readonly string[]): Editable {
  const documents = names.map((name) => stage.document(name))
  return {
    set: (path, value) => documents.forEach((document) => document.set(path, value)),
    remove: (path) => documents.filter((document) => document.remove(path)).length > 0,
    evaluate: (options) => documents[0].evaluate(options),
  }
}

function editCopies(dir: string, name: string, flags: EditingFlags, edit: (file: Editable) => void): void {
  noteUnfinishedSave(dir)
  const whole = openCase(dir, readingOptions(flags))
  const { layout, stage } = whole.context
  const onRanks = layout.rankFiles.copies(name).flat()
  const names = [name, ...onRanks].filter((own) => layout.exists(own))
  if (names.length === 0)
    throw foamError(
      'unreadable-file',
      'Cannot read the file: neither the case nor its ranks have it.',
      `${dir}/${name}`,
    )
  const lead = stage.document(names[0])
  const className = lead.evaluate({ tolerant: true }).getString('FoamFile/class', '')
  const [, region, field] = name.split('/')
  const isField = onRanks.length > 0 && parseFieldClass(className)?.internalOnly === false
  const { context } = isField && field !== undefined ? whole.region(region) : whole
  edit(isField ? fieldEditor(new FieldCopies(context, name)) : plainEditor(context, names))
  reportNewErrors(lead)
  if (flags.dryRun) return writePatch(whole.diff())
  whole.save()
  noteUnreadEdit(`${dir}/${name}`, flags)
}

/** Edits a file of a case in every rank, and in the case itself if it is there too. */
export async function editInParallel(
  file: string,
  flags: EditingFlags,
  edit: (file: Editable) => void,
): Promise<void> {
  const { caseDir, inCase, path } = settle(readingOptions(flags), file)
  if (file === '-' || !inCase || !isInside(path!, caseDir))
    throw new UsageError(`--parallel takes a file of a case, such as 100/U, and not '${file}'.`)
  const name = relative(caseDir, path!).replace(/\.gz$/, '')
  await writing(flags.dryRun ? [] : [caseDir], () =>
    editCopies(caseDir, withinRank(name) ?? name, flags, edit),
  )
}
