// The published types, as a user's compiler sees them.
import path from 'node:path'
import ts from 'typescript'
import { expect, test } from 'vitest'
import { ROOT } from '../support/foamdict'
import { FUNCTIONS, OPTIONS } from './samples'

const SAMPLES = Object.entries({ options: OPTIONS, functions: FUNCTIONS }).flatMap(([view, samples]) =>
  samples.map(([, value]) => `c.${view}.set('a', ${JSON.stringify(value)})`),
)
const RIGHT = [
  "import '../solvers/typed-cases'",
  "c.schemes.set('divSchemes', 'div(phi,U)', 'bounded Gauss linearUpwind grad(U)')",
  "const old = c.options.get('a'); if (old?.type === 'meanVelocityForce') c.options.set('a', { ...old, Ubar: [2, 0, 0] })",
  "const inlet = c.field('U').condition('inlet'); if (inlet?.type === 'fixedValue') c.field('U').setCondition('inlet', { ...inlet, value: [2, 0, 0] })",
  "c.options.set('a', { type: 'meanVelocityForce', Ubar: [1, 0, 0] })",
  "c.options.set('a', { unchecked: { type: 'mine' } })",
  "c.options.set('a', { type: 'canopyDrag', Cd: 1 })",
  "c.field('U').setCondition('inlet', { type: 'fixedValue', value: ([, y]) => [y, 0, 0] })",
  "c.schemes.set('divSchemes', 'div(phi,U)', { type: 'Gauss', interpolation: { type: 'linearUpwind', gradient: 'grad(U)' } })",
  "c.turbulence.set({ simulationType: 'LES', model: 'Smagorinsky', delta: 'cubeRootVol' })",
]
const WRONG = [
  "c.options.set('a', { type: 'meanVelocityForc', Ubar: [1, 0, 0] })",
  "c.options.set('a', { type: 'meanVelocityForce' })",
  "c.options.set('a', { type: 'meanVelocityForce', Ubar: 1 })",
  "c.options.set('a', { type: 'canopyDrag' })",
  "c.options.set('a', { type: 'explicitPorositySource', porosity: { type: 'DarcyForchheimer', d: [1, 1, 1] } })",
  "c.functions.set('a', { type: 'probes', fields: ['p'] })",
  "c.functions.set('a', { type: 'volFieldValue', fields: ['p'], operation: 'mean' })",
  "c.field('U').setCondition('inlet', { type: 'fixedValue', value: 1 })",
  "c.field('p').setCondition('inlet', { type: 'fixdValue', value: 1 })",
  "c.field('p').setCondition('outlet', { type: 'inletOutlet' })",
  "c.schemes.set('divSchemes', 'div(phi,U)', { type: 'Gauss', interpolation: 'limitedLinear' })",
  "c.schemes.set('ddtSchemes', 'default', 'upwind')",
  "c.solution.setSolver('p', { solver: 'PCG' })",
  "c.turbulence.set({ simulationType: 'RAS', model: 'Smagorinsky' })",
  "c.control.set({ writeFormat: 'text' })",
  "c.view('blockMeshDic')",
  "c.view('g').set({ value: 9.81 })",
  "c.view('dynamicMeshDict').set({ motionSolver: 'solidBody', solidBodyMotionFunction: 'spinning' })",
  "c.field('U').setCondition('inlet', { type: 'fixedValu', value: [1, 0, 0] })",
]

test('right set-ups compile, the samples among them, and wrong ones do not', () => {
  const file = path.join(ROOT, 'test/case/user.ts')
  const prelude =
    "import { openCase } from 'foamdict/case'; declare module 'foamdict/case' { interface OptionTypes { canopyDrag: { Cd: number } } } const c = openCase('.')"
  const lines = [prelude, ...SAMPLES, ...RIGHT, ...WRONG]
  const options = {
    strict: true,
    noEmit: true,
    skipLibCheck: true,
    target: ts.ScriptTarget.ES2023,
    module: ts.ModuleKind.ESNext,
    moduleResolution: ts.ModuleResolutionKind.Bundler,
  }
  const host = ts.createCompilerHost(options)
  const { readFile } = host
  host.readFile = (name) => (name === file ? lines.join('\n') : readFile(name))
  const program = ts.createProgram([file], options, host)
  const diagnostics = ts.getPreEmitDiagnostics(program)
  const refused = diagnostics.map(({ file: source, start, messageText }) =>
    source.fileName === file
      ? lines[source.getLineAndCharacterOfPosition(start).line]
      : `${source.text.slice(start, start + 60)}: ${ts.flattenDiagnosticMessageText(messageText, ' ')}`,
  )
  expect([...new Set(refused)]).toEqual(WRONG)
  expect(ts.flattenDiagnosticMessageText(diagnostics.at(-1).messageText, ' ')).toMatch(
    /Did you mean '"fixedValue"'\?$/,
  )
})
