// The commands and views whose growth is measured.
export const range = (count, make) => Array.from({ length: count }, (_, i) => make(i))
const blending = ['--field', 'U', '--schemes', 'linear', 'upwind', '--factor', 'pos().x() < 2.5 ? 1 : 0']

/** Arguments, given the file and the path that are longest along the axis. They are run in the case. */
export const COMMANDS = {
  check: () => ['check'],
  info: () => ['info'],
  eval: ({ file }) => ['eval', file],
  get: ({ file, path }) => ['get', file, path],
  explain: ({ file, path }) => ['explain', file, path],
  diff: () => ['diff', '.', '.'],
  'from-json': ({ json }) => ['from-json', json],
  fmt: () => ['fmt', '.'],
  set: ({ file, path }) => ['set', file, path, 'slip'],
  rename: ({ file, path }) => ['rename', file, path, 'kind'],
  remove: ({ file, path }) => ['remove', file, path],
  '-entry -set': ({ file, path }) => [file, '-entry', path, '-set', 'slip'],
  convert: () => ['convert', '.', '--format', 'binary'],
  blend: () => ['blend', ...blending],
  recover: () => ['recover'],
}

/** What the commands work on. */
export const TARGETS = {
  patches: { file: '0/U', path: 'boundaryField/wall7/type' },
  'decomposed patches': { file: '0/U', path: 'boundaryField/wall7/type' },
  functions: { file: 'system/controlDict', path: 'functions/probe7/type' },
  times: { file: '7/U', path: 'boundaryField/walls/type' },
}

const eachWall = (n, rest) => range(n, (i) => `boundaryField/wall${i}${rest}`)

/** Commands that make as many edits as the axis counts. */
export const COMMANDS_FOR_EACH = {
  patches: {
    'set, each': (n) => ['set', '0/U', ...eachWall(n, '/type=slip')],
    'set --dry-run, each': (n) => ['set', '0/U', ...eachWall(n, '/type=slip'), '--dry-run'],
    'set in polyMesh/boundary, each': (n) => [
      'set',
      'constant/polyMesh/boundary',
      ...range(n, (i) => `wall${i}/type=patch`),
    ],
    'remove, each': (n) => ['remove', '0/U', ...eachWall(n, '')],
  },
  'decomposed patches': {
    'set --parallel, each': (n) => ['set', '0/U', ...eachWall(n, '/type=slip'), '--parallel'],
  },
  functions: {
    'set, each': (n) => ['set', 'system/controlDict', ...range(n, (i) => `functions/probe${i}/enabled=no`)],
  },
  edits: {
    'set, new keys': (n) => ['set', 'system/controlDict', ...range(n, (i) => `key${i}=${i}`)],
    '-set, new keys': (n) => ['system/controlDict', '-set', range(n, (i) => `key${i}=${i}`).join(',')],
  },
}

const fixed = (value) => ({ type: 'fixedValue', value })
const probes = (field) => ({ type: 'probes', fields: [field], probeLocations: [[1, 0, 0.05]] })
const limit = (max) => ({ type: 'limitVelocity', max })
const definition = (c) => ({
  dimensions: [0, 0, 0, 1],
  internal: 300,
  boundary: Object.fromEntries(
    c.patches.filter(({ type }) => type !== 'empty').map(({ name }) => [name, fixed(310)]),
  ),
})

/** Every view and writer of a case `c`, once. Whatever one stages is then shown and saved. */
export const VIEWS = {
  'the parts of a case': (c) => [
    c.application,
    c.solver,
    c.regions,
    c.times,
    c.startTime,
    c.fields,
    c.zones,
    c.decomposition,
  ],
  patches: (c) => c.patches,
  files: (c) => c.files(),
  mesh: (c) => c.mesh().cellCentres(),
  'a field': (c) => [
    c.field('U').type,
    c.field('U').dimensions,
    c.field('U').internal(),
    c.field('U').condition('inlet'),
  ],
  'control, schemes, solution': (c) => {
    c.control.set({ ...c.control.get(), functions: undefined, deltaT: 2 })
    c.schemes.set('gradSchemes', 'grad(k)', c.schemes.get('gradSchemes', c.schemes.terms('gradSchemes')[0]))
    c.solution.setSolver('T', c.solution.solver(c.solution.solverNames()[0]))
    c.solution.setAlgorithm('SIMPLE', { consistent: false }).setRelaxation({ fields: { p: 0.25 } })
  },
  'functions, options': (c) => [
    c.functions.set('new', probes('U')).names(),
    c.functions.calls(),
    c.options.set('cap', limit(9)).names(),
  ],
  setWallFunctions: (c) => c.turbulence.setWallFunctions(),
  'another model': (c) =>
    c.turbulence.set({ simulationType: 'RAS', model: 'SpalartAllmaras' }).setWallFunctions({ nuTilda: 1e-4 }),
  setField: (c) => c.setField('T', definition(c)),
  setInternal: (c) =>
    c
      .field('k')
      .setInternal(([x]) => 1 + x)
      .setDimensions([0, 2, -2]),
  clone: (c) => c.clone(`${c.dir}-clone`),
}

