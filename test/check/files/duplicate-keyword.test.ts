import { duplicateKeyword } from '../../../src/check/rules/files/duplicate-keyword'
import { add, testRule } from '../support'

testRule(duplicateKeyword, {
  sound: {
    'the same value twice': { 'system/controlDict': add('deltaT 1;') },
    'a value that is used before it is replaced': { 'system/controlDict': add('endTime 200;') },
    'a value that overrides an included one': { '0/U': add('length 7;') },
  },
  faulty: {
    'two values': [
      { 'system/controlDict': add('deltaT 0.5;') },
      'system/controlDict at deltaT: warning[duplicate-keyword] deltaT is also given on line 15, and OpenFOAM takes this one.',
    ],
    'two dictionaries': [
      { 'system/fvSolution': add('SIMPLE { }') },
      'system/fvSolution at SIMPLE: warning[duplicate-keyword] SIMPLE is also given on line 30, and OpenFOAM merges the two.',
    ],
  },
})
