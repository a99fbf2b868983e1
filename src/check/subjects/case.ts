// The way through a whole case: region by region, and then every file that has been met.
import { basename } from 'pathe'
import { wordOf } from '../../case/layout'
import type { Diagnostic } from '../../diagnostics/diagnostic'
import { isDictionary } from '../../fields/walk'
import { Checker, type Assumptions } from '../checker'
import type { CaseFiles, CheckedFile } from '../files'
import { inspect } from '../inspect'
import { visitBlockMesh } from './block-mesh'
import { visitControl, visitDecomposition } from './control'
import { visitFields } from './fields'
import { requireFile, visitDescribedFiles, visitFile } from './files'
import { visitMotion } from './motion'
import { visitSets } from './sets'
import { visitSnappy } from './snappy'
import { visitFunctions, visitOptions } from './objects'
import { visitEntries, visitPhysics } from './physics'
import { visitSchemes } from './schemes'
import { visitShadowed } from './shadowed'
import { visitSolution } from './solution'

/** Such as setFieldsDict, which a stock program reads, header and all. */
function isOfUtility({ catalogue }: Checker, name: string): boolean {
  return name.endsWith('Dict') && catalogue.get('application', name.slice(0, -'Dict'.length)) !== undefined
}

/** Whether some program will read a file that no rule knows. One such as `defaultBlockMeshDict` is a variant of another. */
function isRead({ needs, layout, preparation }: Checker, name: string): boolean {
  if (!name.endsWith('Dict')) return needs?.mayReadOtherFiles ?? true
  const isVariantOf = (own: string): boolean =>
    own !== name && own.endsWith('Dict') && name.toLowerCase().endsWith(own.toLowerCase())
  const isVariant = layout.host.readDirectory(`${layout.dir}/${layout.name('system/')}`).some(isVariantOf)
  return !isVariant || preparation.script.includes(name)
}

/** The files of a region that no rule knows. A utility will read each, unless it is a variant or a fragment. */
function otherFiles(checker: Checker): CheckedFile[] {
  const { layout, files } = checker
  const { host, dir } = layout
  return ['system/', 'constant/']
    .map((folder) => layout.name(folder))
    .flatMap((folder) => {
      const names = host
        .readDirectory(`${dir}/${folder}`)
        .filter((name) => /^[A-Za-z]\w*$/.test(name) && host.stat(`${dir}/${folder}${name}`)?.kind === 'file')
      return (
        names
          .filter((name) => isOfUtility(checker, name) || isDictionary(host, `${dir}/${folder}${name}`, true))
          .flatMap((name) => files.get(folder + name) ?? [])
          // A utility writes such a map, as bare numbers.
          .filter(({ dictionary }) => wordOf(dictionary.find('FoamFile/class')) !== 'mapDistribute')
      )
    })
}

function visitRegion(checker: Checker): void {
  const { layout } = checker
  const needs = checker.needs?.application.ofRegions ? undefined : checker.needs
  const hasMesh = layout.region !== undefined || layout.regions.length === 0 || needs !== undefined
  for (const [name, visit] of [
    ['system/fvSchemes', visitSchemes],
    ['system/fvSolution', visitSolution],
  ] as const) {
    const file =
      needs || (layout.region && !checker.preparation.hasScript)
        ? requireFile(checker, [name], needs?.name ?? `The region ${layout.region}`)
        : checker.open(layout.name(name), hasMesh)
    if (file && hasMesh) visit(checker, file)
  }
  if (!hasMesh && checker.needs) visitEntries(checker, checker.needs)
  if (hasMesh) for (const visit of [visitPhysics, visitFields, visitOptions, visitShadowed]) visit(checker)
  for (const visit of [
    visitDescribedFiles,
    visitMotion,
    visitBlockMesh,
    visitSnappy,
    visitSets,
    visitDecomposition,
  ])
    visit(checker)
  const boundary = checker.open(layout.boundaryFile)
  if (boundary) inspect(checker, 'boundary', boundary)
}

/** Shows all of a case to the rules. `read` lists the files that were judged on their own. */
export function visitCase(
  files: CaseFiles,
  assumptions: Assumptions,
): { diagnostics: Diagnostic[]; read: CheckedFile[] } {
  const diagnostics: Diagnostic[] = []
  const top = new Checker(files, assumptions, diagnostics)
  const checkers = [
    top,
    ...top.layout.regions.map((region) => new Checker(files, assumptions, diagnostics, region)),
  ]
  visitControl(top)
  checkers.forEach(visitRegion)
  visitFunctions(top)
  inspect(top, 'regions', checkers)
  const others = checkers.map(otherFiles)
  const known = new Set(checkers.flatMap(({ visited }) => [...visited.keys()]))
  const included = new Set(
    [...known, ...others.flat()].flatMap(({ trace }) => trace.includes.map(({ path }) => path)),
  )
  const read = checkers.flatMap((checker, i) => {
    const own = others[i].filter((file) => !known.has(file) && !included.has(file.path))
    for (const [file, read] of checker.visited)
      visitFile(checker, { file, read }, !checker.headerless.has(file))
    for (const file of own)
      visitFile(
        checker,
        { file, read: isRead(checker, basename(file.path)) },
        isOfUtility(checker, basename(file.path)),
      )
    return [...checker.visited.keys(), ...own]
  })
  return { diagnostics, read: [...new Set(read)] }
}
