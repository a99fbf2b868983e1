import { invalidItem } from '../../../src/check/rules/meshing/invalid-item'
import { drop, onOrg, testRule } from '../support'
import { snapped, withFile } from '../variants'

const action = (text) =>
  withFile('system/topoSetDict', `actions ({ name a; type cellSet; action new; ${text} });`)

testRule(invalidItem, {
  sound: {
    'a source beside its action': action('source sphereToCell; origin (1 0 0); radius 0.3;'),
    'one in sourceInfo': action('source boxToCell; sourceInfo { box (0 -1 0) (1 0 1); }'),
  },
  faulty: {
    'a surface with no level': [
      snapped({}, { 'system/snappyHexMeshDict': drop('level') }),
      'system/snappyHexMeshDict at body: error[missing-entry] body needs the entry level.',
    ],
    'a misspelt source': [
      action('source boxToCel; box (0 -1 0) (1 0 1);'),
      'system/topoSetDict at boxToCel: error[unknown-type]',
    ],
    'a sphere with no radius': [
      action('source sphereToCell; origin (1 0 0);'),
      'system/topoSetDict at {: error[missing-entry] sphereToCell needs the entry radius.',
    ],
    'no sourceInfo on OpenFOAM 7': [
      { ...onOrg('org-7'), ...action('source boxToCell; box (0 -1 0) (1 0 1);') },
      'system/topoSetDict at {: error[missing-entry] In this release a source needs the entry sourceInfo.',
    ],
    'a region that sets nothing': [
      withFile('system/setFieldsDict', 'regions (boxToCell { box (0 -1 0) (1 0 1); });'),
      'system/setFieldsDict at boxToCell: error[missing-entry] boxToCell needs the entry fieldValues.',
    ],
  },
})
