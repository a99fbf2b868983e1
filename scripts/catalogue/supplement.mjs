// What the extracted facts lack: nested parts, and families that are not selected through a table of types.

/**
 * Keys from a short notation: `name:type`, with `!` after the name for a required key and `=a|b` for its
 * options. `more` adds to a key, and `keys` in it may be in the notation too.
 */
function keys(notation, more = {}) {
  const one = (text) => {
    const [, name, required, type, options] = /^([\w-]+)(!?):([^=]+)(?:=(.*))?$/.exec(text)
    const extra = {
      ...more[name],
      ...(typeof more[name]?.keys === 'string' && { keys: keys(more[name].keys) }),
    }
    return [
      name,
      { type, required: required === '!', ...(options && { options: options.split('|') }), ...extra },
    ]
  }
  return Object.fromEntries(notation.trim().split(/\s+/).filter(Boolean).map(one))
}

const inCoeffs = (own) =>
  Object.fromEntries(Object.entries(own).map(([name, key]) => [name, { ...key, in: 'coeffs' }]))
const family = (types, lib) =>
  Object.entries(types).map(([name, notation]) => ({ name, lib, keys: keys(notation) }))

const AXES = 'e1:vector e2:vector e3:vector axis:vector direction:vector'
const ROTATION = { keys: `type:word ${AXES} angle:scalar angles:vector degrees:bool`, open: true }
const COORDINATE_SYSTEM = keys(
  `type:word name:word origin:vector ${AXES} rotation:dictOrWord coordinateRotation:dict`,
  { rotation: ROTATION, coordinateRotation: ROTATION },
)
const SELECTIONS = {
  selectionMode: 'points|cellSet|cellZone|all',
  volumeMode: 'absolute|specific',
  thermoMode: 'thermo|lookup',
  geometryMode: 'auto|specified',
  inletFlowType: 'fixed|surfaceNormal|local',
}

const RUN_TIME_CONDITIONS = {
  average:
    'functionObject!:word fields!:list<word> tolerance!:scalar window:scalar windowType:enum=none|approximate|exact nIterStartUp:label resetOnRestart:bool',
  equationInitialResidual: 'fields!:list<wordRe> value!:scalar mode!:enum=minimum|maximum timeStart:scalar',
  equationMaxIter: 'fields!:list<word> threshold!:label startIter:label',
  maxDuration: 'duration!:scalar restartOnRestart:bool',
  minMax: 'functionObject!:word fields!:list<word> value!:scalar mode!:enum=minimum|maximum',
  minTimeStep: 'minValue!:scalar',
  none: '',
}

function controlDict(line, version) {
  const isCom = line === 'com'
  const writeControls = isCom
    ? 'none|timeStep|runTime|adjustable|adjustableRunTime|clockTime|cpuTime'
    : 'timeStep|runTime|adjustableRunTime|clockTime|cpuTime'
  return keys(`
    application:word ${!isCom && version > 10 ? 'solver:word regionSolvers:dictOf<word>' : ''} libs:list<fileName>
    startFrom:enum=firstTime|startTime|latestTime startTime:scalar stopAt:enum=endTime|noWriteNow|writeNow|nextWrite endTime:scalar
    deltaT!:scalar writeControl:enum=${writeControls} writeInterval:scalar purgeWrite:label writeFormat:enum=ascii|binary
    writePrecision:label writeCompression:enumOrBool=compressed|uncompressed timeFormat:enum=general|fixed|scientific
    timePrecision:label graphFormat:word runTimeModifiable:bool adjustTimeStep:bool
    maxCo:Function1<scalar> maxAlphaCo:Function1<scalar> maxDeltaT:Function1<scalar> maxDi:scalar`)
}

function algorithms() {
  const common =
    'nNonOrthogonalCorrectors:label momentumPredictor:bool transonic:bool pRefCell:label pRefPoint:vector pRefValue:scalar'
  const own = {
    SIMPLE: 'consistent:bool residualControl:dictOf<scalar>',
    PISO: 'nCorrectors:label',
    PIMPLE:
      'nOuterCorrectors:label nCorrectors:label consistent:bool correctPhi:bool turbOnFinalIterOnly:bool residualControl:dictOf<any> outerCorrectorResidualControl:dictOf<any>',
  }
  return Object.entries(own).map(([name, notation]) => ({
    name,
    open: true,
    keys: keys(`${common} ${notation}`),
  }))
}

