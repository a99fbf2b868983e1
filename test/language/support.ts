import { TextDocument } from 'vscode-languageserver-textdocument'
import { memoryHost } from '../../src/entries/index'
import { createLanguageService } from '../../src/entries/language-service'
import { channelFiles } from '../support/foamdict'

export const uriOf = (name) => `file:///case/${name}`
export const documentOf = (text) => TextDocument.create('', '', 0, text)

/** The example case in an editor, with one file open. `marked` takes the place of `old` in it; ‸ is the cursor. */
export function editor(name, old, marked, { files: changes, ...options } = {}) {
  const files = channelFiles(changes)
  const whole = old === '' ? (files[name] ?? '') + marked : files[name].replace(old, () => marked)
  if (whole === files[name] && marked !== '') throw new Error(`${name} has no ${old}`)
  const text = whole.replace('‸', '')
  const service = createLanguageService({ host: memoryHost(files, { cwd: '/case' }), ...options })
  const uri = uriOf(name)
  service.update(uri, text)
  /** The files after a workspace edit. */
  const after = ({ changes: edits }) =>
    Object.fromEntries(
      Object.entries(edits).map(([own, list]) => [
        own.slice(uriOf('').length),
        TextDocument.applyEdits(documentOf(own === uri ? text : files[own.slice(uriOf('').length)]), list),
      ]),
    )
  return { service, uri, text, after, position: documentOf(text).positionAt(Math.max(0, whole.indexOf('‸'))) }
}
