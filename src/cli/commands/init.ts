import { describeRelease } from '../../releases/release'
import { initCase, stepsOf } from '../../start/init'
import { isFolder, readingOptions, type ReadingFlags } from '../inputs'
import { counted, write, writePatch } from '../terminal'
import { writing } from '../writing'

interface Flags extends ReadingFlags {
  readonly dryRun?: boolean
}

function start(application: string, dir: string, flags: Flags): void {
  const foamCase = initCase(dir, application, readingOptions(flags))
  if (flags.dryRun) return writePatch(foamCase.diff())
  const files = foamCase.save()
  const steps = [...(dir === '.' ? [] : [`cd ${dir}`]), ...stepsOf(foamCase)]
  write(
    `Wrote ${counted(files.length, 'file')} for ${describeRelease(foamCase.context.layout.release)}. To run the case:\n  ${steps.join(' && ')}\n`,
  )
}

/** `foamdict init`. */
export async function run(application: string, dir: string = '.', flags: Flags): Promise<void> {
  await writing(flags.dryRun || !isFolder(dir) ? [] : [dir], () => start(application, dir, flags))
}
