/** JavaScript with nothing but ASCII in it. The executable reads its chunks as Latin-1, which is the fastest way. */
export function asAscii(code: string): string {
  return code.replace(/[^\0-\x7f]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`)
}
