// Lets Chevrotain analyse a grammar in a fraction of the time.

/**
 * Runs a parser's `performSelfAnalysis`. That first has V8 optimise the parser's layout, and then adds and deletes a
 * hundred properties, each of which undoes the work. Through a proxy, which changes no behaviour, only the proxy is
 * optimised; the parser's own turn comes at the end.
 */
export function analyse(parser: object, performSelfAnalysis: () => void): void {
  performSelfAnalysis.call(new Proxy(parser, {}))
  // V8 optimises a prototype when the keys of its heir are listed.
  for (const key in Object.create(parser)) if (key) break
}