/** The keys of a porosity lie in one sub-dictionary, beside the model's own `type`. */
function unwrapPorosity(entry) {
  const [name, wrapper] =
    Object.entries(entry.keys ?? {}).find(([, key]) => key.keys?.type?.type === 'porosityModel') ?? []
  if (!wrapper && !/Porosity/.test(entry.name)) return
  const own = { ...(wrapper?.keys ?? entry.keys) }
  delete own.type
  entry.coeffs = { names: wrapper ? [name, ...(wrapper.aliases ?? [])] : entry.coeffs.names, inline: false }
  entry.keys = inCoeffs({
    ...own,
    cellZone: own.cellZone ?? { type: 'zone', required: false },
    ...keys('porosity!:porosityModel'),
  })
}

/** Gives the keys that match their type and nested keys, wherever they are. */
function refine(entries, names, changes) {
  for (const entry of entries.filter(({ name }) => names.test(name))) {
    for (const [name, change] of Object.entries(changes)) {
      const own = entry.keys?.[name]
      if (own)
        entry.keys[name] = { ...own, keys: undefined, open: undefined, ...change, required: own.required }
    }
  }
}

function supplementOptions(options) {
  options.filter(({ name }) => /[pP]orosity(Source|Force)$/.test(name)).forEach(unwrapPorosity)
  for (const [name, values] of Object.entries(SELECTIONS)) {
    const vague = options.filter((entry) => ['any', 'word'].includes(entry.keys?.[name]?.type))
    refine(vague, /./, { [name]: { type: 'enum', options: values.split('|') } })
  }
  refine(
    options,
    /emiImplicitSource$/,
    keys('sources:dictOf injectionRateSuSp:dictOf<tuple<Value,scalar>>', {
      sources: { keys: 'explicit:Function1<Value> implicit:Function1<scalar>' },
    }),
  )
  refine(options, /ixedValue/, keys('fieldValues:dictOf<Function1<Value>>'))
  refine(
    options,
    /^rotorDisk$/,
    keys('profiles:dictOf', {
      profiles: {
        keys: 'type!:enum=lookup|series data:list<vector> file:fileName CdCoeffs:list<scalar> ClCoeffs:list<scalar>',
      },
    }),
  )
  for (const { keys: own } of options.filter(({ name }) => name === 'rotorDisk')) {
    // The keys of a trim model stand either beside it or in its own sub-dictionary.
    for (const [name, key] of Object.entries(own)) {
      const model = key.when?.trimModel?.[0]
      if (!model) continue
      const home = own[model] ?? own[`${model}Coeffs`]
      Object.assign(home, {
        open: true,
        keys: { ...home.keys, [name]: { ...key, in: undefined, when: undefined } },
      })
      delete key.when
    }
  }
  refine(options, /^(damping|forcing)$/, keys('origin:vector direction:vector'))
  refine(options, /^actuationDiskSource$/, keys('upstreamPoint:vector'))
  for (const coded of options.filter(({ name }) => name === 'coded')) {
    const own = Object.entries(coded.keys).filter(([, key]) => key.type === 'code')
    Object.assign(coded, {
      open: true,
      keys: {
        ...Object.fromEntries(own),
        ...keys('field:word codeInclude:code selectionMode:word cellZone:zone'),
      },
    })
  }
}

function supplementFunctions(functions, line) {
  const required = line === 'com' ? '!' : ''
  const averaged = `mean${required}:bool prime2Mean${required}:bool base${required}:enum=iteration|time window:scalar windowName:word windowType:enum=none|approximate|exact allowRestart:bool`
  refine(functions, /^fieldAverage$/, keys('fields:namedList', { fields: { keys: averaged } }))
  refine(functions, /^runTimeControl$/, keys('conditions:dictOf<runTimeCondition>'))
  refine(
    functions,
    /^multiFieldValue$/,
    keys('functions:dictOf<functionObject>', { functions: { partial: true } }),
  )
  refine(functions, /^multiRegion$/, keys('function:functionObject'))
  refine(functions, /^(scalar|energy)Transport$/, keys('fvOptions:dictOf<fvOption>'))
  refine(functions, /^stream[lL]ine/, keys('seedSampleSet:sampledSet'))
  refine(
    functions,
    /^surfaceFieldValue$/,
    keys('sampledSurfaceDict:sampledSurface sampledSurface:sampledSurface'),
  )
  refine(functions, /^exprField$/, keys('dimensions:dimensions'))
  for (const entry of functions.filter(({ name }) => name === 'forceCoeffs' && line === 'com')) {
    entry.keys.pitchAxis = { type: 'vector', required: false }
  }
}

