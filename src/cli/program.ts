// The commands and their options. Each command's code is loaded only when it runs.
import { Command, CommanderError, Option } from 'commander'
import { version } from '../../package.json'
import { findFile } from '../host/files'
import { nodeHost } from '../host/node'
import { TOOL_FLAGS } from './compat/flags'
import { usesColour, write } from './terminal'

type Module = { run: (...args: never[]) => unknown }

/** Stands before an argument such as `-$x` or `-1e-3`, which is a value and no option. */
const NOT_AN_OPTION = '\0'

const PARALLEL = ['--parallel', "change every rank's copy of the file too, in a decomposed case"] as const

const collect = (value: string, earlier: string[] = []): string[] => [...earlier, value]

function unmarked(value: unknown): unknown {
  if (typeof value === 'string') return value.replace(NOT_AN_OPTION, '')
  if (Array.isArray(value)) return value.map(unmarked)
  return typeof value === 'object' && value
    ? Object.fromEntries(Object.entries(value).map(([key, own]) => [key, unmarked(own)]))
    : value
}

function withReading(command: Command, hasCase: boolean = true): Command {
  command
    .optionsGroup('Reading:')
    .option(
      '--release <release>',
      'com, org, com-2312, org-10 and so on (default: from foamdict.json, or detected)',
    )
  if (hasCase)
    command.option('--case <dir>', 'the case, for $FOAM_CASE (default: the nearest folder with system/)')
  return command
    .option('--env <name=value>', 'set an environment variable; repeatable', collect)
    .option('--etc <dir>', 'an etc folder for #includeEtc and #includeFunc; repeatable', collect)
    .option('--include-root <dir>', 'allow includes only below this folder; repeatable', collect)
    .option(
      '--limit <name=number>',
      'change depth, includeDepth, values or inflatedBytes; repeatable',
      collect,
    )
    .optionsGroup('Options:')
}

