import { invalidInclude } from '../../../src/check/rules/files/invalid-include'
import { add, onOrg, testRule } from '../support'

const calling = (line, release = 'com-2312') => ({
  ...(release.startsWith('org') ? onOrg(release) : { release }),
  'system/controlDict': add(`functions\n{\n${line}\n}`),
})

testRule(invalidInclude, {
  sound: {
    'a template of the release': calling('#includeFunc yPlus'),
    'its arguments': calling('#includeFunc patchAverage(patch=inlet, p)', 'org-12'),
    'a file of the release': calling('mine { #includeEtc "caseDicts/postProcessing/probes/probes.cfg" }'),
    'a file that the catalogue cannot know of': calling('#includeEtc "site/monitors"'),
    'a template that a script brings': { ...calling('#includeFunc mine'), Allrun: 'cp ../mine system/mine' },
    'a template inside a function object': calling(
      'f { type fvModel; #includeModel clouds(name=fvModel) }',
      'org-12',
    ),
  },
  faulty: {
    'a misspelt template': [
      calling('#includeFunc yPluss'),
      'system/controlDict at yPluss: error[missing-include] There is no packaged function yPluss. Did you mean yPlus?',
    ],
    "another release's": [
      calling('#includeFunc residuals'),
      'system/controlDict at residuals: error[missing-include] OpenFOAM v2312',
    ],
    'a misspelt file': [
      calling('#includeEtc "caseDicts/profiling/paralel.cfg"'),
      'system/controlDict at caseDicts/profiling/paralel.cfg: error[missing-include] OpenFOAM v2312 (openfoam.com) comes with no file',
    ],
    'a placeholder that stays empty': [
      calling('#includeFunc patchFlowRate', 'org-12'),
      'system/controlDict at patchFlowRate: error[missing-argument] The template needs the argument patch.',
    ],
    'a name that a later release may have': [
      calling('#includeFunc yPlus2', 'com-2612'),
      'system/controlDict at yPlus2: warning[missing-include]',
    ],
  },
})
