import { missingScheme } from '../../../src/check/rules/schemes/missing-scheme'
import { all, block, swap, testRule } from '../support'

testRule(missingScheme, {
  sound: {
    'a default': { 'system/fvSchemes': block('divSchemes', 'default Gauss linear;') },
    'a pattern': { 'system/fvSchemes': swap('div(phi,k) ', '"div\\(phi,(k|T)\\)"') },
  },
  faulty: {
    'a term of the turbulence model': [
      { 'system/fvSchemes': swap('div(phi,k)', 'div(phi,T)') },
      'system/fvSchemes at divSchemes: error[missing-scheme] kOmegaSST needs a scheme for div(phi,k) in divSchemes',
    ],
    'a misspelt term': [
      { 'system/fvSchemes': swap('omega', 'omeag') },
      'system/fvSchemes at div(phi,omeag): error[missing-scheme] kOmegaSST needs a scheme for div(phi,omega) in divSchemes, which has no default. Is div(phi,omeag) meant to be it?',
    ],
    'a gradient that a scheme names': [
      {
        'system/fvSchemes': all(
          swap('linearUpwind grad(U)', 'linearUpwind limited'),
          block('gradSchemes', '"grad.*" Gauss linear;'),
        ),
      },
      'system/fvSchemes at gradSchemes: error[missing-scheme] linearUpwind needs a scheme for limited',
    ],
    'all gradients, said once': [
      { 'system/fvSchemes': block('gradSchemes', 'default none;') },
      'system/fvSchemes at gradSchemes: error[missing-scheme] simpleFoam needs a scheme for grad(p)',
    ],
  },
})
