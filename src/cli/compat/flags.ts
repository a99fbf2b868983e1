// foamDictionary's own flags.

const WITH_VALUE = [
  'entry',
  'set',
  'add',
  'merge',
  'rename',
  'diff',
  'diff-etc',
  'precision',
  'writePrecision',
  'case',
  'output',
  'release',
  'fileHandler',
] as const
const SWITCHES = [
  'value',
  'keywords',
  'remove',
  'expand',
  'includes',
  'disableFunctionEntries',
  'quiet',
  'dict',
  'create',
  'noFunctionObjects',
] as const

/** The flags that were given, without their dash. */
export type ToolFlags = { [Name in (typeof WITH_VALUE)[number]]?: string } & {
  [Name in (typeof SWITCHES)[number]]?: boolean
}

/** Every flag, without its dash. */
export const TOOL_FLAGS: readonly string[] = [...WITH_VALUE, ...SWITCHES]

/** Whether a flag is followed by a value. */
export function takesValue(name: string): boolean {
  return (WITH_VALUE as readonly string[]).includes(name)
}
