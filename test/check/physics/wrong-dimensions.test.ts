import { wrongDimensions } from '../../../src/check/rules/physics/wrong-dimensions'
import { all, swap, testRule } from '../support'
import { laminar, started, twoPhase } from '../variants'

const file = 'constant/transportProperties'

testRule(wrongDimensions, {
  sound: {
    'a viscosity that states none': { [file]: swap('[0 2 -1 0 0 0 0]', '') },
    'five exponents': { '0/p': swap('-2 0 0 0 0]', '-2 0 0]') },
  },
  faulty: {
    'a temperature that only the thermo reads': [
      started('rhoSimpleFoam', { '0/T': swap('[0 0 0 1', '[0 0 1 0') }),
      '0/T at dimensions: warning[wrong-dimensions]',
    ],
    'pascals for a kinematic pressure': [
      { '0/p': swap('[0 2 -2', '[1 -1 -2') },
      '0/p at dimensions: error[wrong-dimensions] simpleFoam needs the dimensions [0 2 -2 0 0 0 0]',
    ],
    'a dynamic viscosity': [
      { [file]: swap('[0 2 -1', '[1 -1 -1') },
      `${file} at nu: error[wrong-dimensions]`,
    ],
    'a bare one': [
      laminar({ [file]: swap('nu', 'nu [1 -1 -1 0 0 0 0]') }),
      `${file} at nu: error[wrong-dimensions] icoFoam`,
    ],
    'a density and a surface tension': [
      twoPhase({ [file]: all(swap('rho', 'rho [1 3 0 0 0]'), swap('sigma', 'sigma [1 0 2 0 0]')) }),
      `${file} at rho: error[wrong-dimensions]`,
      `${file} at sigma: error[wrong-dimensions]`,
    ],
    gravity: [
      twoPhase({ 'constant/g': swap('-2', '-1') }),
      'constant/g at dimensions: error[wrong-dimensions]',
    ],
  },
})
