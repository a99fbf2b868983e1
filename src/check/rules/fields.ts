// The fields at the start time: their values, and their conditions against the mesh.
import type { CasePatch } from '../../case/context'
import { wordOf } from '../../case/layout'
import { suggest } from '../../catalogue/finding'
import type { CatalogueType } from '../../catalogue/model'
import { diagnose, replacement } from '../../diagnostics/diagnostic'
import { nearest } from '../../diagnostics/suggest'
import { parseFieldClass } from '../../fields/field'
import { conditionEntry } from '../../mesh/mesh'
import type { ValueType } from '../../values/compound-list'
import { spelledKeyword, type Entries, type Entry } from '../../values/entries'
import { fieldClass } from '../../values/stringify'
import type { Checker, Weight } from '../checker'
import type { CheckedFile } from '../files'
import type { MeshFacts } from '../mesh-facts'
import type { FieldNeed } from '../needs'
import { addition } from '../repairs'
import { Start } from '../start'
import { checkDimensions } from './physics'
import { checkStaleFields } from './stale-field'

/** The types of the conditions of a field by patch; `undefined` for one that is not known. */
export type Conditions = Map<CasePatch, CatalogueType | undefined>

class FieldRules {
  readonly conditions: Conditions = new Map()
  readonly #weight: Weight

  constructor(
    readonly checker: Checker,
    readonly mesh: MeshFacts,
    readonly file: CheckedFile,
    readonly name: string,
    readonly kind: { geometry: string; type: ValueType },
    read: boolean,
    readonly need?: FieldNeed,
  ) {
    this.#weight = { read }
  }

  run(): void {
    const { checker, file, kind, need } = this
    const { cellCount } = this.mesh
    const size =
      kind.geometry === 'vol' && cellCount !== undefined
        ? { count: cellCount, of: `the mesh has ${cellCount} cells` }
        : undefined
    const keys = {
      dimensions: { type: 'dimensions', required: true },
      internalField: { type: 'field<Type>', required: true },
      boundaryField: { type: 'dict', required: true, open: true },
    }
    checker.judge(file, this.#weight, (validator) =>
      validator.keys({ name: this.name, keys }, file.dictionary.root, {
        valueType: kind.type,
        size,
        shared: true,
      }),
    )
    if (need)
      checkDimensions(checker, file, file.dictionary.find('dimensions'), this.name, need.dimensions, need.by)
    const owner = file.dictionary.entries.exact('boundaryField')
    if (owner?.dictionary && kind.geometry !== 'surface') this.#boundary(owner, owner.dictionary)
  }

  #boundary(owner: Entry, entries: Entries): void {
    const { patches } = this.mesh
    const served = new Map<Entry, CasePatch[]>()
    const missing = (patches ?? []).filter((patch) => {
      const entry = conditionEntry(entries, patch)
      if (entry?.dictionary) served.set(entry, [...(served.get(entry) ?? []), patch])
      return !entry?.dictionary && patch.type !== 'empty'
    })
    const { catalogue } = this.checker
    const isOwn = ({ at, pattern, keyword, dictionary }: Entry): boolean =>
      !pattern &&
      dictionary !== undefined &&
      !at?.source.file.includes('setConstraintTypes') &&
      !catalogue.get('patch', keyword)
    const isNamed = ({ keyword }: Entry): boolean =>
      patches!.some(({ name, groups }) => name === keyword || groups.includes(keyword))
    let spare = patches
      ? [...entries].filter((entry) => isOwn(entry) && !isNamed(entry) && !this.#isVariable(entry))
      : []
    for (const patch of entries.partial ? [] : missing) {
      const slip = spare.find(
        ({ keyword }) =>
          keyword ===
          nearest(
            patch.name,
            spare.map((entry) => entry.keyword),
            Math.max(1, Math.min(3, patch.name.length >> 1)),
          ),
      )
      spare = spare.filter((entry) => entry !== slip)
      this.#missing(owner, patch, slip)
    }
    // An entry for the front and back of a case that has since changed does no harm.
    const idle = spare.filter(({ dictionary }) => wordOf(dictionary!.exact('type')) !== 'empty')
    for (const entry of missing.length > 0 || this.checker.preparation.isOpaque ? [] : idle) {
      const { advice, repairs } = suggest(
        entry.keyword,
        patches!.map(({ name }) => name),
        entry.at,
      )
      this.checker.report(this.file, {
        severity: 'warning',
        code: 'unknown-patch',
        message: `The mesh has no patch ${entry.keyword}.${advice}`,
        at: entry.at,
        ...repairs,
      })
    }
    for (const entry of entries) {
      // Before the patches are known, an entry that no macro uses is taken to be for some patch.
      const own = served.get(entry) ?? (!patches && isOwn(entry) && !this.#isVariable(entry) ? [] : undefined)
      if (own) this.#condition(entry, own)
    }
  }

  #isVariable({ keyword }: Entry): boolean {
    return this.file.trace.references.some(({ entry }) => entry?.keyword === keyword)
  }

