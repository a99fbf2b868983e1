import { unknownSet } from '../../../src/check/rules/meshing/unknown-set'
import { testRule } from '../support'
import { withFile } from '../variants'

const after = (text) =>
  withFile(
    'system/topoSetDict',
    `actions ({ name cells; type cellSet; action new; source zoneToCell; zone core; } { ${text} });`,
  )

testRule(unknownSet, {
  sound: {
    'one that a script cuts the mesh to': {
      ...after('name cells; type cellSet; action invert;'),
      Allrun: 'topoSet\nsubsetMesh -overwrite cells -patch walls',
    },

    'a set of the action before': after(
      'name z; type cellZoneSet; action new; source setToCellZone; set cells;',
    ),
    'one that the mesh has': {
      ...after('name old; type cellSet; action invert;'),
      'constant/polyMesh/sets/old': '1(0)',
    },
  },
  faulty: {
    'another that a script cuts the mesh to': [
      {
        ...after('name cells; type cellSet; action invert;'),
        Allrun: 'topoSet\nsubsetMesh -overwrite c0 -patch walls',
      },
      'system/topoSetDict at actions: error[unknown-set] A script gives subsetMesh the set c0',
    ],
    'one that setFields reads': [
      withFile(
        'system/setFieldsDict',
        'defaultFieldValues (); regions (cellToCell { set c0; fieldValues (volScalarFieldValue p 1); });',
      ),
      'system/setFieldsDict at c0: error[unknown-set] There is no set c0.',
    ],
    'a misspelt one': [
      after('name z; type cellZoneSet; action new; source setToCellZone; set cels;'),
      'system/topoSetDict at cels: error[unknown-set] There is no set cels. Did you mean cells?',
    ],
    'one that is added to first': [
      after('name more; type cellSet; action add; source zoneToCell; zone core;'),
      'system/topoSetDict at more: error[unknown-set]',
    ],
  },
})
