import { missingLibrary } from '../../../src/check/rules/values/missing-library'
import { add, swap, testRule } from '../support'
import { withFile } from '../variants'

const waves = {
  release: 'com-1912',
  '0/U': swap('fixedValue', 'waveVelocity'),
  ...withFile('constant/waveProperties', 'inlet { waveModel shallowWaterAbsorption; nPaddle 1; }'),
}

testRule(missingLibrary, {
  sound: {
    'a library that controlDict lists': { ...waves, 'system/controlDict': add('libs (waveModels);') },
    'one that comes with a listed one': {
      release: 'com-1912',
      'system/controlDict': add(
        'functions { a { type probes; libs (fieldFunctionObjects); fields (p); probeLocations ((1 0 0)); } }',
      ),
    },
    "one of the user's own, which may bring any": { ...waves, 'system/controlDict': add('libs (mine);') },
  },
  faulty: {
    'a condition': [
      waves,
      '0/U at waveVelocity: error[missing-library] simpleFoam does not have waveVelocity, which is in libwaveModels.so.',
    ],
    'a function object, which openfoam.com goes on without': [
      { release: 'com-1912', 'system/controlDict': add('functions { a { type yPlus; } }') },
      'system/controlDict at yPlus: warning[missing-library]',
    ],
    'a model for compressible flow': [
      { 'constant/turbulenceProperties': swap('kOmegaSST', 'PDRkEpsilon') },
      'constant/turbulenceProperties at PDRkEpsilon: error[missing-library] simpleFoam does not have the model PDRkEpsilon, which was built for PDRFoam.',
    ],
  },
})
