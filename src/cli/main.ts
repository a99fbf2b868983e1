import { CommanderError } from 'commander'
import { FoamError } from '../diagnostics/error'
import { findFile } from '../host/files'
import { nodeHost } from '../host/node'
import { TOOL_FLAGS } from './compat/flags'
import { createProgram, NOT_AN_OPTION } from './program'
import { report, UsageError, write } from './terminal'

async function run(args: readonly string[]): Promise<void> {
  const program = createProgram()
  const [first = ''] = args
  const isCommand = first === 'help' || program.commands.some((command) => command.name() === first)
  const isToolFlag = (arg: string): boolean => arg[0] === '-' && TOOL_FLAGS.includes(arg.slice(1))
  if (!isCommand && (args.some(isToolFlag) || first.includes('/') || findFile(nodeHost, first)))
    return (await import('./compat/run')).runTool(args)
  const marked = args.map((arg) =>
    /^-[\d.$(\s]/.test(arg) ? NOT_AN_OPTION + arg : arg === '-help' ? '--help' : arg,
  )
  await program.parseAsync(marked, { from: 'user' })
}

run(process.argv.slice(2)).catch((error: unknown) => {
  if (error instanceof FoamError) report(error.diagnostics)
  else if (error instanceof UsageError) write(`error: ${error.message}\n`, 2)
  else if (!(error instanceof CommanderError))
    write(
      `foamdict failed, through a fault of its own: ${String(process.env.FOAMDICT_DEBUG ? (error as Error).stack : error)}\n`,
      2,
    )
  const isUsage = error instanceof UsageError || error instanceof CommanderError
  process.exitCode ||= error instanceof CommanderError && error.exitCode === 0 ? 0 : isUsage ? 2 : 1
})
