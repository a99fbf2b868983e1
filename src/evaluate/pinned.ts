// foamdict.json: the settings that a case, or a folder above it, pins.
import type { Diagnostic } from '../diagnostics/diagnostic'
import { FoamError } from '../diagnostics/error'
import { isInside } from '../host/files'
import { folderOf, resolveIn } from '../host/paths'
import {
  findRelease,
  RELEASE_HINT,
  resolveRelease,
  type Release,
  type ReleaseName,
} from '../releases/release'
import { decodeFile } from '../syntax/file'
import { withMember } from '../values/jsonc'
import { ShapeReader, type Shape } from './json-shapes'
import type { Settings } from './options'

/** The name of the file. */
export const SETTINGS_FILE = 'foamdict.json'

/** What the files say. Of each setting, the one nearest to the case counts. */
export interface Pinned {
  release?: { readonly value: Release; readonly file: string }
  /** Absolute paths. */
  etcDirs?: readonly string[]
  ignore?: readonly string[]
  /** Types by family, each with a name at least. */
  types?: Readonly<Record<string, readonly { readonly name: string }[]>>
  readonly diagnostics: Diagnostic[]
}

const NAMES: Shape = { list: 'text' }

const KEY: Shape = {
  needs: ['type'],
  members: () => ({
    ...{ type: 'text', required: 'any', default: 'any', in: 'text', open: 'switch', partial: 'switch' },
    ...{ options: NAMES, aliases: NAMES, when: { each: { list: 'any' } }, keys: { each: KEY } },
  }),
}
const ARGUMENT: Shape = {
  needs: ['type'],
  members: () => ({ type: 'text', name: 'text', optional: 'switch', min: 'any', max: 'any' }),
}
const TYPE: Shape = {
  needs: ['name'],
  members: () => ({
    ...{ name: 'text', lib: 'text', open: 'switch', aliases: NAMES, valueTypes: NAMES, extends: NAMES },
    ...{ keys: { each: KEY }, oneOf: { list: NAMES }, args: { list: ARGUMENT } },
    coeffs: { needs: ['names', 'inline'], members: () => ({ names: NAMES, inline: 'switch' }) },
  }),
}

/** `schema/foamdict.schema.json` says the same to editors, and a test holds the two together. */
export const SETTINGS_SHAPE: Shape = {
  members: () => ({
    $schema: 'text',
    release: {
      text: (name) => (findRelease(name) ? undefined : `There is no release "${name}". ${RELEASE_HINT}`),
    },
    etcDirs: NAMES,
    ignore: NAMES,
    types: { each: { list: TYPE } },
  }),
}

function readInto(pinned: Pinned, path: string, { host, limits, env }: Settings): void {
  const reader = new ShapeReader(decodeFile(host.readFile(path), path, limits).source, 'bad-settings')
  const own = (reader.read(SETTINGS_SHAPE) ?? {}) as Omit<Pinned, 'release'> & { release?: ReleaseName }
  const absolute = (name: string): string =>
    resolveIn(folderOf(path), name.replace(/^~(?=\/|$)/, env.HOME ?? '~'))
  if (own.release) pinned.release = { value: resolveRelease(own.release), file: path }
  pinned.etcDirs = own.etcDirs?.map(absolute) ?? pinned.etcDirs
  pinned.ignore = own.ignore ?? pinned.ignore
  pinned.types = own.types ?? pinned.types
  pinned.diagnostics.push(...reader.diagnostics)
}

/** The files that apply, outermost first. */
function settingsFiles({ host, caseDir, includeRoots }: Settings): string[] {
  const paths: string[] = []
  for (let folder = caseDir, last = ''; folder !== last; [last, folder] = [folder, folderOf(folder)]) {
    const path = `${folder.endsWith('/') ? folder : `${folder}/`}${SETTINGS_FILE}`
    if (host.stat(path)?.kind !== 'file') continue
    if (includeRoots?.some((root) => isInside(host.realPath(path), root)) ?? true) paths.unshift(path)
  }
  return paths
}

const read = new WeakMap<Settings, Pinned>()

/** What is pinned for a file or a case. Text that has neither gets nothing. Never throws on content. */
export function pinnedSettings(settings: Settings): Pinned {
  let pinned = read.get(settings)
  if (pinned) return pinned
  pinned = { diagnostics: [] }
  const paths = settings.inCase || settings.path !== undefined ? settingsFiles(settings) : []
  for (const path of paths) {
    try {
      readInto(pinned, path, settings)
    } catch (error) {
      if (!(error instanceof FoamError)) throw error
      pinned.diagnostics.push(...error.diagnostics)
    }
  }
  read.set(settings, pinned)
  return pinned
}

/** The text of a foamdict.json, or of a new one, with a release in it and all else as it was. */
export function withRelease(text: string | undefined, { name }: Release): string {
  const [, mark, rest] = /^(\uFEFF?)([^]*)$/.exec(text?.trim() ? text : '{}\n')!
  return mark + withMember(rest, 'release', name)
}
