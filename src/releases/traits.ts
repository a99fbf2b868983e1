import type { Dialect } from '../../grammar/dictionary/tree'

/** The two lines of OpenFOAM: openfoam.com and openfoam.org. */
export type Line = 'com' | 'org'

/** How a release reads dictionaries. Code asks for a trait, and never compares versions. */
export interface Traits extends Dialect {
  /** The directives that the release knows, without their `#`. */
  readonly directives: ReadonlySet<string>

  /** Integers of up to this many bits are labels; longer ones are scalars. */
  readonly integerBits: 32 | 64
  /** Magnitudes above 1e300 are errors, and those up to 1e-300 are zero. */
  readonly boundedScalars: boolean
  /** Typed readers take `- 100`, which is what `-$x` expands to. */
  readonly detachedSigns: boolean
  /** Typed readers take `3.0` for a label. */
  readonly wholeScalarsAreLabels: boolean
  /** A typed reader stops at tokens after its value, and does not ignore them. */
  readonly excessTokensStop: boolean
  /** The key that names the specie that makes up the rest of a mixture. */
  readonly defaultSpecieKey: 'inertSpecie' | 'defaultSpecie'
  /** Every solver for two phases can give each a turbulence model of its own, and not only the compressible ones. */
  readonly modelForEachPhase: boolean
  /** topoSet wants the keys of a source in `sourceInfo`. */
  readonly sourceInfoApart: boolean
  /** A term that has no scheme is looked up again without the names of its phases. */
  readonly schemesDropPhases: boolean
  /** Several primal or adjoint solvers put their names after those of their fields, without being told to. */
  readonly solversNameFields: boolean
  /** A function object that cannot be built stops the solver, and does not just get a warning. */
  readonly functionErrorsStop: boolean
  /** So does one whose type is unknown. */
  readonly unknownFunctionsStop: boolean
  /** Relaxation factors may stand directly in `relaxationFactors`, while that has neither `fields` nor `equations`. */
  readonly flatRelaxation: boolean
  /** A format or compression that is misspelt gets a warning and the default. */
  readonly formatsFallBack: boolean
  /** In a file of version 2.0, a field's value may lack `uniform`, which gets a warning. */
  readonly bareFieldValues: boolean
  /** A solver insists on `version` in the header. */
  readonly headerNeedsVersion: boolean

  /** `slash`: `$a/b` and `$!a`. `dot`: `$a.b`, `$..a` and `$:a`. `both`: dots, and `$a/b` and `$/a`. */
  readonly scoping: 'dot' | 'slash' | 'both'
  /** In `$a/b`, `a` is searched for in the enclosing dictionaries too. */
  readonly pathsSearchUpwards: boolean
  /** `$!a` starts at the top level, and `$file!a` looks in another file. */
  readonly bangScoping: boolean
  /** `${x:-d}` and `${x:+a}` work in values. */
  readonly fallbacks: boolean
  /** Text expansion is org's: names take `/` and `!`, and undefined ones are errors outside file names. */
  readonly strictTextExpansion: boolean
  /** A quoted keyword with `/` is a path to an entry. */
  readonly pathKeywords: boolean
  /** A pattern that starts with `(?!)` matches what the rest does not. */
  readonly negatedPatterns: boolean
  /** In a pattern, a `)` that closes nothing stands for itself. */
  readonly loneParentheses: boolean

  /** An entry that is given again keeps the first one's keyword, quoted or bare. */
  readonly firstKeywordStays: boolean
  /** `$d;` replaces entries that are already there. */
  readonly spliceOverrides: boolean
  /** `$d;` with no such dictionary is an error. */
  readonly spliceMustExist: boolean
  /** An entry that `#inputMode protect` drops is still expanded. */
  readonly protectExpands: boolean

  /** Conditions are written `#if (c)`, or run to the end of the line. */
  readonly conditions: 'bracketed' | 'line' | 'either'
  /** `#if` and `#ifeq` work inside values. */
  readonly conditionalsInValues: boolean
  /** `#if` takes a floating-point number. */
  readonly scalarConditions: boolean
  /** `#ifeq` treats text with pattern characters as a pattern. */
  readonly ifeqPatterns: boolean

