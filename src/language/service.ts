import type * as lsp from 'vscode-languageserver-types'
import type { CheckOptions } from '../check/check'
import { documentLinks, inlayHints, semanticTokens } from './annotations'
import { complete } from './completion'
import { codeActions, diagnostics } from './diagnostics'
import { hover } from './hover'
import { definition, prepareRename, references, rename, type Renaming } from './navigation'
import { foldingRanges, formatting, symbols } from './outline'
import { toOffset } from './positions'
import { Workspace, type Analysis } from './workspace'

/** How the language service reads cases. */
export type LanguageServiceOptions = CheckOptions

/**
 * Editor features as plain functions, with the protocol's types and no transport. A URI may be that of a buffer
 * or of a file of the host. Every answer is current: files that have changed on the host are read again.
 */
export interface LanguageService {
  /** Gives a document the editor's text, which takes the place of its file, also where others include it. */
  update(uri: string, text: string): void
  /** Goes back to the document's file. */
  close(uri: string): void
  /** From syntax, evaluation and the check of the whole case. A dead branch is a hint tagged as unnecessary. */
  diagnostics(uri: string): lsp.Diagnostic[]
  completion(uri: string, position: lsp.Position): lsp.CompletionItem[]
  hover(uri: string, position: lsp.Position): lsp.Hover | null
  inlayHints(uri: string, range?: lsp.Range): lsp.InlayHint[]
  definition(uri: string, position: lsp.Position): lsp.Location[]
  references(uri: string, position: lsp.Position, includeDeclaration?: boolean): lsp.Location[]
  documentLinks(uri: string): lsp.DocumentLink[]
  prepareRename(uri: string, position: lsp.Position): lsp.Range | null
  /** Renames a variable, or a patch across its case. Throws a `FoamError` that says why, where that cannot be done. */
  rename(uri: string, position: lsp.Position, newName: string): Renaming | null
  symbols(uri: string): lsp.DocumentSymbol[]
  foldingRanges(uri: string): lsp.FoldingRange[]
  /** Their legend is `SEMANTIC_TOKEN_TYPES`. */
  semanticTokens(uri: string): lsp.SemanticTokens
  /** No edits for a document that has a syntax error. */
  format(uri: string): lsp.TextEdit[]
  codeActions(uri: string, range: lsp.Range): lsp.CodeAction[]
}

/** Makes a language service. It runs nothing, and reads only cases, what they include, and the etc folders. */
export function createLanguageService(options: LanguageServiceOptions = {}): LanguageService {
  const workspace = new Workspace(options)
  const about = <T>(uri: string, nothing: T, answer: (analysis: Analysis) => T): T => {
    const analysis = workspace.analyse(uri)
    return analysis ? answer(analysis) : nothing
  }
  const at = <T>(
    uri: string,
    position: lsp.Position,
    nothing: T,
    answer: (analysis: Analysis, offset: number) => T,
  ): T => about(uri, nothing, (analysis) => answer(analysis, toOffset(analysis.own.parsed.source, position)))

  return {
    update: (uri, text) => workspace.set(uri, text),
    close: (uri) => workspace.close(uri),
    diagnostics: (uri) => about(uri, [], diagnostics),
    completion: (uri, position) => at(uri, position, [], complete),
    hover: (uri, position) => at(uri, position, null, hover),
    inlayHints: (uri, range) => about(uri, [], (analysis) => inlayHints(analysis, range)),
    definition: (uri, position) =>
      at(uri, position, [], (analysis, offset) => definition(workspace, analysis, offset)),
    references: (uri, position, includeDeclaration = true) =>
      at(uri, position, [], (analysis, offset) =>
        references(workspace, analysis, offset, includeDeclaration),
      ),
    documentLinks: (uri) => about(uri, [], (analysis) => documentLinks(workspace, analysis)),
    prepareRename: (uri, position) => at(uri, position, null, prepareRename),
    rename: (uri, position, newName) =>
      at(uri, position, null, (analysis, offset) => rename(workspace, analysis, offset, newName)),
    symbols: (uri) => about(uri, [], symbols),
    foldingRanges: (uri) => about(uri, [], foldingRanges),
    semanticTokens: (uri) => about(uri, { data: [] }, semanticTokens),
    format: (uri) => about(uri, [], formatting),
    codeActions: (uri, range) => about(uri, [], (analysis) => codeActions(workspace, analysis, range)),
  }
}
