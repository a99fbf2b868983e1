// All the facts of one source tree.
import type { Release } from '../../../src/releases/release'
import type { Class } from '../cpp/model'
import { Source } from '../cpp/source'
import { selectionTables } from '../cpp/tables'
import type { Entry, Facts } from '../data/facts'
import type { Family } from '../data/load'
import type { Tree } from '../reader/walk'
import { extractFamily, qualifiedName } from './family'
import { guidanceFor, SUMMARIES } from './guidance'
import { moduleKeys, sharedKeys } from './shared-keys'
import { extractFiles, extractTemplates, TEMPLATE_FOLDERS } from './templates'
import { extractThermoPackages } from './thermo-packages'

/** The folders under `applications`, with the kind of program in each. */
const PROGRAM_KINDS = new Map(Object.entries({ solvers: 'solver', legacy: 'solver', utilities: 'utility' }))

function applications({ files }: Source): Map<string, Entry> {
  const programs = [...files.programs].flatMap(([folder, name]) => {
    const [top, group] = folder.split('/')
    const kind = top === 'applications' ? PROGRAM_KINDS.get(group) : undefined
    return kind ? [[name, { name, kind }] as const] : []
  })
  return new Map(programs)
}

/** The libraries, and the solvers, each with the libraries of the tree that it is linked with. */
function linkages({ files: { links } }: Source, programs: ReadonlyMap<string, Entry>): Map<string, Entry> {
  const libraries = new Set(
    [...links.keys()].flatMap(({ kind, name }) => (kind === 'lib' && name ? name : [])),
  )
  const entries = [...links].flatMap(([{ kind, name }, linked]): [string, Entry][] => {
    const isWanted = kind === 'lib' ? libraries.has(name) : programs.get(name)?.kind === 'solver'
    const own = kind === 'lib' ? `lib${name}` : name
    return isWanted ? [[own, { name: own, links: linked.filter((other) => libraries.has(other)) }]] : []
  })
  return new Map(entries)
}

function addModuleKeys(tree: Tree, modules: Map<string, Entry> | undefined): void {
  const registrations = [...tree.tables].flatMap(([base, own]) =>
    tree.families.get(base) === 'solverModule' ? own : [],
  )
  for (const { name, type } of registrations) {
    const entry = modules?.get(name)
    if (entry) entry.keys = moduleKeys(tree, type)
  }
}

/** Reads a source tree as text. Nothing in it is compiled or run. */
export function extract(root: string, release: Release, families: Readonly<Record<string, Family>>): Facts {
  const source = new Source(root)
  const tables = selectionTables(source)
  const guided = Object.entries(families).flatMap(([family, { source: rows }]) =>
    rows ? [{ family, guidance: guidanceFor(rows, release) }] : [],
  )
  const familyOf = (base: Class): [Class, string][] =>
    guided
      .filter(({ guidance }) => !guidance.inlined && guidance.tables?.includes(qualifiedName(base)))
      .map(({ family }) => [base, family])
  const summaries = new Map(Object.entries(SUMMARIES[release.line]))
  const tree: Tree = { source, tables, summaries, families: new Map([...tables.keys()].flatMap(familyOf)) }
  const facts: Facts = new Map(
    guided.map(({ family, guidance }) => [family, extractFamily(tree, family, guidance)]),
  )
  addModuleKeys(tree, facts.get('solverModule'))
  facts.set('application', applications(source))
  facts.set('linkage', linkages(source, facts.get('application')!))
  facts.set('thermoPackage', extractThermoPackages(source.files))
  facts.set('sharedKeys', sharedKeys(tree))
  for (const [family, folders] of Object.entries(TEMPLATE_FOLDERS))
    facts.set(family, extractTemplates(root, folders, release))
  const templates = Object.keys(TEMPLATE_FOLDERS).flatMap((family) => [...facts.get(family)!.values()])
  facts.set('packagedFile', extractFiles(root, templates, release))
  return facts
}
