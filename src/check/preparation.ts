// What is still to be done to a case before it runs, as far as its scripts and dictionaries show.
import { basename, dirname } from 'pathe'
import type { CaseLayout } from '../case/layout'
import { Catalogue } from '../catalogue/catalogue'
import type { Change } from '../catalogue/parts'
import { runsUtility, steersUtility } from '../catalogue/utilities'
import { namedEntries } from '../mesh/boundary'
import { fitsBlocksAlone } from './block-patches'
import { drivingScripts, ownScripts, textOfFile } from './scripts'

const OF_OTHER_MESHERS = /\.(?:geo|msh|unv|cas|neu|ccm|cgns|med)(?:\.gz)?$/i
const PLACEHOLDER = /^[A-Z\d]+_[A-Z\d_]+$|^[_@%<]+\w+[_@%>]$/
const CAPITALS = /^[A-Z][A-Z\d]{2,}$/
const SOLVER_NAME = /^[a-z]\w*(?<!To|para|[oO]pen|py)Foam$/
/** A solver that scripts run only to give another its first fields. */
const INITIALISER = 'potentialFoam'
const SOLVER_STARTERS = ['getApplication', 'application', 'foamRun', 'foamMultiRun']
/** A script may keep the name in a variable, and then start another. */
const NAMES_APPLICATION = /^\s*application=.*getApplication.*/gm
/** A script that handles the mesh's files itself, or makes its mesh in another way than the usual one. */
const OWN_MESH = /polyMesh|blockMesh.*-dict|-createBlockMesh/
/** The shell's ways to write a file, and those of them that may write many. */
const COPIES = /^\s*(?:\w+\s+)?(?:cp|ln|mv|m4|sed|cat|tar|gunzip|python3?|\.\/(?!All)\w+)\b/
const COPIES_MANY = /[*$]|-r|\.\/\w|python|tar\b/
const GEOMETRY_OR_ORIGINALS = /triSurface|geometry|\.stl|\.obj|\b0[._-]?or|polyMesh/

const HANDLES_SURFACES = /triSurface|geometry|\.stl|\.obj|\.eMesh|wget|curl|unzip/i
const COMMENTS = /\/\*[^]*?\*\/|\/\/.*/g

