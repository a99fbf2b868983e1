// The language service behind the protocol. It only wires.
import { TextDocument } from 'vscode-languageserver-textdocument'
import * as lsp from 'vscode-languageserver/node.js'
import { FoamError } from '../../diagnostics/error'
import { SETTINGS_FILE } from '../../evaluate/pinned'
import { findRelease } from '../../releases/release'
import { SEMANTIC_TOKEN_TYPES } from '../annotations'
import { createLanguageService, type LanguageServiceOptions } from '../service'

const CAPABILITIES: lsp.ServerCapabilities = {
  textDocumentSync: { openClose: true, change: lsp.TextDocumentSyncKind.Incremental, save: true },
  completionProvider: { triggerCharacters: ['$', '#', '"', '/'] },
  hoverProvider: true,
  inlayHintProvider: true,
  definitionProvider: true,
  referencesProvider: true,
  documentLinkProvider: {},
  renameProvider: { prepareProvider: true },
  documentSymbolProvider: true,
  foldingRangeProvider: true,
  semanticTokensProvider: {
    legend: { tokenTypes: [...SEMANTIC_TOKEN_TYPES], tokenModifiers: [] },
    full: true,
  },
  documentFormattingProvider: true,
  codeActionProvider: { codeActionKinds: [lsp.CodeActionKind.QuickFix] },
}

/** A keystroke often has a request for completions right behind it, which should not wait for the check. */
const PAUSE_MS = 2

/** A snippet as the text that it starts from, for a client that has none. */
function withoutSnippet(item: lsp.CompletionItem): lsp.CompletionItem {
  if (item.insertTextFormat !== lsp.InsertTextFormat.Snippet) return item
  const newText = item.textEdit!.newText.replace(/\$\{\d+(?::([^}]*)|\|([^,|]*)[^}]*)\}|\$\d+/g, '$1$2')
  return {
    ...item,
    insertTextFormat: lsp.InsertTextFormat.PlainText,
    textEdit: { ...item.textEdit!, newText },
  }
}

/** What an editor may set as `initializationOptions`. */
function optionsOf(
  given: Partial<Record<keyof LanguageServiceOptions, unknown>> | null | undefined,
): LanguageServiceOptions {
  const texts = (value: unknown): string[] | undefined =>
    Array.isArray(value) ? value.map(String) : undefined
  return {
    release: findRelease(String(given?.release))?.name,
    etcDirs: texts(given?.etcDirs),
    findsInstallation: true,
    ignore: texts(given?.ignore),
    includeRoots: texts(given?.includeRoots),
  }
}

/** Serves on standard input and output until the client says to exit. */
export function serve(version: string): void {
  const connection = lsp.createConnection(process.stdin, process.stdout)
  const documents = new lsp.TextDocuments(TextDocument)
  let service = createLanguageService()
  let client: lsp.ClientCapabilities = {}

  // One document at a time, the edited one first, so that requests get their turn in between.
  const waiting = new Set<string>()
  const published = new Map<string, string>()
  const publishNext = (): void => {
    const [uri] = waiting
    const document = documents.get(uri)
    try {
      const diagnostics = document ? service.diagnostics(uri) : []
      const summary = `${document?.version} ${JSON.stringify(diagnostics)}`
      if (published.get(uri) !== summary)
        void connection.sendDiagnostics({ uri, version: document?.version, diagnostics })
      if (document) published.set(uri, summary)
      else published.delete(uri)
    } catch (error) {
      connection.console.error(`Could not check ${uri}: ${String(error)}`)
    }
    waiting.delete(uri)
    if (waiting.size > 0) setImmediate(publishNext)
  }
  const recheck = (...first: string[]): void => {
    const [wasIdle, rest] = [waiting.size === 0, [...waiting, ...documents.keys()]]
    waiting.clear()
    for (const uri of [...first, ...rest]) waiting.add(uri)
    if (wasIdle && waiting.size > 0) setTimeout(publishNext, PAUSE_MS)
  }

  connection.onInitialize(({ capabilities, initializationOptions }) => {
    client = capabilities
    service = createLanguageService(optionsOf(initializationOptions))
    return { capabilities: CAPABILITIES, serverInfo: { name: 'foamdict', version } }
  })
  connection.onInitialized(() => {
    if (!client.workspace?.didChangeWatchedFiles?.dynamicRegistration) return
    const watchers = [
      { globPattern: '**/{system,constant,0,0[._-]*}/**' },
      { globPattern: `**/${SETTINGS_FILE}` },
    ]
    connection.client
      .register(lsp.DidChangeWatchedFilesNotification.type, { watchers })
      .catch(() => connection.console.info('The editor does not watch files.'))
  })
  documents.onDidChangeContent(
    ({ document }) => (service.update(document.uri, document.getText()), recheck(document.uri)),
  )
  documents.onDidClose(({ document }) => (service.close(document.uri), recheck(document.uri)))
  documents.onDidSave(() => recheck())
  connection.onDidChangeWatchedFiles(() => recheck())

  connection.onCompletion(({ textDocument, position }) => {
    const items = service.completion(textDocument.uri, position)
    return client.textDocument?.completion?.completionItem?.snippetSupport ? items : items.map(withoutSnippet)
  })
  connection.onHover(({ textDocument, position }) => service.hover(textDocument.uri, position))
  connection.onDefinition(({ textDocument, position }) => service.definition(textDocument.uri, position))
  connection.onReferences(({ textDocument, position, context }) =>
    service.references(textDocument.uri, position, context?.includeDeclaration),
  )
  connection.onDocumentLinks(({ textDocument }) => service.documentLinks(textDocument.uri))
  connection.onPrepareRename(({ textDocument, position }) =>
    service.prepareRename(textDocument.uri, position),
  )
  connection.onRenameRequest(({ textDocument, position, newName }) => {
    try {
      const { edit = null, notes = [] } = service.rename(textDocument.uri, position, newName) ?? {}
      if (notes.length > 0)
        void connection.sendNotification(lsp.ShowMessageNotification.type, {
          type: lsp.MessageType.Warning,
          message: notes.join('\n'),
        })
      return edit
    } catch (error) {
      if (error instanceof FoamError)
        return new lsp.ResponseError(lsp.LSPErrorCodes.RequestFailed, error.diagnostics[0].message)
      throw error
    }
  })
  connection.onDocumentSymbol(({ textDocument }) => service.symbols(textDocument.uri))
  connection.onFoldingRanges(({ textDocument }) => service.foldingRanges(textDocument.uri))
  connection.onDocumentFormatting(({ textDocument }) => service.format(textDocument.uri))
  connection.onCodeAction(({ textDocument, range }) => service.codeActions(textDocument.uri, range))
  connection.languages.inlayHint.on(({ textDocument, range }) => service.inlayHints(textDocument.uri, range))
  connection.languages.semanticTokens.on(({ textDocument }) => service.semanticTokens(textDocument.uri))

  documents.listen(connection)
  connection.listen()
}
