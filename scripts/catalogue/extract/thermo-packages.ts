// The combinations of `thermoType` that a release was built with.
import fs from 'node:fs'
import type { SourceFiles } from '../cpp/files'
import { Macros } from '../cpp/macros'
import { ascending, type Entry } from '../data/facts'

/** A release that has this compiles any other combination when a case asks for it. */
const COMPILES_ITS_OWN = 'etc/codeTemplates/dynamicCode/psiThermo'
const BUILDERS = /^(?:for(?!All)[A-Z]\w*|make\w*Thermo\w*)$/
const BUILDS = /\b(?:for(?!All)[A-Z]\w*|make\w*Thermo\w*) ?\(/
/** A package is registered under its type, its mixture and the name of its physics, all in one word. */
const REGISTERED = /\badd\w+ ?\( ?\w+ ?, ?(he\w+?Thermo)(\w+?Mixture)(\w+)/g
const PASTED =
  /^(\w+?)(?:Solid)?Transport((?:sensible|absolute)(?:Enthalpy|InternalEnergy))(\w+?)Thermo(\w+)specie$/
const NESTED =
  /typedef (\w+?)(?:Solid)?Transport ?< ?species::thermo ?< ?(\w+?)Thermo ?< ?(\w+)[^;]*?((?:sensible|absolute)\w+)[^;]*?(\w+) ?;/g
/** It stands in for the pure mixture where a solver wants species. */
const MIXTURE_NAMES: Readonly<Record<string, string>> = { singleComponentMixture: 'pureMixture' }

/** The physics that have a name of their own, each as `transport thermo equationOfState energy`. */
function namedPhysics({ texts }: SourceFiles): Map<string, string> {
  const holders = [...texts.values()].filter((text) => text.includes('species::thermo'))
  const found = holders.flatMap((text) => [...text.matchAll(NESTED)])
  return new Map(found.map((match) => [match[5], match.slice(1, 5).join(' ')]))
}

function pastedPhysics(name: string): string | undefined {
  const [, transport, energy, thermo, equationOfState] = PASTED.exec(name) ?? []
  return transport && [transport, thermo, equationOfState, energy].join(' ')
}

/** Each physics, with the types and mixtures that it is built for. None in a release that compiles its own. */
export function extractThermoPackages(files: SourceFiles): Map<string, Entry> {
  if (fs.existsSync(`${files.root}/${COMPILES_ITS_OWN}`)) return new Map()
  const macros = new Macros(files, new Set([...files.macros.keys()].filter((name) => BUILDERS.test(name))))
  const named = namedPhysics(files)
  const builds = new Map<string, Set<string>>()
  for (const [file, text] of files.texts) {
    if (!files.targets.has(file) || !BUILDS.test(text)) continue
    for (const [, type, mixture, physics] of macros.expand(text, file).matchAll(REGISTERED)) {
      const name = pastedPhysics(physics) ?? named.get(physics)
      if (name)
        builds.set(name, (builds.get(name) ?? new Set()).add(`${type} ${MIXTURE_NAMES[mixture] ?? mixture}`))
    }
  }
  return new Map([...builds].map(([name, own]) => [name, { name, builtFor: [...own].sort(ascending) }]))
}
