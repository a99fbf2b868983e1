// The scripts of a case, whatever they are called. They are read as text, and never run.
import { resolveLimits } from '../diagnostics/limits'
import { FoamError } from '../diagnostics/error'
import type { Host } from '../host/host'
import { decodeFile } from '../syntax/file'

const LONGEST = 2 ** 20
const HEAD = 256
/** A folder of results may have thousands of files, and a case has few scripts. */
const MOST_OPENED = 60
const CUSTOMARY =
  /^All[a-zA-Z.\-_]|^(?:GNU)?[Mm]akefile$|^Snakefile$|\.(?:sh|bash|zsh|py|slurm|sbatch|pbs|sge|job|sub|bat)$/
/** These undo or build something, and prepare no run. */
const NO_PREPARATION = /clean|clear|wmake|^Alltest|^log\b|^\./i
/** Only a file with no suffix, or with one that is a word, may turn out to be a script. */
const DATA =
  /\.(?:log|out|err|foam|OpenFOAM|md|txt|pdf|png|jpe?g|gif|mp4|avi|csv|dat|stl|obj|msh|geo|unv|json|gz|zip|pvsm|ipynb|m|o\d+)$/i
/** A script without `#!` still starts one of these at the start of a line. */
const FIRST_COMMANDS =
  /^\s*(?:blockMesh|snappyHexMesh|surfaceFeature\w+|runApplication|decomposePar|mpirun|\w+ToFoam|cp -\w+|rm -\w+)\b/m

/** The text of a file; empty if it is too long, or cannot be read. */
export function textOfFile(host: Host, path: string): string {
  const info = host.stat(path)
  try {
    return info?.kind === 'file' && info.size < LONGEST
      ? decodeFile(host.readFile(path), path, resolveLimits()).source.text
      : ''
  } catch (error) {
    if (error instanceof FoamError) return ''
    throw error
  }
}

function startsLikeScript(host: Host, path: string): boolean {
  const head = new Uint8Array(HEAD)
  try {
    const text = new TextDecoder().decode(head.subarray(0, host.readInto(path, head, 0)))
    return (
      text.startsWith('#!') ||
      (!/readme/i.test(path.slice(path.lastIndexOf('/'))) && FIRST_COMMANDS.test(text))
    )
  } catch (error) {
    if (error instanceof FoamError) return false
    throw error
  }
}

/** The scripts in a folder by name. One that cannot be read has no text. */
export function scriptsIn(host: Host, folder: string): Map<string, string> {
  const names = host
    .readDirectory(folder)
    .filter((name) => !NO_PREPARATION.test(name) && !DATA.test(name) && !Number.isFinite(Number(name)))
  const isFile = (name: string): boolean =>
    (host.stat(`${folder}/${name}`)?.size ?? 0) > 0 && host.stat(`${folder}/${name}`)!.kind === 'file'
  const others = names
    .filter((name) => !CUSTOMARY.test(name) && !name.startsWith('processor'))
    .slice(0, MOST_OPENED)
  const found = [
    ...names.filter((name) => CUSTOMARY.test(name)).filter(isFile),
    ...others.filter((name) => isFile(name) && startsLikeScript(host, `${folder}/${name}`)),
  ]
  return new Map(found.map((name) => [name, textOfFile(host, `${folder}/${name}`)]))
}
