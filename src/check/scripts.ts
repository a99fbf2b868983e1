// The scripts of a case, whatever they are called. They are read as text, and never run.
import { basename, dirname, resolve } from 'pathe'
import { resolveLimits } from '../diagnostics/limits'
import { FoamError } from '../diagnostics/error'
import { readHead } from '../host/files'
import type { Host } from '../host/host'
import { decodeFile } from '../syntax/file'

const LONGEST = 2 ** 20
const HEAD = 256
/** A folder of results may have thousands of files, and a case has few scripts. */
const MOST_OPENED = 60
const SCRIPT_FOLDERS = ['scripts', 'script', 'bin']
const CUSTOMARY = /^(?:All|run\w*\.sh$)/
const BY_SUFFIX = /^(?:GNU)?[Mm]akefile$|^Snakefile$|\.(?:sh|bash|zsh|py|slurm|sbatch|pbs|sge|job|sub|bat)$/
const FOLDERS = /^processors?\d|^-?[\d.]+(?:e[-+]?\d+)?$/
/** A script that only plots results starts none of OpenFOAM's programs, and handles no file of the set-up. */
const TOUCHES_CASE =
  /[a-z\d](?:Foam|Mesh(?:es)?|Par|Fields|Patch|Dict)\b|\bfoam[A-Z]|runApplication|topoSet|\b(?:system|constant)["'/]|\b(?:cp|mv|ln|sed|copytree)\b/
const LOOPS = /\*|\$\{?\w*(?:[cC]ase|dir)/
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
  try {
    const text = new TextDecoder().decode(readHead(host, path, HEAD))
    return text.startsWith('#!') || (!/readme/i.test(basename(path)) && FIRST_COMMANDS.test(text))
  } catch (error) {
    if (error instanceof FoamError) return false
    throw error
  }
}

function scriptsIn(
  host: Host,
  folder: string,
  isScript: (name: string) => boolean,
): [name: string, text: string][] {
  const hasContent = (name: string): boolean => {
    const info = host.stat(`${folder}/${name}`)
    return info?.kind === 'file' && info.size > 0
  }
  return host
    .readDirectory(folder)
    .filter((name) => !NO_PREPARATION.test(name) && !DATA.test(name) && !FOLDERS.test(name))
    .sort((a, b) => Number(CUSTOMARY.test(b)) - Number(CUSTOMARY.test(a)))
    .slice(0, MOST_OPENED)
    .filter((name) => isScript(name) && hasContent(name))
    .map((name): [string, string] => [name, textOfFile(host, `${folder}/${name}`)])
    .filter(([name, text]) => CUSTOMARY.test(name) || TOUCHES_CASE.test(text))
}

/** The texts of a case's own scripts. One that cannot be read is empty. */
export function ownScripts(host: Host, dir: string): string[] {
  return [dir, ...SCRIPT_FOLDERS.map((name) => `${dir}/${name}`)].flatMap((folder) => {
    const isScript = (name: string): boolean =>
      CUSTOMARY.test(name) || BY_SUFFIX.test(name) || startsLikeScript(host, `${folder}/${name}`)
    return scriptsIn(host, folder, isScript).map(([, text]) => text)
  })
}

/** The texts of the scripts in the folder above that drive a case. An `Allrun` may loop over all, and any other has to name it. */
export function drivingScripts(host: Host, dir: string): string[] {
  const parent = resolve(dir, basename(dirname(dir)).endsWith('.orig') ? '../..' : '..')
  return scriptsIn(host, parent, (name) => CUSTOMARY.test(name) || BY_SUFFIX.test(name))
    .filter(
      ([name, text]) =>
        text.split(/[^\w.-]+/).includes(basename(dir)) ||
        (CUSTOMARY.test(name) && (text === '' || LOOPS.test(text))),
    )
    .map(([, text]) => text)
}
