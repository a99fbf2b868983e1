import { unknownField } from '../../../src/check/rules/objects/unknown-field'
import { add, testRule, withFunction, withOption } from '../support'

const extremesOf = (fields, others = '') => ({
  'system/controlDict': add(
    `functions { ${others} extremes { type fieldMinMax; libs (fieldFunctionObjects); fields (${fields}); } }`,
  ),
})

testRule(unknownField, {
  sound: {
    'fields that the solver derives': extremesOf('phi'),
    'one that another function object adds': extremesOf(
      'swirl',
      'swirl { type vorticity; libs (fieldFunctionObjects); }',
    ),
    'one that another may add': extremesOf(
      'speed',
      'size { type mag; libs (fieldFunctionObjects); field U; }',
    ),
  },
  faulty: {
    'a mean that nothing takes': [
      withFunction('type fieldMinMax; fields (UMean);'),
      'system/controlDict at UMean: warning[unknown-field] There is no field UMean: no fieldAverage makes it.',
    ],
    'a slip': [
      extremesOf('omgea'),
      'system/controlDict at omgea: warning[unknown-field] There is no field omgea. Did you mean omega?',
    ],
    'in an option': [
      withOption('type scalarFixedValueConstraint; selectionMode all; fieldValues { epsilon 1; }'),
      'system/fvOptions at epsilon: warning[unknown-field]',
    ],
  },
})
