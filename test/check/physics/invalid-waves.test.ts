import { invalidWaves } from '../../../src/check/rules/physics/invalid-waves'
import { swap, testRule } from '../support'
import { started, withFile } from '../variants'

const file = 'constant/waveProperties'
const stokes =
  'alpha alpha.water; waveModel StokesI; nPaddle 1; waveHeight 0.01; waveAngle 0; rampTime 1; activeAbsorption yes;'
const flume = (entries?) =>
  started('interFoam', { '0/U': swap('fixedValue', 'waveVelocity'), ...(entries && withFile(file, entries)) })

testRule(invalidWaves, {
  sound: {
    'a model for the patch': flume(`inlet { ${stokes} wavePeriod 2; }`),
  },
  faulty: {
    'no name of the phase': [
      flume(`inlet { ${stokes.replace('alpha alpha.water;', '')} wavePeriod 2; }`),
      `${file} at inlet: error[missing-entry] waveVelocity (inlet) needs the entry alpha.`,
    ],
    'no file': [flume(), `${file}: error[missing-file] waveVelocity needs the file constant/waveProperties.`],
    'a model for another patch': [
      flume(`left { ${stokes} wavePeriod 2; }`),
      `${file}: error[missing-entry] waveVelocity needs the entry inlet.`,
    ],
    'no period': [
      flume(`inlet { ${stokes} }`),
      `${file} at inlet: error[missing-entry] StokesI (inlet) needs the entry wavePeriod.`,
    ],
  },
})
