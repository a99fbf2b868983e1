import { wordOf } from '../../case/layout'
import type { Entry } from '../../values/entries'
import type { Needs } from '../needs'

/** Where a single fluid has its one viscosity: `nu`, or the `mu` or `As` of a thermo. */
export function viscosityEntry({
  layout,
  application: { physics },
}: Needs): { file: string; entry: Entry } | undefined {
  const isThermal = physics === 'thermo'
  const file =
    isThermal || physics === 'incompressible'
      ? layout.first(isThermal ? layout.files.thermo : layout.files.transport)
      : undefined
  const properties = file ? layout.peek(file) : undefined
  const model = wordOf(
    properties?.find('transportModel') ??
      properties?.find('viscosityModel') ??
      properties?.find('thermoType/transport'),
  )
  const entry = ['Newtonian', 'constant', 'const', 'sutherland'].includes(model!)
    ? properties!.find(isThermal ? ['mixture', 'transport', model === 'const' ? 'mu' : 'As'] : 'nu')
    : undefined
  return entry && { file: file!, entry }
}
