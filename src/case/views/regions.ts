// regionProperties.
import { foam } from '../../values/input'
import type { Form } from './form'

/** The names of the regions of each kind. */
export interface RegionNames {
  readonly fluid: readonly string[]
  readonly solid: readonly string[]
}

export const regions: Form = {
  write: (value) => {
    const { fluid = [], solid = [] } = value as Partial<RegionNames>
    return { entries: { regions: foam`(fluid ${fluid} solid ${solid})` } }
  },

  read(file) {
    const items = (file.get('regions') ?? []) as unknown[]
    return Object.fromEntries(
      ['fluid', 'solid'].map((kind) => [kind, items.includes(kind) ? items[items.indexOf(kind) + 1] : []]),
    )
  },
}
