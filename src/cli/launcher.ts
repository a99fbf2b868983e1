// The `foamdict` executable. Compiling the program takes longer than most commands do, so the build stores V8's
// bytecode beside each chunk. V8 refuses bytecode from another version of itself, and then compiles as usual.
import fs from 'node:fs'
import { createRequire } from 'node:module'
import { Script } from 'node:vm'

type Wrapper = (exports: object, require: (id: string) => unknown, module: object, filename: string) => void

const nodeRequire = createRequire(__filename)
const modules = new Map<string, { exports: object }>()
const scripts = new Map<string, Script>()
const bytecodeOf = (name: string): string => `${__dirname}/bytecode/${name}.bin`

/** A part of the catalogue is one template string. If that has no escapes, cutting it out is far quicker than compiling it. */
function partIn(text: string): string | undefined {
  return text.includes('\\') ? undefined : text.slice(text.indexOf('`') + 1, text.lastIndexOf('`'))
}

function load(id: string): unknown {
  if (!id.startsWith('./')) return nodeRequire(id)
  const name = id.slice(2)
  if (!modules.has(name)) {
    const filename = `${__dirname}/${name}`
    const text = fs.readFileSync(filename, 'latin1')
    const part = name.startsWith('catalogue/') ? partIn(text) : undefined
    if (part !== undefined) return part
    const source = `(function (exports, require, module, __filename) {${text}\n})`
    const script = new Script(source, {
      filename,
      cachedData: fs.existsSync(bytecodeOf(name)) ? fs.readFileSync(bytecodeOf(name)) : undefined,
    })
    const module = { exports: {} }
    modules.set(name, module)
    scripts.set(name, script)
    ;(script.runInThisContext() as Wrapper)(module.exports, load, module, filename)
  }
  return modules.get(name)!.exports
}

/** Runs a command line. */
export function launch(args: readonly string[]): Promise<void> {
  // Scripts make these two calls in loops, so they have a bundle of their own, with no parser of options in it.
  const isQuick = args.length === { eval: 2, get: 3 }[args[0]] && args.every((arg) => arg[0] !== '-')
  return (load(isQuick ? './cli-quick.cjs' : './cli-main.cjs') as typeof import('./main')).main(args)
}

/** Stores the bytecode of all that has run so far. Only the build calls this. */
export function storeBytecode(): void {
  fs.mkdirSync(`${__dirname}/bytecode`, { recursive: true })
  const programs = [...scripts].filter(([name]) => !name.startsWith('catalogue/'))
  for (const [name, script] of programs) fs.writeFileSync(bytecodeOf(name), script.createCachedData())
}

if (process.mainModule?.filename === __filename) {
  const args = process.argv.slice(2)
  // All output has been written by then, and an orderly shutdown takes milliseconds. Only the server goes on.
  void launch(args).then(() => args[0] === 'lsp' || process.exit())
}
