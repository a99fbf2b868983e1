/** Works something out once for each owner, however many subjects ask for it. */
export function remembered<Owner extends object, T>(work: (owner: Owner) => T): (owner: Owner) => T {
  const results = new WeakMap<Owner, T>()
  return (owner) => {
    if (!results.has(owner)) results.set(owner, work(owner))
    return results.get(owner)!
  }
}
