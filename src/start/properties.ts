// The physical properties of a starting case: air, with water where there are two phases, and steel for a solid.
import type { Case } from '../case/case'
import type { FileTypes } from '../case/views/view'
import { keysOfKind } from '../catalogue/files'
import type { Starter } from '../catalogue/parts'
import { dimensionsOfQuantity } from '../catalogue/quantities'
import type { WithDimensions } from '../catalogue/value-types'
import type { Needs } from '../check/needs'
import { COLD } from './fields'

type Thermo = FileTypes['thermophysicalProperties']

const gas = (molWeight: number, Cp: number): object => ({
  molWeight,
  transport: { type: 'const', mu: 1.8e-5, Pr: 0.71 },
  thermo: { type: 'hConst', Cp, Hf: 0 },
  equationOfState: { type: 'perfectGas' },
})
const OF_ENTRIES: Readonly<Record<string, number>> = {
  DT: 0.001,
  beta: 1 / COLD,
  TRef: COLD,
  Pr: 0.71,
  Prt: 0.85,
}
/** A laminar flow is given a thick fluid, so that the duct's few cells resolve it. */
const VISCOSITIES = { air: 1.5e-5, water: 1e-6, thick: 0.002 }
const DENSITIES = { water: 1000, air: 1.2 }

/** A property with its dimensions, which some releases insist on. */
function stated({ context }: Case, key: string, value: number): WithDimensions<number> {
  const { dimensions } = keysOfKind('transportProperties', context.layout.release)[key]
  return { dimensions: dimensionsOfQuantity(dimensions!), value: Number(value.toPrecision(3)) }
}

function newtonian(region: Case, nu: number): object {
  return {
    transportModel: 'Newtonian',
    nu: stated(region, 'nu', nu),
  }
}

function setMixture(region: Case): void {
  const phases = (['water', 'air'] as const).map(
    (name) =>
      [
        name,
        { ...newtonian(region, VISCOSITIES[name]), rho: stated(region, 'rho', DENSITIES[name]) },
      ] as const,
  )
  region.view('phaseProperties').set({ sigma: 0.07, phases: Object.fromEntries(phases) })
}

function setSolid(region: Case): void {
  const has = (family: string, name: string): boolean =>
    region.context.catalogue.get(family, name) !== undefined
  const isByEnergy =
    has('thermoTransport', 'constIsoSolid') ||
    has('thermoPackage', 'constIso eConst rhoConst sensibleInternalEnergy') ||
    region.context.catalogue.names('thermoPackage').length === 0
  region.view('thermophysicalProperties').set({
    type: 'heSolidThermo',
    energy: isByEnergy ? 'sensibleInternalEnergy' : 'sensibleEnthalpy',
    molWeight: 56,
    transport: { type: has('thermoTransport', 'constIsoSolid') ? 'constIsoSolid' : 'constIso', kappa: 45 },
    thermo: isByEnergy ? { type: 'eConst', Cv: 470, Hf: 0 } : { type: 'hConst', Cp: 470, Hf: 0 },
    equationOfState: { type: 'rhoConst', rho: 7850 },
  } as Thermo)
}

/** Writes what a region's application reads from `constant`, but for turbulence. */
export function setProperties(region: Case, needs: Needs, starter: Starter): void {
  const { physics } = needs.application
  const nu = starter.turbulent ? VISCOSITIES.air : VISCOSITIES.thick
  const entries = Object.fromEntries(
    needs.entries
      .filter(({ kind }) => kind === 'transportProperties')
      .flatMap(({ names }) => names.map((key) => [key, stated(region, key, OF_ENTRIES[key])])),
  )
  if (physics === 'mixture') setMixture(region)
  else if (physics === 'solid') setSolid(region)
  else if (physics === 'thermo' || physics === 'isothermal') {
    const substances = starter.species
      ? { species: { O2: gas(32, 920), N2: gas(28, 1040) }, defaultSpecie: 'N2' }
      : gas(28.96, 1005)
    const energy = starter.acoustic ? 'sensibleInternalEnergy' : 'sensibleEnthalpy'
    region
      .view('thermophysicalProperties')
      .set({ type: needs.thermoTypes?.[0] ?? 'heRhoThermo', energy, ...substances } as Thermo)
  } else {
    const own =
      physics === 'laminar'
        ? { nu: stated(region, 'nu', nu) }
        : physics
          ? newtonian(region, nu)
          : { DT: stated(region, 'DT', OF_ENTRIES.DT) }
    region.view('transportProperties').set({ ...own, ...entries })
  }
}
