import { invalidObject } from '../../../src/check/rules/objects/invalid-object'
import { testRule, withFunction, withOption } from '../support'

testRule(invalidObject, {
  sound: {
    'an option': withOption('type limitVelocity; selectionMode all; max 9;'),
    'a function object that is turned off': withFunction('type yPlas; enabled no;'),
  },
  faulty: {
    'a missing key on v1912, where the solver never builds the object for want of its library': [
      {
        release: 'com-1912',
        ignore: ['not-checked', 'missing-library'],
        ...withFunction('type timeActivatedFileUpdate; timeVsFile ();'),
      },
      'system/controlDict at mine: warning[missing-entry]',
    ],
    'an option that lacks a key': [
      withOption('type limitVelocity; selectionMode all;'),
      'system/fvOptions at mine: error[missing-entry] limitVelocity (mine) needs the entry max.',
    ],
    'a function object, which openfoam.com goes on without': [
      { release: 'com-2506', ...withFunction('type yPlas;') },
      'system/controlDict at yPlas: warning[unknown-type]',
    ],
  },
})
