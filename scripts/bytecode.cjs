// Runs the common commands once, so that the bytecode that the executable stores has their functions in it.
const { launch, storeBytecode } = module.require('../dist/cli.cjs')

const COMMANDS = [
  'eval examples/channel/0/k',
  'eval examples/channel/0/k --json',
  'eval examples/channel/system/blockMeshDict --json',
  'eval examples/channel/system/fvSolution',
  'get examples/channel/system/controlDict endTime',
  'set examples/channel/system/controlDict endTime 1 --dry-run',
  'examples/channel/system/controlDict -entry endTime -value',
  'fmt --check examples/channel/system/fvSchemes',
  'check examples/channel',
]

COMMANDS.reduce((done, line) => done.then(() => launch(line.split(' '))), Promise.resolve()).then(
  storeBytecode,
)
