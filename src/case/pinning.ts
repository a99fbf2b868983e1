// The foamdict.json that makes a saved case reopen as the release that it was written for.
import { detect } from '../evaluate/detect'
import { settle, type EvaluateOptions } from '../evaluate/options'
import { SETTINGS_FILE, withRelease } from '../evaluate/pinned'
import type { Host } from '../host/host'
import { joinBytes } from '../host/bytes'
import type { Release } from '../releases/release'
import { Source } from '../diagnostics/source'
import { decodeFile, storedPieces } from '../syntax/file'

/**
 * The write that pins a release for the case that a host has in a folder; none if the case shows that release
 * anyway. Throws a `FoamError` if a foamdict.json is faulty.
 */
export function pinning(
  host: Host,
  dir: string,
  release: Release,
  { limits }: EvaluateOptions,
): { path: string; content: Uint8Array }[] {
  // The machine that reopens it may have another OpenFOAM sourced, or none.
  const settings = settle({ host, caseDir: dir, env: {}, limits })
  const { range, outsider } = detect('', {}, settings)
  if (range.length === 1 && range[0] === release && !outsider) return []
  const path = `${dir}/${SETTINGS_FILE}`
  const old = decodeFile(host.stat(path) ? host.readFile(path) : '', path, settings.limits)
  const source = new Source(path, withRelease(old.source.text, release))
  return [{ path, content: joinBytes(storedPieces({ ...old, source })) }]
}
