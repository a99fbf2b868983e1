import { editInput, type EditingFlags } from '../editing'

/** `foamdict rename`. */
export function run(file: string, path: string, keyword: string, flags: EditingFlags): Promise<void> {
  return editInput(file, flags, (document) => document.rename(path, keyword))
}
