// The function objects that give a stock solver its blending factors, at the start and after every restart.
import type { Catalogue } from '../catalogue/catalogue'
import type { Role } from '../catalogue/model'
import { Fault } from '../diagnostics/error'
import { describeRelease } from '../releases/release'
import { agreed } from './agreement'
import type { Case } from './case'
import type { Sites } from './shapes'

const LOADER = 'blendingFactors'
/** Such an object acts only before the first step, where the release has it act then. */
const NEVER_AGAIN = { executeControl: 'none', writeControl: 'none' } as const

/** The field that `localBlended` looks for. */
export const faceFieldOf = (field: string): string => `${field}BlendingFactor`
/** The same in the cells. */
export const cellFieldOf = (field: string): string => `${field}Blend`

const plays = (catalogue: Catalogue, type: string, role: Role): boolean =>
  catalogue.get('functionObject', type)?.roles?.includes(role) ?? false

/**
 * Where a release takes its factors from. Only openfoam.com keeps a field of the faces that it has loaded, and
 * decomposes it as it is; openfoam.org gets one of the cells, and interpolates. Throws a `Fault` if it has no way.
 */
export function factorSites(catalogue: Catalogue): Sites {
  if (plays(catalogue, 'readFields', 'keepsFields')) return 'faces'
  if (plays(catalogue, 'surfaceInterpolate', 'runsAtStart')) return 'cells'
  throw new Fault(
    'unknown-type',
    `${describeRelease(catalogue.release)} runs no function object before the first step, so a stock solver cannot load a blending factor. It has fixedBlended and CoBlended, which need none.`,
  )
}

/** Sets the function objects for the factors of some fields, beside those of earlier blends. */
export function loadFactors({ functions, context }: Case, fields: readonly string[]): void {
  const { catalogue, region } = context
  const named = (name: string): string => (region ? `${name}.${region}` : name)
  const isOnFaces = factorSites(catalogue) === 'faces'
  const hasReader = agreed(context.catalogues, {
    subject: 'what loads a blending factor',
    spell: (own) => factorSites(own) && own.get('functionObject', 'readFields') !== undefined,
  })
  if (hasReader) {
    const old = functions.get(named(LOADER))
    const earlier = old?.type === 'readFields' && Array.isArray(old.fields) ? (old.fields as string[]) : []
    const loaded = [...new Set([...earlier, ...fields.map(isOnFaces ? faceFieldOf : cellFieldOf)])].filter(
      (name) => isOnFaces || !fields.some((field) => name === faceFieldOf(field)),
    )
    functions.set(named(LOADER), { type: 'readFields', fields: loaded, ...(!isOnFaces && NEVER_AGAIN) })
    functions.set(named(`${LOADER}ForRestarts`), {
      type: 'writeObjects',
      objects: loaded,
      writeOption: 'anyWrite',
      writeControl: 'writeTime',
    })
  } else {
    // It reads its field when it is made, and writes it when it is told to. It never solves.
    for (const field of fields.map(cellFieldOf))
      functions.set(named(field), {
        type: 'scalarTransport',
        field,
        diffusivity: 'none',
        executeAtStart: false,
        executeControl: 'none',
        writeControl: 'writeTime',
      })
  }
  for (const field of isOnFaces ? [] : fields)
    functions.set(named(faceFieldOf(field)), {
      type: 'surfaceInterpolate',
      field: cellFieldOf(field),
      result: faceFieldOf(field),
      writeControl: 'none',
    })
}
