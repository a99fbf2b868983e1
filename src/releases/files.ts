import type { Release } from './release'

/** What a release calls the files of a case. Each list is in the order that OpenFOAM looks. */
export interface CaseFiles {
  readonly turbulence: readonly string[]
  readonly transport: readonly string[]
  readonly thermo: readonly string[]
  /** The files of sources and constraints, with the family of the types in each. */
  readonly options: readonly { readonly family: string; readonly names: readonly string[] }[]
  /** The file that holds function objects in the place of controlDict's `functions`. */
  readonly functions?: string
  /** controlDict names a solver module, which `foamRun` loads. */
  readonly modular: boolean
}

/** The names of a release's files, without a region. */
export function caseFilesOf({ line, version }: Release): CaseFiles {
  const since = (first: number): boolean => line === 'org' && version >= first
  return {
    // Each renamed file is still read under its old name.
    turbulence: [...(since(8) ? ['constant/momentumTransport'] : []), 'constant/turbulenceProperties'],
    transport: [...(since(10) ? ['constant/physicalProperties'] : []), 'constant/transportProperties'],
    thermo: [...(since(10) ? ['constant/physicalProperties'] : []), 'constant/thermophysicalProperties'],
    options: since(9)
      ? [
          { family: 'fvModel', names: ['constant/fvModels'] },
          { family: 'fvConstraint', names: ['system/fvConstraints'] },
        ]
      : [{ family: 'fvOption', names: ['constant/fvOptions', 'system/fvOptions'] }],
    functions: since(12) ? 'system/functions' : undefined,
    modular: since(11),
  }
}
