import { badEncoding } from '../../../src/check/rules/files/bad-encoding'
import { add, testRule } from '../support'

testRule(badEncoding, {
  sound: { 'UTF-8 in a comment': { '0/p': add('// m²/s²') } },
  faulty: {
    'a byte-order mark': [
      { '0/p': (text) => `\uFEFF${text}` },
      '0/p: error[bad-encoding] The file starts with a byte-order mark',
    ],
    'UTF-16': [
      { '0/p': (text) => Buffer.from(`\uFEFF${text}`, 'utf16le') },
      '0/p: error[bad-encoding] The file is in UTF-16',
    ],
    'in an included file': [
      { 'system/parameters': (text) => `\uFEFF${text}` },
      'system/parameters: error[bad-encoding]',
    ],
  },
})
