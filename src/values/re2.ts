// The only module that imports re2js. It exports nothing but functions, so a build can load it on first use.
import { RE2JS } from 're2js'

/** A test of whole names that takes linear time. Throws if the expression is too large. */
export function linearMatcher(source: string, ignoreCase: boolean): (name: string) => boolean {
  const compiled = RE2JS.compile(source, ignoreCase ? RE2JS.CASE_INSENSITIVE : 0)
  return (name) => compiled.matches(name)
}
