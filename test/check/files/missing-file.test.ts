import { missingFile } from '../../../src/check/rules/files/missing-file'
import { channelFiles } from '../../support/foamdict'
import { header, testRule } from '../support'

testRule(missingFile, {
  sound: {
    'a field that lies ready in 0.orig': { '0/nut': null, '0.orig/nut': channelFiles()['0/nut'] },
    'a file that a script copies': {
      'constant/transportProperties': null,
      Allrun: 'cp ../transportProperties constant',
    },
  },
  faulty: {
    'a field of the turbulence model': [
      { '0/nut': null },
      '0/nut: error[missing-file] kOmegaSST needs the file 0/nut.',
    ],
    'a misspelt name': [
      { 'system/fvSchemes': null, 'system/fvSchemas': channelFiles()['system/fvSchemes'] },
      'system/fvSchemes: error[missing-file] simpleFoam needs the file system/fvSchemes. Did you mean system/fvSchemas?',
    ],
    "the other line's name": [
      {
        release: 'com-2506',
        'constant/turbulenceProperties': null,
        'constant/momentumTransport': `${header('momentumTransport')}simulationType laminar;`,
      },
      'constant/momentumTransport: error[missing-file] simpleFoam needs the file constant/turbulenceProperties. constant/momentumTransport is what openfoam.org calls it',
    ],
  },
})
