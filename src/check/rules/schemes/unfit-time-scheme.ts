import type { Rule } from '../../rule'

/** A steady solver has a time scheme, or a transient one has none, or one that an equation cannot take. */
export const unfitTimeScheme: Rule = {
  schemePart({ file, term, type, token }, checker) {
    const need = checker.needs?.terms.find((own) => own.term === term && own.refuses?.includes(type.name))
    if (need)
      checker.error(
        file,
        'unfit-time-scheme',
        `${need.by} cannot use ${type.name} for ${term}. Use Euler.`,
        token.at,
      )
  },

  fvSchemes({ file }, checker) {
    const { needs, layout, catalogue } = checker
    if (!needs?.pressure || !catalogue.get('ddtScheme', needs.timeScheme ?? '')) return
    const {
      name,
      application: { algorithm, alsoSteady },
      timeScheme,
    } = needs
    const warn = (message: string): void =>
      checker.warn(file, 'unfit-time-scheme', message, file.dictionary.find('ddtSchemes/default')!.at)
    if (algorithm === 'PISO' && timeScheme === 'localEuler')
      checker.error(
        file,
        'unfit-time-scheme',
        `${name} sets no local time steps, so it cannot use ${timeScheme}.`,
        file.dictionary.find('ddtSchemes/default')!.at,
      )
    else if (algorithm === 'SIMPLE' && timeScheme !== 'steadyState')
      warn(
        `${name} is steady: its flow has no time term, whatever the scheme, and ${timeScheme} only holds the other equations back. Use steadyState.`,
      )
    else if (
      algorithm !== 'SIMPLE' &&
      timeScheme === 'steadyState' &&
      !alsoSteady &&
      !needs.terms.some(({ refuses }) => refuses?.includes(timeScheme)) &&
      (layout.release.line === 'com' || algorithm === 'PISO')
    )
      warn(`${name} steps in time, and steadyState takes the time term away. Use Euler, or a steady solver.`)
  },
}
