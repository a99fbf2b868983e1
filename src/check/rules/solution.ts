// fvSolution: the linear solvers that the application will ask for, and its algorithm.
import { wordOf } from '../../case/layout'
import { suggest } from '../../catalogue/finding'
import { selectorToken } from '../../catalogue/layout'
import { nearest } from '../../diagnostics/suggest'
import { spelledKeyword, type Entries, type Entry } from '../../values/entries'
import type { Checker } from '../checker'
import type { CheckedFile } from '../files'
import type { Needs, SolverNeed } from '../needs'
import { addition } from '../repairs'

const COUNTERPARTS: Readonly<Record<string, string>> = {
  PCG: 'PBiCGStab',
  PPCG: 'PBiCGStab',
  PPCR: 'PBiCGStab',
  FPCG: 'PBiCGStab',
  PBiCG: 'PCG',
  DIC: 'DILU',
  FDIC: 'DILU',
  DILU: 'DIC',
  DICGaussSeidel: 'DILUGaussSeidel',
  DILUGaussSeidel: 'DICGaussSeidel',
}

/** The solver, and then its preconditioner or smoother, must suit the matrix. One that does not is reported. */
function checkMatrix(
  checker: Checker,
  file: CheckedFile,
  entries: Entries,
  { name, matrix }: SolverNeed,
): void {
  const solver = checker.catalogue.get('linearSolver', wordOf(entries.exact('solver')) ?? '')
  for (const family of ['linearSolver', 'preconditioner', 'smoother']) {
    const entry =
      family === 'linearSolver' ? entries.exact('solver') : solver?.keys[family] && entries.exact(family)
    const token = entry?.dictionary ? selectorToken(family, entry.dictionary) : entry?.tokens?.[0]
    const type = checker.catalogue.get(family, String(token?.value))
    if (!matrix || !type?.matrices || type.matrices.includes(matrix)) continue
    const advice = Object.hasOwn(COUNTERPARTS, type.name) ? ` Use ${COUNTERPARTS[type.name]}.` : ''
    return checker.error(
      file,
      'wrong-matrix',
      `${type.name} is for ${type.matrices.join(' and ')} matrices, but that of ${name} is ${matrix}.${advice}`,
      token!.at,
    )
  }
}

function reportMissing(
  checker: Checker,
  file: CheckedFile,
  owner: Entry,
  missing: readonly SolverNeed[],
  used: ReadonlyMap<Entry, unknown>,
): void {
  const solvers = owner.dictionary!
  const [{ name, by }] = missing
  const names = missing.map((need) => need.name)
  const base = name.replace(/Final$/, '')
  const strangers = [...solvers].filter(
    (entry) =>
      !used.has(entry) &&
      !entry.pattern &&
      !/^(?:U|k|p|e|h|R|B|rho|Phi|epsilon|omega|nuTilda)(?:Final)?$/.test(entry.keyword),
  )
  const slip = solvers.exact(
    nearest(
      name,
      strangers.map(({ keyword }) => keyword),
      name.length > 3 ? 2 : 1,
    ) ?? '',
  )
  const finals = names.every((own) => own.endsWith('Final') && solvers.match(own.slice(0, -5)))
  const lines = names
    .map((own) => `${own}\n{\n    $${own.slice(0, -5)};\n    relTol          0;\n}`)
    .join('\n\n')
  const repairs = slip
    ? suggest(slip.keyword, [name], slip.at).repairs
    : { suggestions: finals ? addition(owner, lines.replace(/\n\n/g, '\n')) : undefined }
  const advice = slip
    ? ` Is ${slip.keyword} meant to be it?`
    : finals
      ? ` The last iteration of a step uses the Final form: ${name} { $${base}; relTol 0; }.`
      : ''
  checker.report(file, {
    severity: 'error',
    code: 'missing-solver',
    message: `${by} needs a linear solver for ${names.join(', ')}.${advice}`,
    at: (slip ?? owner).at,
    ...repairs,
  })
}

