// Bundles the type declarations of the entry points.
import fs from 'node:fs'
import { build } from 'rolldown'
import { dts } from 'rolldown-plugin-dts'

/**
 * Writes a `.d.ts` and a `.d.cts` for each entry. Each source file is declared on its own, with no type checker,
 * which takes a fraction of the time; so whatever the public types reach must state its type.
 */
export async function writeDeclarations(entries: Record<string, string>, folder: string): Promise<void> {
  const { output } = await build({
    input: Object.fromEntries(Object.entries(entries).map(([name, file]) => [name, `./${file}`])),
    // The project's own modules are those with a path.
    external: /^[^./]/,
    plugins: [dts({ oxc: { stripInternal: true }, emitDtsOnly: true })],
    write: false,
  })
  fs.mkdirSync(folder, { recursive: true })
  for (const file of output) {
    if (file.type !== 'chunk') continue
    const code = file.code.replace(/^\/\/#(?:end)?region.*\n/gm, '')
    fs.writeFileSync(`${folder}/${file.fileName}`, code)
    fs.writeFileSync(
      `${folder}/${file.fileName.replace(/\.ts$/, '.cts')}`,
      code.replace(/(from "\.\/[^"]*)\.js"/g, '$1.cjs"'),
    )
  }
}
