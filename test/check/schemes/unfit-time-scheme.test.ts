import { unfitTimeScheme } from '../../../src/check/rules/schemes/unfit-time-scheme'
import { swap, testRule } from '../support'
import { started } from '../variants'

const at = 'system/fvSchemes at default: '
const scheme = (name, old = 'Euler') => ({ 'system/fvSchemes': swap(old, name) })

testRule(unfitTimeScheme, {
  sound: {
    'a scalar that steps in time': started('scalarTransportFoam', scheme('Euler', 'steadyState')),
    'a module, which is steady if its scheme is': started('simpleFoam', {}, 'org-14'),
  },
  faulty: {
    'one that the phase equation cannot take': [
      started('interFoam', scheme('backward')),
      'system/fvSchemes at backward: error[unfit-time-scheme] interFoam cannot use backward for ddt(alpha).',
    ],
    'none for the density': [
      started('rhoPimpleFoam', scheme('steadyState')),
      'system/fvSchemes at steadyState: error[unfit-time-scheme] rhoPimpleFoam cannot use steadyState for ddt(rho).',
    ],
    'steps in a steady solver': [
      { 'system/fvSchemes': swap('steadyState', 'Euler') },
      `${at}warning[unfit-time-scheme] simpleFoam is steady`,
    ],
    'none in a transient one': [
      started('pimpleFoam', scheme('steadyState')),
      `${at}warning[unfit-time-scheme] pimpleFoam steps in time`,
    ],
    'local steps that nothing sets': [
      started('icoFoam', scheme('localEuler')),
      `${at}error[unfit-time-scheme] icoFoam sets no local time steps`,
    ],
  },
})
