// The files that entries name.
import { isAbsolute, normalize } from 'pathe'

const FOLDERS: Readonly<Record<string, string>> = {
  '<case>': '.',
  '<constant>': 'constant',
  '<system>': 'system',
  $FOAM_CASE: '.',
  '${FOAM_CASE}': '.',
}

/** A file name as a path within the case; `undefined` if it lies elsewhere, or has a variable. */
export function nameInCase(dir: string, written: string): string | undefined {
  const [first, ...rest] = written.replace(`${dir}/`, './').split('/')
  const name = normalize([Object.hasOwn(FOLDERS, first) ? FOLDERS[first] : first, ...rest].join('/'))
  return isAbsolute(name) || /^\.\.|[$<~]/.test(name) ? undefined : name
}
