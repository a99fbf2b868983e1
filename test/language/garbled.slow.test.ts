import fc from 'fast-check'
import { expect, test } from 'vitest'
import { TextDocument } from 'vscode-languageserver-textdocument'
import { FoamError, memoryHost } from '../../src/entries/index'
import { createLanguageService, SEMANTIC_TOKEN_TYPES } from '../../src/entries/language-service'
import { runs, tokenSoup } from '../support/arbitraries'
import { channelFiles } from '../support/foamdict'
import { documentOf, uriOf } from './support'

test('every feature answers on cut and garbled files, with places that exist', () => {
  const extra = {
    'system/fvOptions':
      'a { type explicitPorositySource; explicitPorositySourceCoeffs { selectionMode cellZone; cellZone core; type DarcyForchheimer; d (1 1 1); } }\n#if true\nx #calc "1";\n#endif',
    'system/controlDict': (text) =>
      `${text}functions { #includeFunc mag(U)\n s { type surfaces; surfaces ( p { type patch; patches ("w.*"); } ); } }`,
  }
  const files = channelFiles(extra)
  const names = Object.keys(files).filter((name) => !/polyMesh\/(?!boundary)/.test(name))
  const [com, org] = ['com', 'org'].map((release) =>
    createLanguageService({ release, host: memoryHost(files, { cwd: '/case' }) }),
  )
  const share = fc.nat(1000).map((n) => n / 1000)
  const law = (isCom, name, from, length, inserted, cursors) => {
    const service = isCom ? com : org
    const start = Math.floor(from * files[name].length)
    const text = files[name].slice(0, start) + inserted + files[name].slice(start + length)
    const [uri, document] = [uriOf(name), documentOf(text)]
    const whole = { start: document.positionAt(0), end: document.positionAt(text.length) }
    for (const other of names) service.close(uriOf(other))
    service.update(uri, text)
    for (const { range } of service.diagnostics(uri))
      expect(document.positionAt(document.offsetAt(range.start))).toEqual(range.start)
    for (const feature of ['inlayHints', 'documentLinks', 'symbols', 'foldingRanges', 'codeActions'])
      expect(service[feature](uri, whole)).toBeInstanceOf(Array)
    expect(
      service
        .semanticTokens(uri)
        .data.every((n, i) => n >= 0 && (i % 5 !== 3 || n < SEMANTIC_TOKEN_TYPES.length)),
    ).toBe(true)
    expect(TextDocument.applyEdits(document, service.format(uri)).replace(/\s/g, '')).toBe(
      text.replace(/\s/g, ''),
    )
    for (const offset of [
      start,
      start + inserted.length,
      ...cursors.map((at) => Math.floor(at * text.length)),
    ]) {
      for (const feature of ['completion', 'hover', 'definition', 'references', 'prepareRename'])
        service[feature](uri, document.positionAt(offset))
      try {
        service.rename(uri, document.positionAt(offset), 'other')
      } catch (error) {
        expect(error).toBeInstanceOf(FoamError)
      }
    }
  }
  fc.assert(
    fc.property(
      fc.boolean(),
      fc.constantFrom(...names),
      share,
      fc.constantFrom(0, 1, 5, 40, 1e6),
      fc.oneof(fc.constant(''), tokenSoup),
      fc.array(share, { minLength: 3, maxLength: 3 }),
      law,
    ),
    { ...runs(60), endOnFailure: true },
  )
})
