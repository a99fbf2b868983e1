// Changes of shape that no row can say. A row under `curated/types` names the one that it needs.
import { unconditional, type Key, type Keys } from './facts'
import type { Resolved } from './patches'

function mapped(keys: Keys, change: (key: Key, name: string) => Key): Keys {
  return Object.fromEntries(Object.entries(keys).map(([name, key]) => [name, change(key, name)]))
}

export const RESHAPES = {
  /** The keys of a porosity lie in one sub-dictionary, beside the model's own `type`. */
  porosity(type: Resolved): Resolved {
    const [name, wrapper] =
      Object.entries(type.keys).find(([, key]) => key.keys?.type?.type === 'porosityModel') ?? []
    const inner = Object.entries(wrapper?.keys ?? {}).filter(([key]) => key !== 'type')
    const outer = Object.entries(type.keys).filter(([key]) => key !== name)
    const own: Keys = {
      ...Object.fromEntries(inner),
      // The model itself asks for its zone, however the cells are selected.
      cellZone: {
        type: wrapper?.keys?.cellZone?.type ?? 'zone',
        ...(!type.name.startsWith('interRegion') && { required: true }),
      },
      porosity: { type: 'porosityModel', required: true },
    }
    const names = wrapper ? [name!, ...(wrapper.aliases ?? [])] : type.coeffs!.names
    const keys = { ...Object.fromEntries(outer), ...mapped(own, (key) => ({ ...key, in: 'coeffs' })) }
    return { ...type, keys, coeffs: { names, inline: false } }
  },

  /** The keys of a trim model stand either beside it or in its own sub-dictionary. */
  trimModels(type: Resolved): Resolved {
    const modelOf = ({ when }: Key): unknown => when?.trimModel?.[0]
    const keys = mapped(type.keys, (key, name) => {
      const own = Object.entries(type.keys).filter(([, other]) =>
        [modelOf(other), `${modelOf(other)}Coeffs`].includes(name),
      )
      if (own.length === 0) return key
      const moved = mapped(Object.fromEntries(own), (other) => ({ ...unconditional(other), in: undefined }))
      return { ...key, open: true, keys: { ...key.keys, ...moved } }
    })
    return { ...type, keys }
  },

  /** Only the values of a boundary condition start with `uniform`; elsewhere a field is a plain list. */
  plainLists(type: Resolved): Resolved {
    return {
      ...type,
      keys: mapped(type.keys, (key) => ({ ...key, type: key.type.replace(/^field</, 'list<') })),
    }
  },

  /** The base class hands over the sub-dictionary of coefficients, or the whole dictionary if there is none. */
  inCoeffs(type: Resolved): Resolved {
    const keys = mapped(type.keys, (key) => ({ ...key, in: 'coeffs' }))
    return { ...type, keys, coeffs: { names: [`${type.name}Coeffs`], inline: true } }
  },

  /** A key that may hold a function of position may hold plain values too. */
  fieldFunctions(type: Resolved): Resolved {
    const holdsOne = (key: Key): boolean => key.keys?.type?.type === 'fieldFunction'
    return {
      ...type,
      keys: mapped(type.keys, (key) =>
        holdsOne(key) ? { type: 'fieldOrFunction', required: key.required } : key,
      ),
    }
  },
}
