// controlDict and decomposeParDict.
import { wordOf } from '../../case/layout'
import { Catalogue } from '../../catalogue/catalogue'
import { suggest } from '../../catalogue/finding'
import { Layout } from '../../catalogue/layout'
import type { Checker } from '../checker'
import type { CheckedFile } from '../files'

function checkApplication(checker: Checker, file: CheckedFile): void {
  const { catalogue, layout } = checker
  const { entries } = file.dictionary
  const named = [
    ['application', entries.exact('application')] as const,
    ...[entries.exact('solver'), ...(entries.exact('regionSolvers')?.dictionary ?? [])].map(
      (entry) => ['solverModule', entry] as const,
    ),
  ]
  for (const [family, entry] of named) {
    const name = wordOf(entry)
    if (name === undefined || Catalogue.everything(layout.release).get(family, name) || entries.exact('libs'))
      continue
    const at = entry!.tokens![0].at
    const { advice, repairs } = suggest(name, catalogue.names(family), at)
    if (advice && (repairs.fix || name.length > 6))
      checker.report(file, {
        severity: 'warning',
        code: 'unknown-application',
        message: `${name} does not come with OpenFOAM.${advice}`,
        at,
        ...repairs,
      })
  }
}

/** Checks controlDict. */
export function checkControl(checker: Checker): void {
  const file = checker.require(['system/controlDict'], 'Every solver')
  if (!file) return
  const { layout, needs } = checker
  const { entries, root } = file.dictionary
  const type = checker.catalogue.get('controlDict', 'controlDict')!
  const says = (keyword: string, value: string): boolean => wordOf(entries.exact(keyword)) === value
  const required = [
    says('startFrom', 'startTime') && 'startTime',
    says('stopAt', 'endTime') && 'endTime',
    !entries.exact('writeFrequency') && 'writeInterval',
    needs?.application.physics === 'mixture' &&
      !layout.files.modular &&
      wordOf(layout.peek('system/fvSchemes')?.find('ddtSchemes/default')) !== 'localEuler' &&
      'maxAlphaCo',
  ].filter((name) => name !== false)
  // No solver reads `application`, and only one that adjusts its step reads the Courant limits.
  const isFixedStep = needs !== undefined && needs.application.algorithm !== 'PIMPLE'
  const unread = (name: string): boolean =>
    name === 'application' ||
    (isFixedStep && /^(?:adjustTimeStep|max)/.test(name)) ||
    (layout.release.traits.formatsFallBack && /Format$|Compression$/.test(name))
  const keysOf = (read: boolean): typeof type.keys =>
    Object.fromEntries(
      Object.entries(type.keys)
        .filter(([name]) => unread(name) !== read)
        .map(([name, key]) => [name, required.includes(name) ? { ...key, required: true } : key]),
    )
  const swallowing = [...entries].filter(
    ({ keyword, tokens }) => /Format$|Compression$|^application$/.test(keyword) && (tokens?.length ?? 0) > 1,
  )
  for (const entry of swallowing)
    checker.judge(file, {}, (validator) => validator.value({ type: 'word' }, entry, {}))
  for (const read of [true, false])
    checker.judge(file, { read }, (validator) =>
      validator.keys({ name: 'controlDict', keys: keysOf(read) }, root, { shared: !read }),
    )
  checkApplication(checker, file)

  const number = (keyword: string): number => Number(entries.exact(keyword)?.tokens?.[0]?.value)
  const at = (keyword: string): Parameters<Checker['error']>[3] => entries.exact(keyword)?.tokens?.[0]?.at
  const countsSteps = says('writeControl', 'timeStep') || !entries.exact('writeControl')
  if (countsSteps && number('writeInterval') < 1 && !checker.preparation.changesPatches) {
    checker.error(
      file,
      'bad-value',
      'With writeControl timeStep, writeInterval counts steps and must be 1 or more.',
      at('writeInterval'),
    )
  }
  const times = layout.timeFolders
  const isMissing =
    says('startFrom', 'startTime') &&
    Number.isFinite(number('startTime')) &&
    !times.some((time) => Number(time) === number('startTime'))
  if (isMissing && times.length > 0 && layout.startTime !== '0.orig' && !checker.preparation.hasScript) {
    checker.error(
      file,
      'missing-file',
      `There is no folder for the start time ${number('startTime')}. There are ${times.slice(0, 8).join(', ')}.`,
      at('startTime'),
      { read: needs !== undefined },
    )
  }
}

/** Checks decomposeParDict, and the processor folders against it. */
export function checkDecomposition(checker: Checker): void {
  const { layout } = checker
  const file = checker.open(layout.first(['system/decomposeParDict']))
  if (!file) return
  const { entries, root } = file.dictionary
  const type = checker.judge(file, { owner: entries }, (validator) =>
    validator.typed(['decompositionMethod'], { ...root, keyword: 'decomposeParDict' }, { shared: true }),
  )
  const count = entries.exact('numberOfSubdomains')?.tokens?.[0]
  if (count?.kind !== 'number') return
  const split =
    type && /^(?:simple|hierarchical)$/.test(type.name) ? new Layout(type, entries).find('n') : undefined
  const factors = split?.tokens?.flatMap((token) => (token.kind === 'number' ? token.value : []))
  const product = factors?.length === 3 ? factors[0] * factors[1] * factors[2] : count.value
  if (product !== count.value)
    checker.error(
      file,
      'wrong-count',
      `n (${factors!.join(' ')}) makes ${product} parts, but numberOfSubdomains is ${count.value}.`,
      count.at,
    )
  else if (!layout.region && layout.ranks.count > 0 && layout.ranks.count !== count.value) {
    checker.error(
      file,
      'wrong-count',
      `numberOfSubdomains is ${count.value}, but the case is decomposed for ${layout.ranks.count}.`,
      count.at,
      { read: false },
    )
  }
}
