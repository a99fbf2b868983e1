// The `etc` folders of an OpenFOAM installation, and the one file that is known without one.
import { isError } from '../diagnostics/diagnostic'
import { Fault, FoamError } from '../diagnostics/error'
import type { Span } from '../diagnostics/source'
import { resolveIn } from '../host/paths'
import { constraintTypes } from '../releases/constraints'
import type { Release } from '../releases/release'
import type { Context } from './context'
import { locateFile } from './files'
import { findInstallation } from './installations'
import type { Settings } from './options'
import { pinnedSettings } from './pinned'

const DEEPEST_SEARCH = 8

/** What a confined evaluation may not read, and a release that is only assumed, is not looked for. */
function unsourcedEtc(
  { findsInstallation, includeRoots, host, env }: Settings,
  release: Release,
): string | undefined {
  return findsInstallation && !includeRoots && !release.assumed
    ? findInstallation(host, env, release)
    : undefined
}

/** The folders that `#includeEtc` searches, in order: the user's (u), the site's (g), the installation's (o). */
export function etcFolders(settings: Settings, release: Release, which: string = 'ugo'): string[] {
  const named = settings.etcDirs ?? pinnedSettings(settings).etcDirs
  if (named) return [...named]
  const { HOME, WM_PROJECT_DIR, WM_PROJECT_INST_DIR, WM_PROJECT_SITE, FOAM_ETC } = settings.env
  const { version, traits } = release
  const parent = traits.siteVersionFirst ? WM_PROJECT_INST_DIR : WM_PROJECT_DIR
  const site = WM_PROJECT_SITE || (parent && `${parent}/site`)
  const installed = WM_PROJECT_DIR ? `${WM_PROJECT_DIR}/etc` : FOAM_ETC || unsourcedEtc(settings, release)
  const folders = {
    u: HOME ? [`${HOME}/.OpenFOAM/${version}`, `${HOME}/.OpenFOAM`] : [],
    g: site
      ? [traits.siteVersionFirst ? `${site}/${version}/etc` : `${site}/etc/${version}`, `${site}/etc`]
      : [],
    o: installed ? [installed] : [],
  }
  const chosen = (['u', 'g', 'o'] as const).flatMap((kind) => (which.includes(kind) ? folders[kind] : []))
  return chosen.map((folder) => resolveIn(settings.caseDir, folder))
}

function existing(context: Context, which?: string): string[] {
  const { settings, release } = context
  const faults = settings.etcDirs ? [] : pinnedSettings(settings).diagnostics.filter(isError)
  if (faults.length > 0) throw new FoamError(faults)
  return etcFolders(settings, release, which).filter(
    (folder) => settings.host.stat(folder)?.kind === 'directory',
  )
}

/** The first file of this name in the etc folders. */
export function findEtcFile(context: Context, name: string, at: Span, which?: string): string | undefined {
  // Releases that moved the templates keep the old folder as a symbolic link, which copies often lose.
  const moved = name.replace(/^caseDicts\/postProcessing\b/, context.traits.functionsFolder)
  for (const folder of existing(context, which)) {
    const found =
      locateFile(context, resolveIn(folder, name), at) ?? locateFile(context, resolveIn(folder, moved), at)
    if (found) return found
  }
  return undefined
}

/** The first file of this name anywhere below one folder of each etc folder. */
export function searchEtc(context: Context, below: string, name: string, at: Span): string | undefined {
  const { host } = context.settings
  const search = (folder: string, depth: number): string | undefined => {
    const names = host.readDirectory(folder)
    let found = names.includes(name.split('/')[0])
      ? locateFile(context, resolveIn(folder, name), at)
      : undefined
    for (let i = 0; !found && depth < DEEPEST_SEARCH && i < names.length; i++) {
      const path = `${folder}/${names[i]}`
      if (!names[i].includes('.') && host.stat(path)?.kind === 'directory') found = search(path, depth + 1)
    }
    return found
  }
  return existing(context).reduce<string | undefined>(
    (found, etc) => found ?? search(`${etc}/${below}`, 0),
    undefined,
  )
}

/** The fault of a file that the installation lacks; none if there is no installation. */
export function missingEtc(context: Context, what: string, at: Span): Fault | undefined {
  const { settings } = context
  const folders = existing(context, 'o')
  // A project may pin a folder of its own files, which says nothing of OpenFOAM's.
  const isPinned = !settings.etcDirs && pinnedSettings(settings).etcDirs !== undefined
  return folders.some((folder) => !isPinned || settings.host.stat(`${folder}/caseDicts`))
    ? new Fault('missing-include', `${what} is not in ${folders.join(' or ')}.`, at)
    : undefined
}

/** What stands in for an etc file when there is no installation, if anything does. */
export function builtInEtcFile(name: string, release: Release): string | undefined {
  if (name !== 'caseDicts/setConstraintTypes') return undefined
  const entry = ({ type, valued }: { type: string; valued: boolean }): string =>
    `${type} { type ${type};${valued ? ' value $internalField;' : ''} }\n`
  return constraintTypes(release).map(entry).join('')
}
