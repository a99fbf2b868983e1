import type { Host } from '../host/host'

const TIME = /^-?(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?$/i

/** Whether a folder's name is a time. */
export function isTimeName(name: string): boolean {
  return TIME.test(name)
}

/** The names of the time folders in a folder, earliest first. */
export function timeNames(host: Host, folder: string): string[] {
  const names = host
    .readDirectory(folder)
    .filter((name) => isTimeName(name) && host.stat(`${folder}/${name}`)?.kind === 'directory')
  return names.sort((a, b) => Number(a) - Number(b))
}