/** Where the tutorials of a release show the extracted facts to be too strict. */
function relax(release, families) {
  const all = Object.values(families).flat()
  const optional = (names, key) =>
    all
      .filter(({ name }) => names.test(name))
      .forEach(({ keys: own }) => own?.[key] && (own[key].required = 'conditional'))
  optional(/alphatWallBoiling/, 'relax')
  refine(families.Function1.concat(families.PatchFunction1 ?? []), /./, keys('name:word'))
  for (const entry of families.patchField) {
    const either = Object.keys(entry.keys ?? {}).filter(
      (name) => entry.keys[name].keys?.type?.type === 'fieldFunction',
    )
    refine([entry], /./, keys(either.map((name) => `${name}:fieldOrFunction`).join(' ')))
  }
  if (release === 'com-2506')
    for (const { coeffs } of families.decompositionMethod) if (coeffs) coeffs.inline = true
  optional(/^(constant|Newtonian|viscosityModel)$/, 'viscosityModel')
  for (const { keys: own } of families.decompositionMethod)
    if (own?.numberOfSubdomains) delete own.numberOfSubdomains.in
  for (const entry of families.functionObject) if (entry.keys?.regionType) delete entry.oneOf
  for (const { args } of families.interpolationScheme.filter(({ name }) => name === 'cubic')) args.length = 0
}

/** Adds to the families of one release, in place. */
export function supplement(release, families) {
  const [line, version] = release.split('-')
  supplementOptions(['fvOption', 'fvModel', 'fvConstraint'].flatMap((name) => families[name] ?? []))
  supplementFunctions(families.functionObject, line)
  relax(release, families)
  // Only the values of a boundary condition start with `uniform`; elsewhere a field is a plain list.
  for (const name of ['fvOption', 'fvModel', 'sampledSet', 'sampledSurface']) {
    const all = (families[name] ?? []).flatMap((entry) => Object.values(entry.keys ?? {}))
    for (const key of all) key.type = key.type.replace(/^field</, 'list<')
  }
  refine(families.linearSolver, /^GAMG$/, keys('coarsestLevelCorr:linearSolver'))
  refine(
    Object.values(families).flat(),
    /./,
    keys('coordinateSystem:dictOrWord', { coordinateSystem: { keys: COORDINATE_SYSTEM, open: true } }),
  )
  // A constant or a polynomial is usually given in the stream form, which the extracted facts do not cover.
  refine(families.Function1, /^polynomial$/, keys('coeffs:list<any>'))

  families.controlDict = [{ name: 'controlDict', open: true, keys: controlDict(line, Number(version)) }]
  families.algorithm = algorithms()
  if (line !== 'com') return
  const common = 'type!:word groupID:label active:bool log:bool'
  families.runTimeCondition = family(
    Object.fromEntries(Object.entries(RUN_TIME_CONDITIONS).map(([name, own]) => [name, `${common} ${own}`])),
  )
  const search =
    'method!:word searchBox:box searchBoxDivisions:any voxelSize:scalar holeLayers:label useLayer:label'
  families.oversetInterpolation = family(
    {
      cellVolumeWeight: search,
      inverseDistance: search,
      trackingInverseDistance: search,
      leastSquares: search,
    },
    'overset',
  )
  if (version === '1912') return
  const aspect = 'type!:word minAspect!:scalar maxAspect!:scalar'
  families.geometryScheme = family({
    basic: 'type!:word',
    stabilised: 'type!:word',
    parallel: 'type!:word geometry:dict',
    solidBody: 'type!:word partialUpdate:bool cacheMotion:bool',
    highAspectRatio: aspect,
    averageNeighbour: `${aspect} nIters:label relax!:scalar minRatio:scalar`,
  })
}
