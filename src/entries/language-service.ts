/**
 * Editor features without a transport.
 * @module foamdict/language-service
 */
export { SEMANTIC_TOKEN_TYPES } from '../language/annotations'
export type { Renaming } from '../language/navigation'
export { createLanguageService, type LanguageService, type LanguageServiceOptions } from '../language/service'
