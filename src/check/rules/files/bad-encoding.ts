import { replacement } from '../../../diagnostics/diagnostic'
import { spanOf } from '../../../diagnostics/source'
import type { Checker } from '../../checker'
import type { Rule } from '../../rule'
import type { ReadFile } from '../../subjects/files'

function checkEncoding({ file, read }: ReadFile, checker: Checker): void {
  const { source, encoding } = file.parsed
  const [isWide, hasMark] = [encoding.startsWith('utf-16'), source.text[0] === '\uFEFF']
  if (!isWide && !hasMark) return
  const at = spanOf(source, { start: 0, end: Number(hasMark) })
  const message = `The file ${isWide ? 'is in UTF-16' : 'starts with a byte-order mark'}, which OpenFOAM cannot read. Save it as UTF-8 without a BOM.`
  const fix = replacement('Save as plain UTF-8', at, '')
  checker.report(file, { severity: 'error', code: 'bad-encoding', message, at, fix }, { read })
}

/** A file is in UTF-16, or starts with a byte-order mark. */
export const badEncoding: Rule = { file: checkEncoding, includedFile: checkEncoding }
