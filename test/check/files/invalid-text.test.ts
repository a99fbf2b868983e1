import { invalidText } from '../../../src/check/rules/files/invalid-text'
import { add, header, swap, testRule } from '../support'

testRule(invalidText, {
  sound: {
    "a variable of OpenFOAM's environment": { 'system/controlDict': add('home $FOAM_RUN;') },
    'an include that a script writes': {
      'system/controlDict': add('#include "extras"'),
      Allrun: 'echo "a 1;" > system/extras',
    },
  },
  faulty: {
    'a syntax error': [{ '0/p': add('}') }, '0/p at }: error[unmatched-bracket]'],
    'a misspelt variable': [{ '0/U': swap('$speed', '$sped') }, '0/U at $sped: error[undefined-variable]'],
    'a variable that may be in the environment': [
      { 'system/controlDict': add('home $MY_RUNS;') },
      'system/controlDict at $MY_RUNS: warning[undefined-variable]',
    ],
    'in a file that the solver does not read': [
      { 'system/notes': `${header('notes')}a $b;` },
      'system/notes at $b: warning[undefined-variable]',
    ],
  },
})
