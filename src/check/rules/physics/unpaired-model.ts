import type { Rule } from '../../rule'

/** One phase has a turbulence model for the mixture, and the other has not. */
export const unpairedModel: Rule = {
  turbulence({ file, isOfPhase }, checker) {
    const { needs } = checker
    const phases = isOfPhase ? needs!.turbulentPhases.map((phase) => needs!.of(phase)) : []
    const { model, settings } =
      phases.find(({ turbulence }) => turbulence?.file === file.dictionary)?.turbulence ?? {}
    const other = phases.find(({ modelName }) => modelName && modelName.name !== model?.name)
    if (phases.length !== 2 || !model?.roles?.includes('pairs') || !other) return
    const message = `${model.name} is for both phases, but ${other.phase} has ${other.modelName!.name}.`
    checker.error(
      file,
      'unpaired-model',
      message,
      [...settings!].find(({ tokens }) => tokens?.[0]?.value === model.name)?.at,
    )
  },
}
