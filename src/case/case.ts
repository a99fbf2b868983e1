import { resolve } from 'pathe'
import type { CustomTypes } from '../catalogue/model'
import type { Quantity, SymmTensor } from '../catalogue/value-types'
import { foamError } from '../diagnostics/error'
import { didYouMean } from '../diagnostics/suggest'
import type { Document } from '../edit/document'
import { detect } from '../evaluate/detect'
import { settle, type EvaluateOptions, type Settings } from '../evaluate/options'
import { pinnedSettings } from '../evaluate/pinned'
import { openData } from '../fields/data-file'
import { parseFieldClass } from '../fields/field'
import { dictionaryFiles } from '../fields/walk'
import { isInside } from '../host/files'
import { namedDictionaries } from '../mesh/boundary'
import type { Mesh } from '../mesh/mesh'
import { given, type Detection } from '../releases/evidence'
import type { Release, ReleaseName } from '../releases/release'
import { isPlainWord } from '../syntax/strings'
import type { Vector } from '../values/dictionary'
import { readBlockMesh } from './block-mesh'
import { copyCase } from './clone'
import { CaseContext, type CasePatch } from './context'
import { Control, Solution } from './control'
import { CaseField } from './field'
import { Functions } from './functions'
import { wordOf } from './layout'
import { defineField, type FieldDefinition } from './new-field'
import { Options } from './options'
import { Schemes } from './schemes'
import { Stage } from './stage'
import { Turbulence } from './turbulence'
import { FileView, type FileTypes } from './views/view'

/** How to read a case. */
export interface CaseOptions extends Omit<EvaluateOptions, 'file' | 'caseDir' | 'tolerant'> {
  /** Types of the user's own libraries, beside those of the catalogue. Default: those of foamdict.json. */
  readonly types?: CustomTypes
}

/** The type of the values of the field with a customary name. */
export type ValueOf<Name extends string> = Name extends
  'U' | `U.${string}` | 'Urel' | 'D' | 'pointDisplacement'
  ? Vector
  : Name extends 'R'
    ? SymmTensor
    : Name extends
          | 'p'
          | 'p_rgh'
          | 'T'
          | 'k'
          | 'epsilon'
          | 'omega'
          | 'nut'
          | 'nuTilda'
          | 'alphat'
          | 'rho'
          | `alpha.${string}`
      ? number
      : Quantity

/** The names of a mesh's zones. */
export interface ZoneNames {
  readonly cell: readonly string[]
  readonly face: readonly string[]
  readonly point: readonly string[]
}

/** How a case is to be split for a parallel run, and how far that has happened. */
export interface Decomposition {
  /** From decomposeParDict. */
  readonly subdomains?: number
  readonly method?: string
  /** How many ranks have folders. */
  readonly ranks: number
  readonly collated: boolean
}

/**
 * A case, or one region of it. Files are read when they are needed. Changes are staged until `save`; one that
 * throws a `FoamError` stages nothing, and one that is made twice changes nothing more.
 */
export class Case {
  /** @internal */
  readonly context: CaseContext
  readonly control: Control
  readonly schemes: Schemes
  readonly solution: Solution
  readonly turbulence: Turbulence
  readonly options: Options
  readonly functions: Functions

  /** @internal */
  constructor(context: CaseContext) {
    this.context = context
    this.control = new Control(context)
    this.schemes = new Schemes(context)
    this.solution = new Solution(context)
    this.turbulence = new Turbulence(context)
    this.options = new Options(context)
    this.functions = new Functions(context)
  }

  /** The absolute path of the case. */
  get dir(): string {
    return this.context.stage.dir
  }

  /** Given, pinned or detected. Where the signs leave a range, it is the newest in it. */
  get release(): ReleaseName {
    return this.context.stage.release.name
  }

  get application(): string | undefined {
    return this.context.layout.application
  }

  /** The solver module, in openfoam.org's releases from 11 on. */
  get solver(): string | undefined {
    return this.context.layout.solver
  }

  /** None for a case with a single mesh. */
  get regions(): string[] {
    return this.context.layout.regions
  }

