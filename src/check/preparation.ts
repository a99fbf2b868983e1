// What is still to be done to a case before it runs, as far as its scripts and dictionaries show.
import { basename, dirname } from 'pathe'
import type { CaseLayout } from '../case/layout'
import { resolveLimits } from '../diagnostics/limits'
import { decodeFile } from '../syntax/file'

const LONGEST = 2 ** 20
const SCRIPTS = /^(?:All(?!w?clean|wmake|test)|run\w*\.sh$)/
const PATCH_MAKERS =
  /^(?:snappyHexMesh|createPatch|createBaffles|extrude\w*|mirrorMesh|foamy\w*|createNonConformalCouples|changeDictionary|subsetMesh|mesh|collapse|stitchMesh)Dict/
const ZONE_MAKERS =
  /^(?:zonesGenerator|topoSet|createZones|setSet|snappyHexMesh|createBaffles|extrude|foamy|mesh)/
const MESH_TOOLS =
  /\b(?:\w+ToFoam|snappyHexMesh|createPatch|createBaffles|extrude\w*|mirrorMesh|subsetMesh|splitMesh\w*|stitchMesh|mergeMeshes|autoPatch|changeDictionary|splitBaffles|mergeOrSplitBaffles|createNonConformalCouples|foamy\w+|PDR\w*Mesh|polyDualMesh|zeroDimensionalMesh|cartesian\w*Mesh)\b|polyMesh|blockMesh.*-dict|-createBlockMesh/
const REFINERS = /\b(?:refine\w*|mapFields\w*)\b/
const FILE_MAKERS =
  /^\s*(?:\w+\s+)?(?:cp|ln|mv|m4|sed|cat|tar|gunzip|python3?|cloneCase|foamCloneCase|foamGetDict|mapFields\w*|chemkinToFoam|\.\/(?!All)\w+)\b.*$/gm
const FIELD_MAKERS =
  /\b(?:mapFields\w*|boxTurb|createBoxTurb|setExpr\w+|postProcess|foamPostProcess|applyBoundaryLayer|foamSetupCHT|splitMeshRegions|createZeroDirectory|\w+Initialise)\b/

/** Reads a case's `Allrun` and its kin as text. Nothing in them is run. */
export class Preparation {
  /** The scripts, without their comments. */
  readonly script: string
  readonly hasScript: boolean
  readonly #system: string[]

  /** A script is there, but what it does to this case cannot be told from its text. */
  readonly isOpaque: boolean

  /** With `looksUp`, the script of a folder above counts too, if it drives this case. */
  constructor(
    readonly layout: CaseLayout,
    looksUp: boolean,
  ) {
    const { host, dir, region } = layout
    const scriptsIn = (folder: string): string[] =>
      host
        .readDirectory(`${dir}/${folder}`)
        .filter((name) => SCRIPTS.test(name))
        .map((name) => this.#text(`${folder}/${name}`))
    const own = scriptsIn('.')
    const parent = basename(dirname(dir)).endsWith('.orig') ? '../..' : '..'
    const drives = (text: string): boolean =>
      text === '' || text.split(/[^\w.-]+/).includes(basename(dir)) || /\*|\$\{?\w*(?:[cC]ase|dir)/.test(text)
    const above = looksUp ? scriptsIn(parent).filter(drives) : []
    this.hasScript = own.length + above.length > 0
    this.isOpaque = own.includes('') || above.length > 0
    this.script = own.map((text) => text.replace(/^\s*#.*/gm, '').replace(/\\\r?\n/g, ' ')).join('\n')
    this.#system = ['system', 'constant', ...(region ? [`system/${region}`] : [])].flatMap((folder) =>
      host.readDirectory(`${dir}/${folder}`).map((name) => `${folder}/${name}`),
    )
  }

  /** Whether the case is only there to make a mesh, or is to get all of its fields later. */
  get hasNoFieldsYet(): boolean {
    return (
      this.layout.fieldFiles().length === 0 &&
      this.layout.ranks.count === 0 &&
      (this.hasScript || this.changesPatches)
    )
  }

  /** Whether something after blockMesh adds, removes or retypes patches. */
  get changesPatches(): boolean {
    return MESH_TOOLS.test(this.script) || this.#system.some((name) => PATCH_MAKERS.test(basename(name)))
  }

  /** Whether something after blockMesh changes the number of cells. */
  get changesCells(): boolean {
    return (
      this.changesPatches || REFINERS.test(this.script) || this.#system.some((name) => /refine/.test(name))
    )
  }

  /** Whether changeDictionary is to rewrite the boundary conditions. */
  get changesFields(): boolean {
    return this.#system.some((name) => name.includes('changeDictionaryDict'))
  }

  /** Whether a script edits a file before the solver reads it. */
  edits(file: string): boolean {
    const name = basename(file).replace(/\.(?:gz|orig)$/, '')
    // A script is there to fill in a file that is kept as an original.
    if (this.isOpaque && file.endsWith('.orig')) return true
    return this.script
      .split('\n')
      .some(
        (line) =>
          /\b(?:sed|foamDictionary|foamdict|m4)\b/.test(line) &&
          /-i|-set|-add|-merge|\bset\b|>/.test(line) &&
          line.split(/[^\w.]+/).includes(name),
      )
  }

  /** Whether a zone or set of this name may still be made. */
  makesZone(name: string): boolean {
    const makers = this.#system.filter((file) => ZONE_MAKERS.test(basename(file)))
    return (
      this.isOpaque ||
      /ToFoam|setSet|splitMeshRegions|polyMesh/.test(this.script) ||
      this.script.includes(name) ||
      makers.some((file) => /#include|\$/.test(this.#text(file)) || this.#text(file).includes(name))
    )
  }

  /** Whether a missing file may still be made: a script names it or copies in bulk, or a template of it lies there. */
  makes(file: string): boolean {
    const { host, dir, startTime } = this.layout
    const name = basename(file)
    const siblings = host.readDirectory(`${dir}/${dirname(file)}`)
    const isField = file.startsWith(`${startTime}/`)
    if (
      siblings.some((other) => other === `${name}.orig` || (this.hasScript && other.startsWith(`${name}.`)))
    )
      return true
    if (this.isOpaque || (file.startsWith('0/') && this.layout.exists(`0.orig/${file.slice(2)}`))) return true
    if (!this.hasScript) return false
    if (name.length > 3 && this.script.split('\n').some((line) => line.includes('>') && line.includes(name)))
      return true
    const copies = this.script.match(FILE_MAKERS) ?? []
    const inBulk = (line: string): boolean =>
      /[*$]|-r|\.\/\w|python|tar\b|[cC]loneCase|chemkin/.test(line) &&
      !/triSurface|geometry|\.stl|\.obj|0\.orig|polyMesh/.test(line)
    return (
      (isField && (siblings.length === 0 || FIELD_MAKERS.test(this.script))) ||
      copies.some((line) => line.split(/[^\w.]+/).includes(name) || inBulk(line))
    )
  }

  #text(name: string): string {
    const { host, dir } = this.layout
    const info = host.stat(`${dir}/${name}`)
    try {
      return info?.kind === 'file' && info.size < LONGEST
        ? decodeFile(host.readFile(`${dir}/${name}`), name, resolveLimits()).source.text
        : ''
    } catch {
      // A script that cannot be read says nothing.
      return ''
    }
  }
}
