import { unpairedCondition } from '../../../src/check/rules/fields/unpaired-condition'
import { header, swap, testRule } from '../support'
import { started } from '../variants'

const COUPLED = 'compressible::turbulentTemperatureCoupledBaffleMixed'

/** A mesh of which only the patch to the other region is of interest. */
const side = (own, other) => ({
  [`constant/${own}/polyMesh/boundary`]: `${header('boundary', 'polyBoundaryMesh')}1(${own}_to_${other} { type mappedWall;
    nFaces 1; startFace 0; sampleMode nearestPatchFace; sampleRegion ${other}; samplePatch ${other}_to_${own}; })`,
})
const coupled = (changes = {}) => ({
  ...started('chtMultiRegionFoam', changes),
  ...side('air', 'plate'),
  ...side('plate', 'air'),
  ignore: ['not-checked', 'unknown-patch'],
})

testRule(unpairedCondition, {
  sound: { 'the same on both sides': coupled() },
  faulty: {
    'a solid that is insulated': [
      coupled({ '0/plate/T': swap(COUPLED, 'zeroGradient') }),
      `0/air/T at ${COUPLED}: error[unpaired-condition] ${COUPLED} needs the same condition on the other side, but plate_to_air of plate has zeroGradient.`,
    ],
  },
})