  /** The time folders of the case and of its ranks, earliest first, with `0.orig` or its kin before them if it is there. */
  get times(): string[] {
    return this.context.layout.times
  }

  /** The folder that fields are taken from: the one that a solver would start from, or else `0.orig`. */
  get startTime(): string {
    return this.context.layout.startTime
  }

  /** The names of the fields at the start time. */
  get fields(): string[] {
    const { layout, stage, readOptions } = this.context
    const { startTime } = layout
    const isField = (name: string): boolean => {
      const file = layout.fieldFile(name, startTime)
      return (
        file !== undefined &&
        parseFieldClass(openData(stage.find(file)!, readOptions).header?.get('class')) !== undefined
      )
    }
    // An original is there for a script to copy.
    return layout.fieldFiles(startTime).filter((name) => !/\.(?:orig|org)$/.test(name) && isField(name))
  }

  /** From the mesh, or from blockMeshDict before there is one. */
  get patches(): CasePatch[] {
    return this.context.patches.map((patch) => ({ ...patch, groups: [...patch.groups] }))
  }

  /** From the mesh, or from blockMeshDict before there is one. */
  get zones(): ZoneNames {
    const { layout, stage, readOptions } = this.context
    const { boundaryFile, blockMeshFile } = layout
    const folders = this.context.decomposed?.ranks[0].folders
    const named = (kind: string): string[] => {
      const own = folders?.meshFile(`${kind}Zones`)
      if (own) return namedDictionaries(folders!.open(own), readOptions).map(({ root }) => root.keyword)
      const path = boundaryFile && stage.find(boundaryFile.replace(/boundary$/, `${kind}Zones`))
      return path
        ? namedDictionaries(openData(path, readOptions), readOptions).map(({ root }) => root.keyword)
        : []
    }
    const blocks =
      !folders && !boundaryFile && blockMeshFile
        ? readBlockMesh(stage.peek(blockMeshFile)!).blocks
        : undefined
    return {
      cell: blocks ? [...new Set(blocks.flatMap(({ zone }) => zone ?? []))] : named('cell'),
      face: named('face'),
      point: named('point'),
    }
  }

  get decomposition(): Decomposition {
    const { layout, stage } = this.context
    const settings = stage.peek(layout.first(['system/decomposeParDict']) ?? 'system/decomposeParDict')
    const subdomains = settings?.find('numberOfSubdomains')?.tokens?.[0]?.value
    const { count, collated } = layout.ranks
    return {
      subdomains: typeof subdomains === 'number' ? subdomains : undefined,
      method: wordOf(settings?.find('decomposer') ?? settings?.find('method')),
      ranks: count,
      collated,
    }
  }

  /** The saved dictionaries of the case, without meshes and results, as paths within it. */
  files(): string[] {
    return dictionaryFiles(this.context.stage.disk, this.dir)
  }

  /** The undecomposed mesh at the start time. Throws a `FoamError` if there is none yet. */
  mesh(): Mesh {
    return this.context.mesh
  }

  /** One region, with the same views. Its changes are saved with those of the whole case. */
  region(name: string): Case {
    const { stage, types, layout } = this.context
    if (
      !layout.regions.includes(name) &&
      !layout.isFolder(`constant/${name}`) &&
      !layout.isFolder(`system/${name}`)
    ) {
      throw this.context.missing(`There is no region ${name}.${didYouMean(name, layout.regions)}`, 'system')
    }
    return new Case(new CaseContext(stage, types, name))
  }

  /** The case that this is a region of, or else itself. @internal */
  get whole(): Case {
    return new Case(new CaseContext(this.context.stage, this.context.types))
  }

  /** A field that exists, by default at the start time. */
  field<Name extends string>(name: Name, time?: string): CaseField<ValueOf<Name>> {
    const { layout, stage } = this.context
    return stage.looking(() => {
      const folder = time ?? layout.startTime
      const file = this.#fieldFile(name, folder)
      if (layout.fieldFile(name, folder)) return new CaseField(this.context, name, file)
      throw this.context.missing(
        `There is no field ${name}.${didYouMean(name, layout.fieldFiles(folder))}`,
        file,
      )
    })
  }