  #missing(owner: Entry, patch: CasePatch, slip: Entry | undefined): void {
    const isForced = this.checker.catalogue.get('patch', patch.type)?.constraint
    const type = isForced
      ? patch.type
      : this.name === 'U' && patch.groups.includes('wall')
        ? 'noSlip'
        : 'zeroGradient'
    const [added] = addition(owner, `${patch.name}\n{\n    type            ${type};\n}`)
    const renamed = slip?.at && replacement(`Write ${patch.name}`, slip.at, patch.name)
    const fix = renamed ?? (isForced ? added : undefined)
    const advice = slip ? ` Is ${slip.keyword} meant to be it?` : ` Add one to boundaryField.`
    const message = `${this.name} has no condition for the patch ${patch.name}.${advice}`
    this.checker.report(
      this.file,
      {
        severity: 'error',
        code: 'missing-condition',
        message,
        at: (slip ?? owner).at,
        fix,
        suggestions: !fix && added ? [added] : undefined,
      },
      this.#weight,
    )
  }

  #condition(entry: Entry, patches: readonly CasePatch[]): void {
    const { checker, file, kind } = this
    const family = kind.geometry === 'point' ? 'pointPatchField' : 'patchField'
    const weight = { ...this.#weight, owner: entry.dictionary }
    const known = checker.catalogue.get(family, wordOf(entry.dictionary!.exact('type')) ?? '')
    if (known && patches.some((patch) => this.#clashes(entry, known, patch))) return
    const [{ size: count, name, type: patchType } = {} as Partial<CasePatch>] = patches
    const size =
      patches.length === 1 && count !== undefined && family === 'patchField' && patchType !== 'empty'
        ? { count, of: `${name} has ${count} faces` }
        : undefined
    const type = checker.judge(file, weight, (validator) =>
      validator.typed([family], { ...entry, keyword: spelledKeyword(entry) }, { valueType: kind.type, size }),
    )
    for (const patch of patches) this.conditions.set(patch, type)
  }

  /** Reports a condition that cannot be on a patch. */
  #clashes(entry: Entry, type: CatalogueType, patch: CasePatch): boolean {
    const { checker, file } = this
    const { catalogue } = checker
    const at = entry.dictionary!.exact('type')!.tokens![0].at
    const own = catalogue.get('patch', patch.type)
    const report = (code: string, message: string, stops: boolean = true, fixTo?: string): true => {
      const fix =
        fixTo && at && entry.keyword === patch.name ? replacement(`Write ${fixTo}`, at, fixTo) : undefined
      checker.report(file, { severity: stops ? 'error' : 'warning', code, message, at, fix }, this.#weight)
      return true
    }
    const overrides =
      wordOf(entry.dictionary!.exact('patchType')) === patch.type ||
      (checker.layout.release.line === 'org' && type.lineage.includes(patch.type))
    if (
      own?.constraint &&
      catalogue.get(type.family, patch.type) &&
      type.name !== patch.type &&
      !overrides &&
      !entry.dictionary!.exact('patchType')
    ) {
      return report(
        'constraint-mismatch',
        `The patch ${patch.name} is of type ${patch.type}, so its condition must be ${patch.type}, and not ${type.name}.`,
        true,
        patch.type,
      )
    }
    if (own && catalogue.get('patch', type.name)?.constraint && !own.lineage.includes(type.name)) {
      return report(
        'constraint-mismatch',
        `${type.name} needs a patch of that type, but ${patch.name} is of type ${patch.type} in the mesh.`,
      )
    }
    if (own && /WallFunction$/.test(type.name) && !own.lineage.includes('wall')) {
      return report(
        'not-a-wall',
        `${type.name} works only on a wall, but ${patch.name} is of type ${patch.type} in the mesh.`,
        /^(?:nut|epsilon|omega)/.test(type.name) || checker.layout.release.name === 'com-1912',
      )
    }
    const isDerived = type.name === 'calculated' && this.need?.solved === true
    return (
      isDerived &&
      report(
        'calculated-on-solved',
        `${this.need!.by} solves for ${this.name}, so its condition on ${patch.name} cannot be calculated.`,
      )
    )
  }
}

function checkPressureReference({ checker, mesh, conditions }: FieldRules): void {
  const { needs, layout } = checker
  const { physics } = needs!.application
  const isFloating = (type?: CatalogueType): boolean =>
    type !== undefined &&
    !type.lineage.some((name) => /^(?:fixedValue|mixed|directionMixed|calculated|coded\w+)$/.test(name))
  const floats = mesh.patches?.every((patch) => patch.type === 'empty' || isFloating(conditions.get(patch)))
  const file = checker.open(layout.name('system/fvSolution'))
  const owner = file?.dictionary.entries.match(needs!.algorithm)
  if (
    !floats ||
    !file ||
    (physics === 'thermo' && needs!.name !== 'buoyantSimpleFoam') ||
    physics === 'isothermal' ||
    owner?.dictionary?.partial ||
    checker.preparation.changesFields
  )
    return
  if (!owner && checker.diagnostics.some(({ message }) => message.includes('takes its controls from'))) return
  const has = (suffix: string): boolean => ['p', 'p_rgh'].some((name) => needs!.setting(name + suffix))
  const lacking = [!has('RefCell') && !has('RefPoint') && 'pRefCell', !has('RefValue') && 'pRefValue'].filter(
    Boolean,
  )
  if (lacking.length === 0) return
  const message = `No patch fixes the level of ${needs!.pressure}, so ${needs!.algorithm} needs ${lacking.join(' and ')}.`
  const suggestions =
    owner && addition(owner, lacking.map((name) => `${String(name).padEnd(16)}0;`).join('\n'))
  checker.report(file, {
    severity: 'error',
    code: 'missing-pressure-reference',
    message,
    at: owner?.at,
    suggestions,
  })
}

/** Judges one copy of a field. Returns nothing if it is no field, or cannot be judged. */
function checkCopy(
  { checker, isResult }: Start,
  name: string,
  path: string,
  mesh: () => MeshFacts,
): FieldRules | undefined {
  const { needs, preparation } = checker
  const need = needs?.fields.get(name)
  const written = checker.files.get(path)
  const className = wordOf(written?.dictionary.find('FoamFile/class'))
  const kind = parseFieldClass(className)
  if (!written || (!need && (kind?.internalOnly ?? true))) return undefined
  const read = need !== undefined || !needs?.complete
  const file = checker.open(path, read)
  if (!file) return undefined
  const wanted = need && fieldClass('vol', need.type)
  const at = file.dictionary.find('FoamFile/class')?.tokens?.[0]?.at
  if (wanted && at && className !== wanted && className !== 'dictionary') {
    checker.report(file, {
      severity: 'error',
      code: 'header-mismatch',
      message: `${name} is a ${wanted}, but the header says class ${className}.`,
      at,
      fix: replacement(`Write ${wanted}`, at, wanted),
    })
  }
  const isFinal = isResult || !preparation.changesFields
  const rules = new FieldRules(
    checker,
    mesh(),
    file,
    name,
    need ? { geometry: 'vol', type: need.type } : kind!,
    read && isFinal,
    need,
  )
  rules.run()
  return rules
}

/** Reports the ranks that lack a field which the solver needs. */
function requireOnRanks(start: Start, name: string, by: string): void {
  const { layout, preparation, diagnostics } = start.checker
  const path = layout.name(`${start.time}/${name}`)
  const copies = start.copies(name)
  const isToCome =
    !start.isResult && preparation.hasScript && (layout.exists(path) || preparation.makes(path))
  const lacking = copies.length > 0 ? copies.map((copy) => copy.name) : start.rankFiles.places(path)[0]
  const advice =
    copies.length > 0
      ? ' Other ranks have it, so this time was not written whole.'
      : layout.exists(path)
        ? ` The ranks lag behind ${path}: run decomposePar -fields.`
        : ''
  for (const file of isToCome ? [] : lacking.filter((own) => !layout.exists(own)))
    diagnostics.push(
      diagnose('error', 'missing-file', `${by} needs the file ${file}.${advice}`, `${layout.dir}/${file}`),
    )
}

/** Checks the fields of a region: the case's own at the start time, and every rank's. */
export function checkFields(checker: Checker): void {
  const { layout, needs } = checker
  const start = new Start(checker)
  const names = layout.fieldFiles(start.time)
  const awaitsFields = start.rankFiles.sets.length > 0 && names.length === 0
  for (const [name, { by }] of awaitsFields ? [] : (needs?.fields ?? [])) {
    if (start.isOnRanks) requireOnRanks(start, name, by)
    else checker.require([`${start.time}/${name}`], by)
  }
  for (const name of names) {
    const own = checkCopy(start, name, layout.name(`${start.time}/${name}`), () => checker.mesh)
    const [onRank] = start
      .copies(name)
      .map((copy) => checkCopy(start, name, copy.name, () => start.meshOf(copy.rank)))
    const solved = onRank ?? own
    if (solved && name === needs?.pressure) checkPressureReference(solved)
  }
  checkStaleFields(start)
}