/** What an editor asks of the language service about the target file, and about the place of the target's path. */
export const REQUESTS = {
  'lsp, opening a file': (service, uri) =>
    ['diagnostics', 'symbols', 'foldingRanges', 'semanticTokens', 'inlayHints', 'documentLinks'].map((name) =>
      service[name](uri),
    ),
  'lsp, at a place': (service, uri, start) => [
    ...['completion', 'hover', 'definition', 'references'].map((name) => service[name](uri, start)),
    service.codeActions(uri, { start, end: start }),
  ],
  'lsp, format and rename': (service, uri, start) => [
    service.format(uri),
    service.prepareRename(uri, start) && service.rename(uri, start, 'renamed'),
  ],
}

/** Calls something with each index up to the count. */
const each = (action) => (c, n) => range(n, (i) => action(c, i, n))
const CONDITIONS = {
  'condition, each': each((c, i) => c.field('k').condition(`wall${i}`)),
  'setCondition, each': each((c, i) => c.field('U').setCondition(`wall${i}`, fixed([i, 0, 0]))),
  'setCondition by position, each': each((c, i) =>
    c.field('p').setCondition(
      `wall${i}`,
      fixed(([x]) => x),
    ),
  ),
  'removeCondition, each': each((c, i) => c.field('U').removeCondition(`wall${i}`)),
}

/** Views and writers that are called as often as the axis counts. */
export const VIEWS_FOR_EACH = {
  patches: {
    ...CONDITIONS,
    'condition and setCondition, each': each((c, i) =>
      c.field('k').setCondition(`wall${i}`, { ...c.field('k').condition(`wall${i}`), value: i }),
    ),
    'Document.set, each': each((c, i) => c.document('0/U').set(`boundaryField/wall${i}/type`, 'slip')),
    'Document.rename, each': each((c, i) => c.document('0/U').rename(`boundaryField/wall${i}`, `part${i}`)),
    'Document.set, all in one object': (c, n) =>
      c
        .document('processing')
        .set('walls', Object.fromEntries(range(n, (i) => [`wall${i}`, { level: 1 }])))
        .set('walls', Object.fromEntries(range(n, (i) => [`wall${i}`, { level: 2 }]))),
  },
  'decomposed patches': CONDITIONS,
  functions: {
    'functions.get, each': each((c, i) => c.functions.get(`probe${i}`)),
    'functions.set, each': each((c, i) => c.functions.set(`probe${i}`, probes('U'))),
    'functions.remove, each': each((c, i) => c.functions.remove(`probe${i}`)),
  },
  times: {
    'condition, each': each((c, i) => c.field('U', `${i + 1}`).condition('inlet')),
    'setCondition, each': each((c, i) => c.field('U', `${i + 1}`).setCondition('inlet', fixed([2, 0, 0]))),
  },
  edits: {
    'Document.set, new keys': each((c, i) => c.document('system/parameters').set(`key${i}`, i)),
    'Document.set, one key': each((c, i) => c.document('system/controlDict').set('endTime', i)),
    'setCondition, one patch': each((c, i) => c.field('U').setCondition('inlet', fixed([i, 0, 0]))),
    'functions.set, new': each((c, i) => c.functions.set(`probe${i}`, probes('U'))),
    'functions.include, new': each((c, i) => c.functions.include('template', { fields: [`f${i}`] })),
    'options.set, new': each((c, i) => c.options.set(`cap${i}`, limit(i + 1))),
    'schemes.set, new': each((c, i) => c.schemes.set('gradSchemes', `grad(f${i})`, 'leastSquares')),
    'setSolver, new': each((c, i) => c.solution.setSolver(`f${i}`, { solver: 'PCG', preconditioner: 'DIC' })),
  },
}

/** What is measured again in a decomposed case: the main things that go another way there. */
export const ON_RANKS = [
  'foamdict check',
  'foamdict info',
  'foamdict blend',
  'foamdict set --parallel, each',
  'setWallFunctions',
  'setField',
  'setCondition, each',
]
