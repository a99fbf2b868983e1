// Which release a file was written for.
import { findFile } from '../host/files'
import type { Environment, Host } from '../host/host'
import { defaultHost } from '../host/platform'
import { ASSUMED_RELEASE, findRelease, KNOWN_VERSIONS, releaseOf, type Release } from '../releases/release'
import type { Line } from '../releases/traits'
import { decodeFile } from '../syntax/file'
import type { Settings } from './options'

/** A line, and the versions of it that a sign allows. */
type Sign = readonly [line: Line, oldest?: number, newest?: number]

const LOOKED_AT = 65536
const COMMENTS_AND_CODE = /\/\/[^\n]*|\/\*[^]*?(?:\*\/|$)|#\{[^]*?(?:#\}|$)|("(?:\\.|[^"\\\n])*"?)/g

const SYNTAX: readonly (readonly [RegExp, Sign])[] = [
  [/#(?:codeBlock|codeDict|stream)\b|#(?:if|ifeq|elif) +\(/, ['org', 14]],
  [/#calcInclude\b/, ['org', 11, 13]],
  [/#include(?:Model|Constraint)\b|\$<[\w<>]{1,40}>/, ['org', 11]],
  [/\$[\w./{}$]{0,200}![\w]/, ['org', 8]],
  [/#neg\b/, ['org']],
  [/#(?:word|message)\b|\$\{\{|\$\{\w+:[-+]/, ['com', 2006]],
  [/#(?:eval|sinclude|sincludeEtc)\b|"<(?:case|system|constant|etc)>/, ['com']],
]

/** Matches a text, comments and all, if its code may show a sign of syntax. A comment may stand for a space. */
const MAY_SHOW_SYNTAX = new RegExp([...SYNTAX.map(([{ source }]) => source), /#\w+ *[/#]/.source].join('|'))

const CASE_FILES: readonly (readonly [string, Sign])[] = [
  ['system/functions', ['org', 12]],
  ['constant/physicalProperties', ['org', 10]],
  ['constant/fvModels', ['org', 9]],
  ['system/fvConstraints', ['org', 9]],
  ['constant/momentumTransport', ['org', 8]],
]

function withoutComments(text: string): string {
  return text.replace(COMMENTS_AND_CODE, (_, string?: string) => string ?? ' ')
}

function bannerSigns(text: string): Sign[] {
  const banner = text.slice(0, 1000)
  const version = /\bVersion: +(v?\d+|dev)\b/.exec(banner)?.[1] ?? ''
  const exact = findRelease(version.startsWith('v') ? `com-${version}` : `org-${version}`)
  if (exact) return [[exact.line], [exact.line, exact.version, exact.version]]
  if (/^v\d{4}/.test(version)) return [['com'], ['com', 1912, 1912]]
  if (/openfoam\.com/i.test(banner)) return [['com']]
  // Before release 7 the lines read alike, and files of that age are run on both.
  return version === 'dev' || (version === '' && /openfoam\.org/i.test(banner)) ? [['org']] : []
}

function syntaxSigns(code: string): Sign[] {
  const signs = SYNTAX.filter(([pattern]) => pattern.test(code)).map(([, sign]) => sign)
  // A file with the syntax of both lines shows nothing, and the rules for an unknown release read it best.
  return signs.every(([line]) => line === signs[0][0]) ? signs : []
}

function readControlDict({ host, caseDir, limits }: Settings): string {
  const path = findFile(host, `${caseDir}/system/controlDict`)
  try {
    return path ? decodeFile(host.readFile(path), path, limits).source.text.slice(0, LOOKED_AT) : ''
  } catch {
    // Whoever needs the file's content will report why it cannot be read.
    return ''
  }
}

function caseSigns(host: Host, caseDir: string, controlCode: string): Sign[] {
  const has = (name: string): boolean => host.stat(`${caseDir}/${name}`)?.kind === 'file'
  const signs = CASE_FILES.filter(([name]) => has(name)).map(([, sign]) => sign)
  // com's users keep function objects in a file of that name too, but they have to include it.
  if (/\bfunctions\b/.test(controlCode) && signs[0] === CASE_FILES[0][1]) signs.shift()
  if (/^(?:solver\s+\w+\s*;|regionSolvers\b)|^\s*application\s+foam(?:Multi)?Run\b/m.test(controlCode)) {
    signs.unshift(['org', 11])
  } else if (/^\s*application\s+\w+Foam\b/m.test(controlCode) && signs.length > 0) signs.push(['org', 7, 10])
  return signs
}

/** What a case shows: its structure, and the syntax and the banner of its controlDict. */
type CaseSigns = readonly [structure: Sign[], syntax: Sign[], banner: Sign[]]

/** A file system's clock ticks coarsely, so a change this recent could be followed by one with the same time. */
const SETTLED_MS = 2000
const MOST_KEPT = 1000
const WATCHED = ['/constant', '/system/controlDict']
const kept = new Map<string, { times: (number | undefined)[]; signs: CaseSigns }>()

/** Looking at a case takes as long as evaluating one of its files, so its signs are kept while it stays as it is. */
function signsOfCase(settings: Settings): CaseSigns {
  const { host, caseDir, systemModified } = settings
  const modified = (name: string): number | undefined => host.stat(caseDir + name)?.modified
  const times = [systemModified ?? modified('/system'), ...WATCHED.map(modified)]
  const old = host === defaultHost ? kept.get(caseDir) : undefined
  if (old?.times.every((time, i) => time === times[i])) return old.signs
  const lasts =
    host === defaultHost && times.every((time) => time !== undefined && time < Date.now() - SETTLED_MS)
  const control = readControlDict(settings)
  const code = withoutComments(control)
  const signs = [caseSigns(host, caseDir, code), syntaxSigns(code), bannerSigns(control)] as const
  if (kept.size === MOST_KEPT) kept.clear()
  if (lasts) kept.set(caseDir, { times, signs })
  return signs
}

function environmentSigns(env: Environment): Sign[] {
  const version = env.FOAM_API ? `v${env.FOAM_API}` : env.WM_PROJECT_VERSION
  return version ? bannerSigns(`Version: ${version} `) : []
}

/** The release of the first sign, narrowed by each later sign that agrees with what is known so far. */
function agreed(signs: readonly Sign[]): Release {
  if (signs.length === 0) return ASSUMED_RELEASE
  const [[line]] = signs
  let [oldest, newest] = [KNOWN_VERSIONS[line].oldest as number, Infinity]
  for (const [other, from = 0, to = Infinity] of signs) {
    if (other !== line || from > newest || to < oldest) continue
    ;[oldest, newest] = [Math.max(oldest, from), Math.min(newest, to)]
  }
  return releaseOf(line, newest === Infinity ? Math.max(oldest, KNOWN_VERSIONS[line].newest) : newest)
}

/**
 * Detects the release for a text. The case's structure counts most, then syntax, then banners, which get
 * copied from case to case, and last a sourced OpenFOAM environment.
 */
export function detectRelease(text: string, settings: Settings): Release {
  const own = text.slice(0, LOOKED_AT)
  // Most files show nothing but their banner, and taking their comments out would cost more than all the rest.
  const code = MAY_SHOW_SYNTAX.test(own) || /\barch\b/.test(own) ? withoutComments(own) : ''
  const [structure, syntax, banner] = settings.inCase ? signsOfCase(settings) : [[], [], []]
  return agreed([
    ...structure,
    ...(code ? syntaxSigns(code) : []),
    ...syntax,
    ...banner,
    ...bannerSigns(own),
    ...(/^\s*FoamFile\s*\{[^}]*\barch\s/.test(code) ? [['com'] as const] : []),
    ...environmentSigns(settings.env),
  ])
}