function checkSolvers(checker: Checker, file: CheckedFile): void {
  const { needs } = checker
  const { entries } = file.dictionary
  const owner = entries.exact('solvers')
  if (!owner?.dictionary) {
    const slip = entries.exact(nearest('solvers', entries.keywords()) ?? '')
    if (needs && !entries.partial)
      checker.error(file, 'missing-entry', 'fvSolution needs the dictionary solvers.', slip?.at)
    return
  }
  const used = new Map<Entry, SolverNeed[]>()
  const missing = (needs?.solvers ?? []).filter((need) => {
    const entry = owner.dictionary!.match(need.name)
    if (entry) used.set(entry, [...(used.get(entry) ?? []), need])
    return !entry
  })
  const before = checker.diagnostics.length
  if (missing.length > 0 && !owner.dictionary.partial) reportMissing(checker, file, owner, missing, used)
  for (const entry of owner.dictionary) {
    const own = used.get(entry) ?? []
    // Only a matrix with nothing but a diagonal takes any solver, and then no name is looked up.
    const read =
      own.some(({ matrix }) => matrix) || (!needs && !checker.layout.region && !/rho/.test(entry.keyword))
    if (
      !entry.dictionary ||
      (!entry.dictionary.exact('solver') && own.length === 0) ||
      entry.dictionary.exact('type')?.tokens?.[0]?.value === 'coupled'
    )
      continue
    const count = checker.diagnostics.length
    // `pFinal { $p; }` lacks whatever `p` lacks, and that has been said.
    const splices =
      entry.node?.kind === 'dictionary' && entry.node.body.statements.some(({ kind }) => kind === 'splice')
    if (splices && checker.diagnostics.slice(before).some(({ code }) => code.startsWith('missing'))) continue
    checker.judge(file, { read }, (validator) =>
      validator.typed(['linearSolver'], { ...entry, keyword: spelledKeyword(entry) }, { partial: !read }),
    )
    for (const need of own)
      if (checker.diagnostics.length === count) checkMatrix(checker, file, entry.dictionary, need)
  }
}

/** interFoam reads the controls of its phase equation from that field's entry under `solvers`. */
function checkPhaseControls(checker: Checker, file: CheckedFile, { phases, name, layout }: Needs): void {
  const alpha = `alpha.${phases[0]}`
  const solvers = file.dictionary.find('solvers')
  const entry = solvers?.dictionary?.match(alpha)
  if (phases.length !== 2 || !solvers?.dictionary || solvers.dictionary.partial) return
  if (!entry?.dictionary)
    return checker.error(
      file,
      'missing-solver',
      `${name} needs an entry for ${alpha} under solvers.`,
      solvers.at,
    )
  const required = layout.release.line === 'com'
  const keys = {
    nAlphaCorr: { type: 'label', required },
    cAlpha: { type: 'scalar', required },
    MULESCorr: { type: 'bool' },
    ...(required && { nAlphaSubCycles: { type: 'label', required } }),
  }
  checker.judge(file, {}, (validator) => validator.keys({ name, keys }, entry, { shared: true }))
}

function checkRelaxation(checker: Checker, file: CheckedFile): void {
  const kinds = ['fields', 'equations']
  const all = file.dictionary.find('relaxationFactors')?.dictionary
  for (const { keyword, at } of [...(all ?? [])].filter(
    (entry) => entry.dictionary && !kinds.includes(entry.keyword),
  )) {
    const { advice, repairs } = suggest(keyword, kinds, at)
    const finding = {
      severity: 'error',
      code: 'unknown-keyword',
      message: `relaxationFactors holds only fields and equations.${advice}`,
      at,
      ...repairs,
    } as const
    // With neither of the two, OpenFOAM takes every entry for a number.
    checker.report(file, finding, { read: !kinds.some((kind) => all!.exact(kind)) })
  }
  for (const kind of kinds) {
    const factors = file.dictionary.find(['relaxationFactors', kind])?.dictionary
    for (const entry of factors ?? []) {
      const factor = entry.tokens?.[0]
      const isFor = (name: string): boolean =>
        factors!.match(name) === entry && (kind === 'fields') === (name === checker.needs!.pressure)
      const read = checker.needs?.solvers.some(({ name }) => isFor(name)) ?? false
      if (factor?.kind === 'number')
        checker.judge(file, { read }, (validator) => validator.value({ type: 'scalar' }, entry, {}))
      if (factor?.kind !== 'number' || entry.tokens!.length > 1 || (factor.value > 0 && factor.value <= 1))
        continue
      checker.report(file, {
        severity: 'warning',
        code: 'bad-value',
        message: `A relaxation factor lies above 0 and up to 1, but that of ${entry.keyword} is ${factor.value}.`,
        at: factor.at,
      })
    }
  }
}

/** Checks a region's fvSolution. */
export function checkSolution(checker: Checker, file: CheckedFile): void {
  const { needs, catalogue } = checker
  const { entries } = file.dictionary
  checkSolvers(checker, file)
  checkRelaxation(checker, file)
  if (needs?.application.physics === 'mixture') checkPhaseControls(checker, file, needs)
  for (const name of catalogue.names('algorithm')) {
    const entry = entries.match(name)
    if (entry?.dictionary)
      checker.judge(file, { read: needs?.algorithm === name }, (validator) =>
        validator.keys(catalogue.get('algorithm', name)!, entry),
      )
    else if (needs?.algorithm === name && !entries.partial && !checker.layout.region) {
      const other =
        catalogue
          .names('algorithm')
          .map((own) => entries.exact(own))
          .find(Boolean) ?? entries.exact(nearest(name, entries.keywords()) ?? '')
      const stops = checker.layout.release.line === 'org' || name === 'PISO'
      checker.error(
        file,
        'missing-entry',
        `${needs.name} takes its controls from a dictionary ${name}${other ? `, and not from ${other.keyword}` : ''}.`,
        other?.at,
        { read: stops },
      )
    }
  }
}