const withoutComments = (scripts: readonly string[]): string =>
  scripts.map((text) => text.replace(/^\s*#.*/gm, '').replace(/\\\r?\n/g, ' ')).join('\n')

/** Reads a case's scripts as text. Nothing in them is run. */
export class Preparation {
  /** The scripts, without their comments. */
  readonly script: string
  readonly hasScript: boolean
  /** The scripts of the folder above that drive this case, and maybe others. */
  readonly #above: string
  readonly #system: string[]
  readonly #known = new Map<Change, boolean>()

  /** A script is there, but what it does to this case cannot be told from its text. */
  readonly isOpaque: boolean

  /** With `looksUp`, the script of a folder above counts too, if it drives this case. */
  constructor(
    readonly layout: CaseLayout,
    looksUp: boolean,
  ) {
    const { host, dir, region } = layout
    const own = ownScripts(host, dir)
    const above = looksUp ? drivingScripts(host, dir) : []
    const isDriven = above.length > 0
    this.#above = withoutComments(above)
    this.hasScript = own.length > 0 || isDriven
    this.script = withoutComments(own)
    this.isOpaque = own.includes('') || isDriven || runsUtility(this.script, 'anything')
    this.#system = ['system', 'constant', ...(region ? [`system/${region}`] : [])].flatMap((folder) =>
      host.readDirectory(`${dir}/${folder}`).map((name) => `${folder}/${name}`),
    )
  }

  /** Whether the case is only there to make a mesh, or is to get all of its fields later. */
  get hasNoFieldsYet(): boolean {
    return (
      this.layout.fieldFiles().length === 0 &&
      this.layout.ranks.count === 0 &&
      (this.hasScript || this.changesPatches || this.#onlyHoldsMesh)
    )
  }

  /** A folder may be made a case just so that a utility can write a mesh to it, or take one from it. */
  get #onlyHoldsMesh(): boolean {
    return (
      this.layout.boundaryFile !== undefined &&
      !this.#system.some((name) => /\/fvS(?:chemes|olution)/.test(name))
    )
  }

  /** Whether something after blockMesh adds, removes or retypes patches. */
  get changesPatches(): boolean {
    return OWN_MESH.test(this.script) || this.#changes('patches') || this.#awaitsConversion
  }

  /** Whether something after blockMesh changes the number of cells. */
  get changesCells(): boolean {
    return this.changesPatches || this.#changes('cells')
  }

  /** Whether the mesh may end up elsewhere than blockMesh puts it, or than it is now. */
  get movesPoints(): boolean {
    return this.isOpaque || OWN_MESH.test(this.script) || this.#changes('points') || this.#awaitsConversion
  }

  /** Whether something gives fields other values than their files have now. */
  get setsValues(): boolean {
    return this.isOpaque || this.#changes('values') || this.#changes('fields') || this.changesFields
  }

  /** The same for one field, which a dictionary that sets values would have to name. */
  setsValuesOf(field: string): boolean {
    const setters = this.#steering('values')
    return setters.length > 0 && !this.isOpaque
      ? setters.some(
          (file) =>
            /#include|\$/.test(this.#text(file)) ||
            this.#text(file).includes(field) ||
            !file.includes('setFields'),
        )
      : this.setsValues
  }

  /** Whether something other than snappyHexMesh may take a patch of blockMesh away, or change its type. */
  get retypesPatches(): boolean {
    return this.isOpaque || OWN_MESH.test(this.script) || this.#changes('patchTypes')
  }

  /** Whether a script works on surfaces, so that those of the case may not be what a mesher will see. */
  get changesSurfaces(): boolean {
    return this.isOpaque || runsUtility(this.script, 'surfaces')
  }

  /** Whether changeDictionary is to rewrite the boundary conditions. */
  get changesFields(): boolean {
    return this.#steering('conditions').length > 0
  }

  /** Whether a script makes the mesh anew, so that the one that is there is not what the solver will see. */
  get remakesMesh(): boolean {
    return runsUtility(this.script, 'mesh')
  }

  /** Whether the case shows that a utility, whose dictionary it has, is not going to run. */
  passesOver(dictionary: string): boolean {
    const { layout, script } = this
    const name = basename(dictionary).replace(/Dict.*/, '')
    // Most cases have this dictionary and run in serial all the same, and most releases pass over a region's.
    if (name === 'decomposePar')
      return dirname(dictionary) !== 'system' || (this.hasScript && !script.includes(name))
    if (script.includes(name) || this.#above.includes(name)) return false
    // Each line has its own utility for features, and a case with the dictionaries of both runs one.
    if (
      steersUtility(basename(dictionary), 'features') &&
      new Set(this.#steering('features').map((own) => own.replace(/Dict.*/, ''))).size > 1
    )
      return true
    if (!this.hasScript && /^(?:snappyHexMesh|surfaceFeature)/.test(name) && fitsBlocksAlone(layout))
      return true
    const startsSolver = this.#startsSolver || this.otherSolver !== undefined
    if (!steersUtility(basename(dictionary), 'mesh'))
      return startsSolver || (this.hasScript && this.hasNoFieldsYet)
    if (layout.boundaryFile === undefined) return startsSolver && this.remakesMesh
    return (
      startsSolver || layout.hasResults || (name === 'blockMesh' && this.#isMeshFromElsewhere(dictionary))
    )
  }

  /** Whether the mesh was made after a faulty blockMeshDict was last changed, or has no patch that this names. */
  #isMeshFromElsewhere(blockMeshDict: string): boolean {
    const { host, dir, boundaryFile, peek } = this.layout
    const [meshed, edited] = [boundaryFile, blockMeshDict].map(
      (name) => host.stat(`${dir}/${name}`)?.modified,
    )
    const words = new Set(this.#text(blockMeshDict).split(/[\s(){};]+/))
    const patches = namedEntries(peek(boundaryFile!)!.entries)
    return meshed! > edited! || !patches.some(({ keyword }) => words.has(keyword))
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
          line.split(/[^\w.]+/).includes(name) &&
          (/\b(?:sed|m4)\b/.test(line) || runsUtility(line, 'entries')) &&
          /-i|-set|-add|-merge|\bset\b|>/.test(line),
      )
  }

  /**
   * Whether a word looks like a placeholder, such as `SED_SPEED` or `@nu@`, and there is a script to fill it in. Where
   * a number belongs, any word in capitals does.
   */
  fillsIn(word: string, code: string): boolean {
    return this.hasScript && (PLACEHOLDER.test(word) || (code === 'wrong-type' && CAPITALS.test(word)))
  }

  /**
   * The program that is to run in the place of controlDict's application: another solver that a script starts, or
   * one whose source lies beside the case.
   */
  get otherSolver(): string | undefined {
    if (this.#startsSolver) return undefined
    const stock = Catalogue.everything(this.layout.release)
    const own = ['.', '..'].flatMap(
      (folder) => /^EXE *=.*\/(\w+)/m.exec(this.#text(`${folder}/Make/files`))?.[1] ?? [],
    )
    const isSolver = (word: string): boolean =>
      own.includes(word) ||
      (SOLVER_NAME.test(word) && word !== INITIALISER && stock.get('application', word)?.kind !== 'utility')
    return this.hasScript ? this.script.split(/\W+/).find(isSolver) : own[0]
  }

  /** Where controlDict names a module: the solver that a script starts all the same, if that is none of foamRun's. */
  get solverBesideModule(): string | undefined {
    const { release, solver, application } = this.layout
    const catalogue = new Catalogue(release)
    const isModule = catalogue.get('solverModule', solver!) !== undefined
    if (!this.hasScript || /\bfoam(?:Multi)?Run\b/.test(this.script)) return undefined
    const started = this.#startsSolver ? application : this.otherSolver
    const isOwnProgram =
      catalogue.get('application', started ?? '')?.kind === 'solver' && !SOLVER_STARTERS.includes(started!)
    return isOwnProgram || (!isModule && !this.#startsSolver) ? started : undefined
  }

  get #startsSolver(): boolean {
    const words = this.script.replace(NAMES_APPLICATION, '').split(/\W+/)
    return [...SOLVER_STARTERS, this.layout.application].some((own) => words.includes(own!))
  }

  /** Whether a zone or set of this name may still be made, other than by the dictionary `except`. */
  makesZone(name: string, except?: string): boolean {
    const makers = this.#steering('zones').filter((file) => file !== except)
    return (
      this.isOpaque ||
      this.script.includes('polyMesh') ||
      this.#changes('anyZone') ||
      this.script.includes(name) ||
      makers.some((file) => /#include|\$/.test(this.#text(file)) || this.#text(file).includes(name))
    )
  }

  /** Whether a surface, or a file of its features, may still be fetched or made. */
  makesSurface(name: string): boolean {
    const stem = basename(name).replace(/\.\w+$/, '')
    const isOfFeatures = /\.(?:eMesh|extendedFeatureEdgeMesh)$/.test(name)
    const extracts = (file: string): boolean =>
      /#include|\$|\*/.test(this.#text(file).replace(COMMENTS, '')) || this.#text(file).includes(`${stem}.`)
    return (
      this.changesSurfaces ||
      HANDLES_SURFACES.test(this.script) ||
      this.makes(name) ||
      (isOfFeatures && this.#steering('features').some(extracts))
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
    const isAmongOriginals = (folder: string): boolean =>
      this.layout.exists(folder + file.slice(file.indexOf('/')))
    const isOfStart = file.startsWith('0/') || file.startsWith(`${this.layout.originals}/`)
    if (this.isOpaque || (isOfStart && this.layout.allOriginals.some(isAmongOriginals))) return true
    if (!this.hasScript) return false
    if (name.length > 3 && this.script.split('\n').some((line) => line.includes('>') && line.includes(name)))
      return true
    const copies = this.script
      .split('\n')
      .filter((line) => COPIES.test(line) || runsUtility(line, 'files') || runsUtility(line, 'anyFile'))
    const inBulk = (line: string): boolean =>
      (COPIES_MANY.test(line) || runsUtility(line, 'anyFile')) && !GEOMETRY_OR_ORIGINALS.test(line)
    return (
      (isField && (siblings.length === 0 || this.#changes('fields'))) ||
      copies.some((line) => line.split(/[^\w.]+/).includes(name) || inBulk(line))
    )
  }

  /** There is no mesh yet, but the file of another mesher is there. */
  get #awaitsConversion(): boolean {
    const { host, dir, boundaryFile } = this.layout
    return boundaryFile === undefined && host.readDirectory(dir).some((name) => OF_OTHER_MESHERS.test(name))
  }

  /** The dictionaries of the case that steer a utility that makes a change. */
  #steering(change: Change): string[] {
    return this.#system.filter((name) => steersUtility(basename(name), change))
  }

  #changes(change: Change): boolean {
    if (!this.#known.has(change))
      this.#known.set(
        change,
        runsUtility(`${this.script}\n${this.#above}`, change) || this.#steering(change).length > 0,
      )
    return this.#known.get(change)!
  }

  #text(name: string): string {
    return textOfFile(this.layout.host, `${this.layout.dir}/${name}`)
  }
}