  /** Creates a field, or makes an existing one say exactly this. */
  setField<Name extends string>(
    name: Name,
    definition: FieldDefinition<ValueOf<Name>>,
    time?: string,
  ): CaseField<ValueOf<Name>> {
    return defineField(this.context, name, this.#fieldFile(name, time), definition)
  }

  /** Any file, by its path within the case. A missing one starts as a header, and is saved once it has entries. */
  document(file: string): Document {
    if (!isInside(resolve(this.dir, file), this.dir))
      throw foamError('bad-path', 'The file lies outside the case.', file)
    return this.context.stage.document(file)
  }

  /**
   * The typed view of a file, such as `snappyHexMeshDict` or `g`. `name` is that of a phase, or for `cloudProperties`
   * of a cloud. Throws a `FoamError` if the release has no such file.
   */
  view<Kind extends keyof FileTypes>(kind: Kind, name?: string): FileView<FileTypes[Kind]> {
    return new FileView(this.context, kind, name)
  }

  /** The document of transportProperties or physicalProperties, whichever the release has. */
  transport(): Document {
    const { layout } = this.context
    return this.document(layout.first(layout.files.transport) ?? layout.name(layout.newFiles.transport[0]))
  }

  /** The staged changes as a unified diff; empty if there are none. */
  diff(): string {
    return this.context.stage.diff()
  }

  /**
   * Writes all staged changes or none, and returns their files. Throws a `FoamError` if one has changed on disk
   * meanwhile. If `release` was given and the case would not reopen as that, it is pinned in the case's foamdict.json.
   */
  save(): string[] {
    return this.context.stage.save()
  }

  /**
   * Copies the case with its staged changes to a new folder, and opens the copy. Results stay behind, but for a time
   * that has a staged change or that controlDict names. Paths that lead out of the case are made to lead where they did.
   */
  clone(dir: string): Case {
    const { stage, types, layout } = this.context
    const target = resolve(stage.disk.cwd, dir)
    copyCase(stage, layout, target)
    return new Case(new CaseContext(new Stage(target, stage.disk, stage.detection, stage.options), types))
  }

  #fieldFile(name: string, time: string = this.startTime): string {
    if (!isPlainWord(name))
      throw foamError('bad-path', `${JSON.stringify(name)} cannot be the name of a field.`, this.dir)
    return this.context.layout.name(`${time}/${name}`)
  }
}

/** Opens a case, or an empty folder to build one in. Throws a `FoamError` if there is no such folder. */
export function openCase(dir: string, options: CaseOptions = {}): Case {
  const settings = settle({ ...options, caseDir: dir })
  const { host, caseDir } = settings
  if (host.stat(caseDir)?.kind !== 'directory')
    throw foamError('unreadable-file', 'Cannot open the case: there is no such folder.', dir)
  return caseIn(settings, options)
}

/** A case in a folder that need not be there yet, and that holds nothing of a case. It is spelled for `fallback` if nothing says which release it is for. @internal */
export function newCase(dir: string, options: CaseOptions, fallback: Release): Case {
  const settings = settle({ ...options, caseDir: dir })
  const { host, caseDir } = settings
  const taken =
    host.stat(caseDir)?.kind === 'file'
      ? ''
      : ['system', 'constant', '0'].find((name) => host.stat(`${caseDir}/${name}`))
  if (taken !== undefined)
    throw foamError(
      'unwritable-file',
      `A new case cannot go here: ${taken ? `there is a folder ${taken} already` : 'it is a file'}.`,
      dir,
    )
  const detection = detect('', options, settings)
  return caseIn(
    settings,
    options,
    detection.certainty === 'unknown' ? given(fallback, 'it is new') : detection,
  )
}

function caseIn(
  settings: Settings,
  options: CaseOptions,
  detection: Detection = detect('', options, settings),
): Case {
  const stage = new Stage(settings.caseDir, settings.host, detection, options)
  return new Case(new CaseContext(stage, options.types ?? (pinnedSettings(settings).types as CustomTypes)))
}
