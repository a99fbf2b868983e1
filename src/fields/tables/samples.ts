// Tables that show one moment, as a sampled set or surface does, and not a history.

/** Whether the name of a first column, or a header's line, says that rows follow each other in time. */
export function namesTime(text: string): boolean {
  return /^"?(?:t\b|time|iter|step)/i.test(text)
}

/** Whether a file is named as the writers of sets and surfaces name theirs. */
export function hasSampleName(file: string): boolean {
  return /\.(?:xy|raw|csv)(?:\.gz)?$/.test(file)
}
