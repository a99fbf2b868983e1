import { editEverywhere, type EditingFlags } from '../editing'

/** `foamdict remove`. */
export function run(
  file: string,
  paths: string[],
  flags: EditingFlags & { ifPresent?: boolean },
): Promise<void> {
  return editEverywhere(file, flags, (document) => {
    // Asking for what is not there says where the path ends, and what was probably meant.
    for (const path of paths)
      if (!document.remove(path) && !flags.ifPresent) document.evaluate({ tolerant: true }).require(path)
  })
}