function createProgram(): Command {
  const program = new Command('foamdict')
    .description('Evaluate, edit and check OpenFOAM cases, with no OpenFOAM installed.')
    .version(version, '-V, --version')
    .exitOverride()
    .configureOutput({
      writeOut: write,
      writeErr: (text) => write(text, 2),
      getOutHasColors: () => usesColour(1),
      getErrHasColors: () => usesColour(2),
    })
    .addHelpText(
      'after',
      "\nfoamDictionary's own flags work too:\n  foamdict system/controlDict -entry endTime -set 500\n\nFILE may be - for standard input. Exit status: 0; 1 for a fault in the input; 2 for wrong usage.",
    )

  const command = (
    usage: string,
    description: string,
    load: () => Promise<Module>,
    ...examples: string[]
  ): Command =>
    program
      .command(usage)
      .description(description)
      .addHelpText('after', `\nExamples:\n${examples.map((example) => `  foamdict ${example}`).join('\n')}`)
      .action(
        async (...args: unknown[]) =>
          void (await (await load()).run(...(args.slice(0, -1).map(unmarked) as never[]))),
      )
  const editing = (own: Command): Command =>
    withReading(own.option('--dry-run', 'show the change, and write nothing'))

  withReading(
    command(
      'eval [file]',
      'print a dictionary with its macros, includes and expressions evaluated',
      () => import('./commands/eval'),
      'eval 0/U',
      'eval system/fvSolution --entry solvers/p --json',
      "eval -e 'degToRad(30)'",
    )
      .option('--entry <path>', 'print only this entry')
      .option(
        '-e, --expression <text>',
        "evaluate an #eval expression, with the file's variables if one is given",
      )
      .option('--json', 'print JSON')
      .option('--precision <digits>', 'significant digits (default: all that a number needs)')
      .option('--tolerant', 'print what could be evaluated even if there are errors'),
  )
  withReading(
    command(
      'get <file> <path>',
      'print one bare value',
      () => import('./commands/get'),
      'get system/controlDict endTime',
      'get 0/U boundaryField/inlet/value',
    )
      .option('--default <text>', 'print this if there is no such entry')
      .option('--json', 'print JSON'),
  )
  editing(
    command(
      'set <file> <assignments...>',
      'set entries, as PATH VALUE or as several PATH=VALUE',
      () => import('./commands/set'),
      'set system/controlDict endTime 500',
      "set 0/U 'boundaryField/inlet/value=uniform (2 0 0)' --dry-run",
      "set 100/U boundaryField/inlet/value 'uniform (3 0 0)' --parallel",
    )
      .option('--string', 'take each value as text, and not as OpenFOAM syntax')
      .option(...PARALLEL),
  )
  editing(
    command(
      'remove <file> <paths...>',
      'remove entries',
      () => import('./commands/remove'),
      'remove system/controlDict functions',
    )
      .option('--if-present', 'pass over a path that leads nowhere')
      .option(...PARALLEL),
  )
  editing(
    command(
      'rename <file> <path> <keyword>',
      'give an entry another keyword',
      () => import('./commands/rename'),
      'rename 0/U boundaryField/inlet feed',
    ),
  )
  withReading(
    command(
      'explain <file> <path>',
      'show a value and where it came from',
      () => import('./commands/explain'),
      'explain system/fvSolution solvers/k/solver',
    ).option('--json', 'print JSON'),
  )
  withReading(
    command(
      'diff <a> <b>',
      'compare two files or two cases by meaning',
      () => import('./commands/diff'),
      'diff coarse fine',
      'diff a/0/U b/0/U --json',
    )
      .option('--json', 'print JSON')
      .option('--exit-code', 'exit with 1 if they differ'),
    false,
  )
  command(
    'fmt <paths...>',
    "lay files out as OpenFOAM's own are",
    () => import('./commands/fmt'),
    'fmt system',
    'fmt --check .',
  )
    .option('--check', 'write nothing, and exit with 1 if a file would change')
    .option('--diff', 'write nothing, and show the changes')
    .option('--release <release>', 'whose syntax applies (default: detected)')
  command(
    'from-json <file>',
    'turn JSON into a dictionary',
    () => import('./commands/from-json'),
    'from-json settings.json -o system/controlDict',
  )
    .option('-o, --output <file>', 'write this file, with a FoamFile header')
    .option('--class <class>', "the header's class (default: what the content implies)")
    .option('--object <name>', "the header's object (default: the name of the output)")
  command(
    'convert <paths...>',
    'convert fields and meshes between ascii, binary and gzip',
    () => import('./commands/convert'),
    'convert . --format binary',
    'convert 100/U --format ascii --precision 6 --gzip',
  )
    .option('--format <format>', 'ascii or binary')
    .option('--gzip', 'compress')
    .option('--no-gzip', 'do not compress')
    .option('--precision <digits>', 'significant digits in ascii (default: all that a number needs)')
    .option('--release <release>', 'whose boundary conditions the fields have (default: detected)')
    .option('--limit <name=number>', 'change values or inflatedBytes; repeatable', collect)
  withReading(
    command('info [case]', 'summarise a case', () => import('./commands/info'), 'info', 'info cavity --json')
      .option('--region <name>', 'the region to show')
      .option('--json', 'print JSON'),
    false,
  )
  withReading(
    command(
      'blend [case]',
      'blend two schemes by a factor that varies in space',
      () => import('./commands/blend'),
      'blend --field U --schemes linear upwind --factor "pos().x() < 2.5 ? 1 : 0"',
      'blend --field U k --schemes linear upwind --sponge outlet 0.5 --view',
    )
      .requiredOption('--field <names...>', 'the fields whose div term to blend')
      .requiredOption('--schemes <schemes...>', 'the scheme where the factor is 1, and the one where it is 0')
      .option('--factor <expression>', 'an #eval expression of pos()')
      .option('--from-field <name>', 'a cell field, interpolated to the faces')
      .option('--box <corners...>', "the second scheme inside a box: '(x y z)' '(x y z)'")
      .option('--sphere <values...>', "... inside a sphere: '(x y z)' RADIUS")
      .option('--cylinder <values...>', "... inside a cylinder: '(x y z)' '(x y z)' RADIUS")
      .option('--zone <name>', '... inside a cell zone')
      .option('--sponge <values...>', '... in a layer before a patch: PATCH THICKNESS')
      .option('--ramp <width>', 'the width over which a shape fades out (default: 0)')
      .option('--invert', 'swap inside and outside')
      .option('--view', 'also write the cell field <field>Blend, to look at')
      .option('--region <name>', 'the region to change')
      .option('--dry-run', 'show the change, and write nothing'),
    false,
  )
  withReading(
    command(
      'check [cases...]',
      'say what is wrong with a case before the solver does',
      () => import('./commands/check'),
      'check',
      'check cavity --release com-2312 --strict',
      'check runs/* --json',
      'check --format sarif > foamdict.sarif',
    )
      .option('--json', 'print an array of diagnostics')
      .addOption(
        new Option('--format <format>', 'print text, such an array, or a SARIF log for CI').choices([
          'text',
          'json',
          'sarif',
        ]),
      )
      .option('--strict', 'exit with 1 on warnings too')
      .option('--fix', 'make the repairs that are certain')
      .option('--ignore <codes>', 'turn codes off, separated by commas; repeatable', collect)
      .option('--application <name>', 'check for this solver, and not for the one in controlDict'),
    false,
  )
  command(
    'init <application> [case]',
    'write a small case that runs, for a solver or a module',
    () => import('./commands/init'),
    'init simpleFoam duct',
    'init incompressibleVoF --release org-13',
  )
    .option(
      '--release <release>',
      'com-2312, org-10 and so on (default: from foamdict.json, or the sourced one)',
    )
    .option('--dry-run', 'show the files, and write nothing')
  command(
    'recover [case]',
    'undo a save that was cut short, as any command that writes does first',
    () => import('./commands/recover'),
    'recover',
  )
  command('lsp', 'run the language server', () => import('./commands/lsp'), 'lsp --stdio')
    .option('--stdio', 'talk over standard input and output (the default)')
    .option('--clientProcessId <id>', 'end when this process does')
  return program
}

/** Runs a command, or else takes the arguments for foamDictionary's. */
export async function dispatch(args: readonly string[]): Promise<void> {
  const program = createProgram()
  const [first = ''] = args
  const isCommand = first === 'help' || program.commands.some((command) => command.name() === first)
  const isToolFlag = (arg: string): boolean => arg[0] === '-' && TOOL_FLAGS.includes(arg.slice(1))
  if (!isCommand && (args.some(isToolFlag) || first.includes('/') || findFile(nodeHost, first)))
    return (await import('./compat/run')).runTool(args)
  const marked = args.map((arg) =>
    /^-[\d.$(\s]/.test(arg) ? NOT_AN_OPTION + arg : arg === '-help' ? '--help' : arg,
  )
  try {
    await program.parseAsync(marked, { from: 'user' })
  } catch (error) {
    if (!(error instanceof CommanderError)) throw error
    process.exitCode = error.exitCode === 0 ? 0 : 2
  }
}
