import { ignoredFile } from '../../../src/check/rules/files/ignored-file'
import { add, header, onOrg, testRule } from '../support'

const force =
  'push { type semiImplicitSource; selectionMode all; volumeMode specific; sources { U { explicit (1 0 0); implicit 0; } } }'
const limit = 'cap { type limitVelocity; selectionMode all; max 9; }'
const old = { ...onOrg('org-9'), 'constant/fvOptions': `${header('fvOptions')}${force}\n${limit}` }
const limited = `${header('fvOptions')}${limit}`

testRule(ignoredFile, {
  sound: {
    'an old fvOptions on its own': old,
    'new models beside old constraints': {
      ...onOrg('org-9'),
      'constant/fvOptions': limited,
      'constant/fvModels': header('fvModels') + force,
    },
  },
  faulty: {
    'motion under a solver that has none': [
      {
        release: 'com-1912',
        'constant/dynamicMeshDict': `${header('dynamicMeshDict')}dynamicFvMesh dynamicMotionSolverFvMesh; motionSolver displacementLaplacian; diffusivity uniform;`,
      },
      'constant/dynamicMeshDict at dynamicFvMesh: warning[ignored-file] This file has no effect: simpleFoam cannot move its mesh.',
    ],
    'new models beside old ones': [
      { ...old, 'constant/fvModels': header('fvModels') },
      'constant/fvOptions at push: warning[ignored-file] push has no effect, because constant/fvModels is read in its place.',
    ],
    'options in both of their folders': [
      { 'constant/fvOptions': limited, 'system/fvOptions': limited },
      'system/fvOptions at cap: warning[ignored-file] cap has no effect, because constant/fvOptions is read',
    ],
    'the turbulence model under both names': [
      {
        ...onOrg('org-8'),
        'constant/momentumTransport': `${header('momentumTransport')}simulationType laminar;`,
      },
      'constant/turbulenceProperties: warning[ignored-file] This file has no effect, because constant/momentumTransport',
    ],
    'function objects in both of their files': [
      {
        ...onOrg('org-12'),
        'system/functions': header('functions'),
        'system/controlDict': add('functions { y { type yPlus; libs ("libfieldFunctionObjects.so"); } }'),
      },
      'system/controlDict at functions: warning[ignored-file] functions has no effect, because system/functions',
    ],
  },
})
