import { missingSection } from '../../../src/check/rules/schemes/missing-entry'
import { block, drop, onOrg, testRule } from '../support'
import { laminar } from '../variants'

testRule(missingSection, {
  sound: {
    'no snGradSchemes': { 'system/fvSchemes': drop('snGradSchemes') },
    'no wallDist in laminar flow': laminar(),
  },
  faulty: {
    'no section': [
      { 'system/fvSchemes': drop('laplacianSchemes') },
      'system/fvSchemes: error[missing-entry] fvSchemes needs the dictionary laplacianSchemes.',
    ],
    'a section with no scheme': [
      { 'system/fvSchemes': block('laplacianSchemes', 'default none;'), ...onOrg('org-10') },
      'system/fvSchemes at laplacianSchemes: error[missing-entry] laplacianSchemes needs a default, or a scheme for each term.',
    ],
    'a misspelt default': [
      { 'system/fvSchemes': block('interpolationSchemes', 'defualt linear;') },
      'system/fvSchemes at defualt: error[missing-entry] interpolationSchemes needs a default. Is defualt meant to be it?',
    ],
    'no wallDist': [
      { 'system/fvSchemes': drop('wallDist') },
      'system/fvSchemes: error[missing-entry] kOmegaSST needs the distance to walls',
    ],
  },
})
