// A copy of a case without its results.
import { foamError } from '../diagnostics/error'
import { isTimeName } from '../fields/times'
import { isInside } from '../host/files'
import type { FileWrite } from '../host/host'
import type { CaseLayout } from './layout'

const RESULTS = /^(?:processors?\d|postProcessing$|dynamicCode$|VTK$|log\.|log$)/

/** Copies a case as its layout sees it, staged changes included. Only the earliest time goes with it. */
export function copyCase({ dir, host, times }: CaseLayout, target: string): void {
  if (host.readDirectory(target).length > 0 || host.stat(target)?.kind === 'file')
    throw foamError('unwritable-file', 'Cannot clone the case here: the folder is not empty.', target)
  if (isInside(target, dir)) throw foamError('unwritable-file', 'Cannot clone a case into itself.', target)
  const [first] = times.filter((name) => name !== '0.orig')
  const keeps = (name: string): boolean =>
    !RESULTS.test(name) &&
    (!isTimeName(name) || (name === first && (Number(name) <= 0 || !times.includes('0.orig'))))
  const below = (name: string, passed: readonly string[]): string[] => {
    const [path, real] = [`${dir}/${name}`, host.realPath(`${dir}/${name}`)]
    const kind = host.stat(path)?.kind
    if (kind !== 'directory') return kind === 'file' ? [name] : []
    return passed.includes(real)
      ? []
      : host.readDirectory(path).flatMap((child) => below(`${name}/${child}`, [...passed, real]))
  }
  const names = host
    .readDirectory(dir)
    .filter((name) => name[0] !== '.' && keeps(name))
    .flatMap((name) => below(name, [host.realPath(dir)]))
  const write = (name: string): FileWrite => ({
    path: `${target}/${name}`,
    modeOf: `${dir}/${name}`,
    content: {
      *[Symbol.iterator]() {
        yield host.readFile(`${dir}/${name}`)
      },
    },
  })
  host.writeFiles(names.map(write))
}
