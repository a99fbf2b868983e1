import { invalidFieldValue } from '../../../src/check/rules/meshing/invalid-field-value'
import { testRule } from '../support'
import { compressible, withFile } from '../variants'

const at = 'system/setFieldsDict at '
const values = (text) =>
  withFile('system/setFieldsDict', `regions (boxToCell { box (0 -1 0) (1 0 1); fieldValues (${text}); });`)

testRule(invalidFieldValue, {
  sound: {
    'a vector': values('volVectorFieldValue U (1 0 0)'),
  },
  faulty: {
    '0 K': [
      compressible(
        withFile('system/setFieldsDict', 'defaultFieldValues (volScalarFieldValue T 0); regions ();'),
      ),
      'system/setFieldsDict at 0: error[bad-value] rhoSimpleFoam takes T as absolute',
    ],
    'a misspelt kind': [
      values('volScalarFieldValu p 1'),
      `${at}volScalarFieldValu: error[wrong-type] Each value to set is given as its kind, its field and the value`,
    ],
    'a number for a vector': [
      values('volVectorFieldValue U 1'),
      `${at}1: error[wrong-type] U: Expected a vector`,
    ],
    'a field that is not there': [
      values('volScalarFieldValue omgea 1'),
      `${at}omgea: warning[unknown-field] There is no field omgea. Did you mean omega?`,
    ],
  },
})
