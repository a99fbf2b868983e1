// What the editor says of the templates that come with OpenFOAM. It needs no installation for that.
import { CompletionItemKind as Kind, type CompletionItem } from 'vscode-languageserver-types'
import type { Catalogue } from '../catalogue/catalogue'
import type { CatalogueType, KeyDefinition } from '../catalogue/model'
import { TEMPLATE_HOMES } from '../catalogue/packaged'
import { describe } from './descriptions'

const familyOf = (directive: string): string =>
  Object.hasOwn(TEMPLATE_HOMES, directive) ? TEMPLATE_HOMES[directive].family : ''

/** The template that a directive such as `includeFunc` calls by a name. */
export function templateOf(catalogue: Catalogue, directive: string, name: string): CatalogueType | undefined {
  return catalogue.get(familyOf(directive), name)
}

/** The arguments that a call must give, and then the presets that it may replace. */
function argumentsOf({ keys }: CatalogueType): [string, KeyDefinition][] {
  return Object.entries(keys)
    .filter(([name]) => name !== 'libs')
    .sort(([, a], [, b]) => Number(b.required === true) - Number(a.required === true))
}

function describeArgument({ required, default: preset }: KeyDefinition): string {
  return required ? 'required' : preset === undefined ? 'preset' : `preset to ${preset}`
}

/** A template's type, arguments and presets, one on each line. */
export function describeTemplate(template: CatalogueType): string {
  const lines = argumentsOf(template).map(([name, key]) => `${name}: ${describeArgument(key)}`)
  return [`type ${template.selects}`, ...lines].join('\n')
}

/** The templates, or the arguments of one, if that is what comes next on a line. */
export function completeCall(catalogue: Catalogue, line: string): CompletionItem[] | undefined {
  const [, directive = '', name, given] = /#(include\w+)\s+(\w*)(\((?:.*,)?\s*\w*)?$/.exec(line) ?? []
  if (!familyOf(directive)) return undefined
  if (given === undefined)
    return catalogue
      .names(familyOf(directive))
      .map((label) => ({ label, kind: Kind.Module, documentation: describe(label) }))
  const template = templateOf(catalogue, directive, name)
  const taken = Array.from(given.matchAll(/(\w+)\s*=/g), ([, key]) => key)
  return (template ? argumentsOf(template) : [])
    .filter(([label]) => !taken.includes(label))
    .map(([label, key]) => ({
      label,
      kind: Kind.Property,
      detail: describeArgument(key),
      documentation: describe(label),
    }))
}
