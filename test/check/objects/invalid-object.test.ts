import { invalidObject } from '../../../src/check/rules/objects/invalid-object'
import { testRule, withFunction, withOption } from '../support'

testRule(invalidObject, {
  sound: {
    'an option': withOption('type limitVelocity; selectionMode all; max 9;'),
    'a function object that is turned off': withFunction('type yPlas; enabled no;'),
  },
  faulty: {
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
