// Installations of OpenFOAM in the places where its makers and the package managers put them.
import { FoamError } from '../diagnostics/error'
import { readHead } from '../host/files'
import type { Environment, Host } from '../host/host'
import type { Release } from '../releases/release'

/** The folders that hold installations under the name of their version. */
const PARENTS = ['$HOME/OpenFOAM', '/opt', '/opt/OpenFOAM', '/usr/lib/openfoam', '/usr/local', '/Volumes']
/** Installations whose name has no version: Debian's and conda's. */
const UNVERSIONED = ['/usr/share/openfoam', '$CONDA_PREFIX']
const LOOKED_AT = 8192

function expanded(places: readonly string[], env: Environment): string[] {
  return places.flatMap((place) => {
    const name = /^\$(\w+)/.exec(place)?.[1]
    return name === undefined ? place : env[name] ? env[name] + place.slice(name.length + 1) : []
  })
}

/** The version that an installation's own bashrc gives, without its `v`. */
function versionAt(host: Host, folder: string): number | undefined {
  const path = `${folder}/etc/bashrc`
  try {
    if (host.stat(path)?.kind !== 'file') return undefined
    const version = /WM_PROJECT_VERSION="?v?(\d+)/.exec(
      new TextDecoder().decode(readHead(host, path, LOOKED_AT)),
    )
    return version ? Number(version[1]) : undefined
  } catch (error) {
    if (error instanceof FoamError) return undefined
    throw error
  }
}

/** The `etc` folder of an installation of a release, if there is one in a usual place. */
export function findInstallation(
  host: Host,
  env: Environment,
  { line, version }: Release,
): string | undefined {
  const names = [`OpenFOAM-${line === 'com' ? 'v' : ''}${version}`, `openfoam${version}`]
  const hasEtc = (folder: string): boolean => host.stat(`${folder}/etc/caseDicts`)?.kind === 'directory'
  const found =
    expanded(PARENTS, env)
      .flatMap((parent) => names.map((name) => `${parent}/${name}`))
      .find(hasEtc) ??
    expanded(UNVERSIONED, env).find((folder) => hasEtc(folder) && versionAt(host, folder) === version)
  return found && `${found}/etc`
}