  /** `<case>`, `<system>`, `<constant>` and `<etc>` start file names. */
  readonly folderTags: boolean
  /** An include's file name may be a bare word. */
  readonly bareIncludeNames: boolean
  /** An include's file name may be an unquoted variable. */
  readonly variableIncludeNames: boolean
  /** Site files lie in `SITE/VERSION/etc`, not in `SITE/etc/VERSION`. */
  readonly siteVersionFirst: boolean
  /** The folder below `etc` that `#includeFunc` searches. */
  readonly functionsFolder: string
  /** `#includeFunc` sets its arguments before it expands the file, which also sees the caller's variables. */
  readonly templatesSeeArguments: boolean
  /** A `<placeholder>` left in a template is an error. */
  readonly placeholderCheck: boolean
  /** The arguments that name the entry that `#includeFunc` makes. */
  readonly entryNameArguments: readonly string[]

  /** The arguments that name the entry stay in it as entries too. */
  readonly nameArgumentsStay: boolean
  /** The entry's name is built from the arguments, positional ones first, and is not the call as written. */
  readonly canonicalCallNames: boolean
  /** A missing file is looked for with `.orig` added, after `.gz`. */
  readonly origFiles: boolean

  /** `#eval` has `#eval N { }`, a trailing `;`, `vector::x` and `time()`. */
  readonly extendedEval: boolean
  /** Scalars enter expanded text with 16 decimals, so 1e-20 is lost. */
  readonly fixedNotationText: boolean
  /** In `#calc`, variables are typed lookups and not text. */
  readonly typedCalcVariables: boolean
  /** `#calc #{ #}` holds statements, not one expression. */
  readonly verbatimCalcIsStatements: boolean
  /** `#calc` results keep their type: a bool is the word `true`, and `2.0` stays a scalar. */
  readonly typedCalcResults: boolean
  /** `$<scalar>x` converts units. */
  readonly calcConvertsUnits: boolean
  /** A face's centre weighs its triangles by their area along the face's normal, not by their own. */
  readonly projectedFaceWeights: boolean
  /** foamDictionary expands macros and directives only when given `-expand`. */
  readonly toolExpandsOnRequest: boolean
  /** foamDictionary says `New entry` on `-set`, nothing on `-add`, and exits with 2 for a missing entry. */
  readonly toolReportsNewEntries: boolean
  /** Units may follow a value, and have a table apart from the names of dimensions. */
  readonly unitConversions: boolean
}

const COMMON = 'include includeIfPresent includeEtc includeFunc inputMode remove if ifeq calc codeStream'
const COM = 'sinclude sincludeEtc eval default merge overwrite warn error'

function names(...groups: (string | false)[]): ReadonlySet<string> {
  return new Set(groups.flatMap((group) => (group ? group.split(' ') : [])))
}

/** v1912 and v2506 are known exactly; a release between them gets what the later one has. */
function comTraits(version: number): Traits {
  const recent = version > 1912
  return {
    directives: names(COMMON, COM, recent && 'word message'),
    dollarEndsWord: false,
    bracedVariablesEnd: recent,
    spacedCalls: false,
    includeArguments: false,
    lenientBraces: false,
    integerBits: 32,
    boundedScalars: true,
    detachedSigns: recent,
    wholeScalarsAreLabels: recent,
    excessTokensStop: true,
    formatsFallBack: true,
    defaultSpecieKey: 'inertSpecie',
    modelForEachPhase: false,
    sourceInfoApart: false,
    schemesDropPhases: false,
    solversNameFields: version >= 2206,
    functionErrorsStop: version < 2012,
    unknownFunctionsStop: false,
    flatRelaxation: true,
    bareFieldValues: !recent,
    headerNeedsVersion: !recent,
    scoping: 'both',
    pathsSearchUpwards: false,
    bangScoping: false,
    fallbacks: recent,
    strictTextExpansion: false,
    pathKeywords: true,
    negatedPatterns: recent,
    loneParentheses: false,
    firstKeywordStays: true,
    spliceOverrides: true,
    spliceMustExist: false,
    protectExpands: false,
    conditions: 'line',
    conditionalsInValues: false,
    scalarConditions: true,
    ifeqPatterns: true,
    folderTags: true,
    bareIncludeNames: true,
    variableIncludeNames: !recent,
    siteVersionFirst: false,
    functionsFolder: 'caseDicts/postProcessing',
    templatesSeeArguments: false,
    placeholderCheck: false,
    entryNameArguments: [],
    nameArgumentsStay: true,
    canonicalCallNames: false,
    origFiles: false,
    extendedEval: recent,
    inlineExpressions: recent,
    fixedNotationText: !recent,
    typedCalcVariables: false,
    verbatimCalcIsStatements: false,
    typedCalcResults: false,
    calcConvertsUnits: false,
    projectedFaceWeights: false,
    toolExpandsOnRequest: false,
    toolReportsNewEntries: false,
    unitConversions: false,
  }
}

