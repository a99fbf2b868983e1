// What one release reads, another stops at or passes over.
import { describe, expect, test } from 'vitest'
import { isIn, RELEASES } from '../support/flows'
import { add, block, checked, header, onOrg, swap, withFunction, withOption } from './support'

const said = (release, changes) =>
  checked({ ...(isIn('org', release) && onOrg(release)), release, ...changes }).map(
    ({ severity, message }) => `${severity} ${message}`,
  )
const inlet = (field, entries) => ({ [`0/${field}`]: block('inlet', entries) })
const withCall = (call) => ({ 'system/controlDict': add(`functions { #includeFunc ${call}\n}`) })
const sampling = (surface) =>
  withFunction(
    `type surfaces; fields (p); surfaceFormat raw; interpolationScheme cell; surfaces (cut { type cuttingPlane; ${surface} });`,
  )
const averaging = (entries) => withFunction(`type surfaceFieldValue; fields (p); writeFields no; ${entries}`)
const porous = (type, home) =>
  withOption(`type ${type}; ${home} { cellZone core; type powerLaw; C0 1; C1 2;
    coordinateSystem { type cartesian; origin (0 0 0); coordinateRotation { type axesRotation; e1 (1 0 0); e2 (0 1 0); } } }`)

/** Each is a change, the releases in which it is sound, and for others what is said of it. */
const CASES = {
  'selectionMode all': [
    withOption('type limitMag; field U; max 9; selectionMode all;'),
    'org-10..12',
    { 'org-9': /^error .*limitMag/, 'org-13': /^error .*cellZone/ },
  ],
  'a cellSet alone': [
    {
      ...withOption('type meanVelocityForce; Ubar (1 0 0); cellSet spot;'),
      'constant/polyMesh/sets/spot': '1(0)',
    },
    'org-11..12',
    { 'org-10': /^error .*selectionMode/, 'org-13': /^error .*cellZone/ },
  ],
  porosityForce: [
    porous('porosityForce', 'porosityForceCoeffs'),
    'org-12..',
    { 'org-11': /^error .*porosityForce/ },
  ],
  'the old name of a porosity, with the coefficients under the new one': [
    porous('explicitPorositySource', 'porosityForceCoeffs'),
    '',
    { 'org-14': /^error / },
  ],
  'a source with its rank in its name': [
    withOption(
      'type vectorSemiImplicitSource; selectionMode all; volumeMode specific; injectionRateSuSp { U ((1 0 0) 0); }',
    ),
    'org-7 com-2506',
    { 'org-9': /^error .*vectorSemiImplicitSource/ },
  ],
  model: [
    { 'constant/turbulenceProperties': swap(/RASModel/, 'model') },
    'org-8..9',
    { 'org-7': /^error .*RASModel/ },
  ],
  'volFieldValue with no selection': [
    withFunction('type volFieldValue; operation max; fields (p); writeFields no;'),
    'org-10',
    { 'org-11..12': /^error .*select/, 'org-13': /^error .*cellZone/ },
  ],
  'a patch alone': [
    averaging('operation average; patch outlet;'),
    'org-13..',
    { 'org-11..12': /^error .*select/ },
  ],
  'regionType and name': [
    averaging('operation average; regionType patch; name outlet;'),
    'org-10',
    { 'org-13': /^error .*patch/ },
  ],
  'a weighted operation': [
    averaging('operation weightedAverage; weightField phi; regionType patch; name outlet;'),
    'org-7..8',
    { 'org-9..10': /^error operation cannot be weightedAverage/ },
  ],
  'a plane with no planeType': [
    sampling('point (1 0 0); normal (1 0 0);'),
    'org-14',
    { 'org-7 org-9..13': /^error .*planeType/ },
  ],
  'forces about nothing': [
    withFunction('type forces; libs ("libforces.so"); patches (walls); rho rhoInf; rhoInf 1;'),
    '',
    { 'org-7 org-9..13': /^error .*CofR/, 'com-2506': /^(error|warning) .*CofR/ },
  ],
  'fields to average, by name alone': [
    withFunction('type fieldAverage; fields (U p);'),
    'org-8..9',
    { 'org-7': /^error .*needs a dictionary with/, 'com-1912': /needs a dictionary with/ },
  ],
  'a time limit with no control': [
    withFunction('type yPlus; timeStart 5;'),
    'com-2506',
    { 'org-..11': /^warning .*writeControl/, 'org-12..': /^warning .*This release calls it startTime/ },
  ],
  "a time limit in openfoam.org's words": [
    withFunction('type yPlus; startTime 5; writeControl timeStep;'),
    'org-14',
    { 'com-2506': /^warning .*This release calls it timeStart/ },
  ],
  'a time limit with executeControl alone': [
    withFunction('type yPlus; timeStart 5; executeControl timeStep;'),
    'org-11',
    { 'org-7..10': /^warning .*writeControl/ },
  ],
  'an unknown function object': [
    withFunction('type yPlas;'),
    '',
    { 'org-7..9': /^warning .*yPlas/, 'org-10..11': /^error .*yPlas/ },
  ],
  'a call with a space': [withCall('residuals(p, U)'), '', { 'org-7': /^error .*space/ }],
  'a free stream with no uniform': [
    inlet('U', 'type freestreamVelocity; freestreamValue (1 0 0);'),
    '',
    { 'org-11..13': /^error .*uniform/ },
  ],
  'a heat transfer coefficient with no uniform': [
    inlet('p', 'type externalTemperature; h 5; Ta 300; value uniform 300;'),
    'org-12..13',
    { 'org-11': /^error .*uniform/ },
  ],
  'values on a patch that has faces only once it is stitched': [
    {
      'constant/polyMesh/boundary': `${header('boundary', 'polyBoundaryMesh')}(
        inlet { type patch; nFaces 8; startFace 292; }
        outlet { type patch; nFaces 8; startFace 300; }
        walls { type wall; nFaces 40; startFace 308; }
        sides { type empty; nFaces 320; startFace 348; }
        couple { type nonConformalCyclic; nFaces 0; startFace 668; originalPatch inlet; neighbourPatch couple; }
      )`,
      '0/p': swap('inlet', 'couple { type nonConformalCyclic; value nonuniform List<scalar> 2(1 2); } inlet'),
    },
    'org-10 org-14',
    {},
  ],
  'a table as a dictionary': [
    inlet('p', 'type uniformFixedValue; uniformValue { type table; values ((0 1) (1 2)); }'),
    'org-8..9',
    { 'org-7': /^error / },
  ],
  'a sine with no scale': [
    inlet('p', 'type uniformFixedValue; uniformValue { type sine; frequency 1; amplitude 1; level 2; }'),
    'org-8..9',
    { 'org-7': /^error .*scale/ },
  ],
  'a pattern with a lone closing parenthesis': [
    { 'system/fvSolution': swap(/equations\s*\{/, 'equations { "k|epsilon)" 0.5;') },
    'org-7 org-14',
    { 'com-2506': /^error / },
  ],
  'a case that foamMergeCase completes': [
    { Allrun: '#!/bin/sh\nfoamMergeCase ../base\n', '0/k': null, 'system/fvSchemes': null },
    'org-13',
    {},
  ],
}

describe.each(Object.entries(CASES))('%s', (_, [changes, sound, faulty]) => {
  const each = (range) => RELEASES.filter((release) => range && isIn(range, release))
  for (const release of each(sound))
    test(`is sound in ${release}`, () => expect(said(release, changes)).toEqual([]))
  for (const [range, words] of Object.entries(faulty))
    test.each(each(range))('is not in %s', (release) =>
      expect(said(release, changes)).toContainEqual(expect.stringMatching(words)),
    )
})
