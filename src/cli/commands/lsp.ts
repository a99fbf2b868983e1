import { version } from '../../../package.json'
import { serve } from '../../language/server/server'

/** `foamdict lsp`. */
export function run(): void {
  serve(version)
}