function orgTraits(version: number): Traits {
  return {
    directives: names(
      COMMON,
      'neg',
      version >= 8 && version < 12 && 'inputSyntax',
      version >= 11 && 'includeModel includeConstraint',
      version >= 11 && version < 14 && 'calcInclude',
      version >= 14 && 'codeBlock endCodeBlock codeDict codeInclude stream print dump exit',
    ),
    dollarEndsWord: version >= 8,
    bracedVariablesEnd: true,
    spacedCalls: version >= 8,
    includeArguments: version >= 13,
    lenientBraces: true,
    integerBits: version >= 12 ? 64 : 32,
    boundedScalars: false,
    detachedSigns: false,
    wholeScalarsAreLabels: false,
    excessTokensStop: false,
    formatsFallBack: false,
    defaultSpecieKey: version >= 9 ? 'defaultSpecie' : 'inertSpecie',
    modelForEachPhase: version >= 10,
    sourceInfoApart: version <= 9,
    schemesDropPhases: version >= 11,
    solversNameFields: false,
    functionErrorsStop: true,
    unknownFunctionsStop: version >= 10,
    flatRelaxation: version < 14,
    bareFieldValues: version < 9,
    headerNeedsVersion: version < 9,
    scoping: version >= 9 ? 'slash' : 'dot',
    pathsSearchUpwards: version >= 12,
    bangScoping: version >= 8,
    fallbacks: false,
    strictTextExpansion: true,
    pathKeywords: false,
    negatedPatterns: false,
    loneParentheses: true,
    firstKeywordStays: false,
    spliceOverrides: false,
    spliceMustExist: version >= 13,
    protectExpands: true,
    conditions: version >= 14 ? 'bracketed' : 'line',
    conditionalsInValues: version >= 14,
    scalarConditions: false,
    ifeqPatterns: false,
    folderTags: false,
    bareIncludeNames: false,
    variableIncludeNames: false,
    siteVersionFirst: true,
    functionsFolder: version >= 12 ? 'caseDicts/functions' : 'caseDicts/postProcessing',
    templatesSeeArguments: true,
    placeholderCheck: version >= 9,
    entryNameArguments: version >= 11 ? ['name', 'funcName'] : version >= 9 ? ['funcName'] : [],
    nameArgumentsStay: version < 11,
    canonicalCallNames: version >= 13,
    origFiles: true,
    extendedEval: false,
    inlineExpressions: false,
    fixedNotationText: false,
    typedCalcVariables: version >= 11,
    verbatimCalcIsStatements: version < 14,
    typedCalcResults: version >= 14,
    calcConvertsUnits: version >= 14,
    projectedFaceWeights: version >= 8,
    toolExpandsOnRequest: version >= 8,
    toolReportsNewEntries: true,
    unitConversions: version >= 12,
  }
}

/** The traits of one release. */
export function traitsOf(line: Line, version: number): Traits {
  return line === 'com' ? comTraits(version) : orgTraits(version)
}

/** For a file of unknown origin: com's rules, and what org adds without contradicting them. */
export function assumedTraits(com: Traits, org: Traits): Traits {
  return {
    ...com,
    directives: new Set([...com.directives, ...org.directives, 'inputSyntax', 'calcInclude']),
    spacedCalls: true,
    includeArguments: true,
    bangScoping: true,
    loneParentheses: true,
    conditions: 'either',
    conditionalsInValues: true,
  }
}
