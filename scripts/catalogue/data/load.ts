// Reads the catalogue's files, and checks each against the schema.
import fs from 'node:fs'
import { Ajv, type ErrorObject } from 'ajv'
import { isNode, LineCounter, parse, parseDocument } from 'yaml'
import type { Curated, FamilyFacts } from '../../../src/catalogue/parts'
import type { Dated } from '../../../src/releases/range'
import type { Guidance } from '../extract/guidance'
import type { Patch } from './patches'
import { RELEASES, type Extracted, type FamilyRows } from './rows'

/** A family, with what only the build and the extractor need to know of it. */
export interface Family extends FamilyFacts {
  /** The TypeScript union that its types are part of. */
  readonly union?: string
  readonly source?: readonly (Guidance & Dated)[]
}

/** All that is under `data/`. */
export interface Data extends Omit<Curated, 'families'> {
  readonly extracted: Extracted
  readonly families: Readonly<Record<string, Family>>
  readonly patches: readonly Patch[]
}

/** Something wrong with a file of the catalogue. Its message names the place. */
export class DataError extends Error {}

export const DATA_FOLDER = 'src/catalogue/data'

function errorAt(file: string, text: string, { instancePath, message, params }: ErrorObject): DataError {
  const lineCounter = new LineCounter()
  const steps = instancePath
    .split('/')
    .slice(1)
    .map((step) => step.replaceAll('~1', '/'))
  const stranger: string | undefined = params.additionalProperty
  const node = parseDocument(text, { lineCounter }).getIn(stranger ? [...steps, stranger] : steps, true)
  const { line, col } = lineCounter.linePos(isNode(node) ? node.range![0] : 0)
  const cause = stranger ? `has the unknown property ${stranger}` : message
  const choices = params.allowedValues ? `: ${params.allowedValues.join(', ')}` : ''
  return new DataError(`${file}:${line}:${col} ${steps.join('/') || 'The file'} ${cause}${choices}.`)
}

/** Reads files that each have one of the schema's shapes. */
class Reader {
  readonly #ajv = new Ajv({
    allowUnionTypes: true,
    strictTypes: false,
    validateSchema: false,
    inlineRefs: false,
  })

  constructor(readonly folder: string) {
    this.#ajv.addSchema(parse(fs.readFileSync(`${folder}/schema.yaml`, 'utf8')), 'schema')
  }

  file<T>(name: string, shape: string): T {
    const file = `${this.folder}/${name}`
    const text = fs.readFileSync(file, 'utf8')
    let content: unknown
    try {
      content = name.endsWith('.json') ? JSON.parse(text) : parse(text)
    } catch (error) {
      throw new DataError(`${file}: ${(error as Error).message}`)
    }
    const validate = this.#ajv.getSchema(`schema#/definitions/${shape}`)!
    if (!validate(content)) throw errorAt(file, text, validate.errors![0])
    return content as T
  }

  /** The names of the files in a folder, without their extension. */
  names(folder: string, extension: string): string[] {
    const files = fs.readdirSync(`${this.folder}/${folder}`).filter((name) => name.endsWith(extension))
    return files.sort().map((name) => name.slice(0, -extension.length))
  }

  curated<T>(folder: string, shape: string): [name: string, content: T][] {
    return this.names(`curated/${folder}`, '.yaml').map((name) => [
      name,
      this.file(`curated/${folder}/${name}.yaml`, shape),
    ])
  }
}

/** Joins tables that several files add to. A name may stand in only one. */
function joined<T>(
  files: [string, Readonly<Record<string, T>> | undefined][],
  folder: string,
): Record<string, T> {
  const all: Record<string, T> = {}
  for (const [file, table = {}] of files) {
    const twice = Object.keys(table).find((name) => Object.hasOwn(all, name))
    if (twice) throw new DataError(`${folder}/${file}.yaml: ${twice} stands in another file too.`)
    Object.assign(all, table)
  }
  return all
}

/** Throws a `DataError`. */
export function loadData(folder: string = DATA_FOLDER): Data {
  const reader = new Reader(folder)
  const families = reader.names('extracted', '.json').filter((name) => name !== RELEASES)
  const groups = reader.curated<
    Partial<Pick<Curated, 'applications' | 'needs' | 'conditions' | 'utilities'>>
  >('applications', 'applicationGroup')
  return {
    extracted: {
      releases: reader.file(`extracted/${RELEASES}.json`, 'releaseList'),
      families: new Map(
        families.map((name) => [name, reader.file<FamilyRows>(`extracted/${name}.json`, 'familyRows')]),
      ),
    },
    families: reader.file('curated/families.yaml', 'families'),
    patches: reader
      .curated<Patch[]>('types', 'patches')
      .flatMap(([name, own]) =>
        own.map((patch, i) => ({ ...patch, origin: `${folder}/curated/types/${name}.yaml, row ${i + 1}` })),
      ),
    files: Object.fromEntries(reader.curated('files', 'fileKind')),
    applications: groups.flatMap(([, group]) => group.applications ?? []),
    utilities: groups.flatMap(([, group]) => group.utilities ?? []),
    needs: joined(
      groups.map(([name, group]) => [name, group.needs]),
      `${folder}/curated/applications`,
    ),
    conditions: joined(
      groups.map(([name, group]) => [name, group.conditions]),
      `${folder}/curated/applications`,
    ),
    quantities: reader.file('curated/quantities.yaml', 'quantities'),
    defaults: reader.file('curated/defaults.yaml', 'defaults'),
    renames: reader.file('curated/renames.yaml', 'renames'),
    meanings: joined(reader.curated('meanings', 'meanings'), `${folder}/curated/meanings`),
  }
}
