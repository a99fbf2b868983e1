// Every rule is listed, has a twin test, and is named after what it reports.
import { expect, test } from 'vitest'
import { RULES } from '../../src/check/rules'
import { read, ROOT } from '../support/foamdict'
import { filesBelow } from '../support/tutorials'

/** Such as `fields/missing-condition`. */
const namesIn = (folder, suffix) =>
  filesBelow(`${ROOT}/${folder}`)
    .filter((file) => file.includes('/') && file.endsWith(suffix))
    .map((file) => file.slice(0, -suffix.length))
const rules = namesIn('src/check/rules', '.ts')

test.each(rules)('%s is one rule, and is listed once', async (name) => {
  const exported = Object.values(await import(`${ROOT}/src/check/rules/${name}.ts`))
  expect(exported).toHaveLength(1)
  expect(RULES.filter((rule) => rule === exported[0])).toHaveLength(1)
})

test('rules and their tests are twins', () => {
  expect(namesIn('test/check', '.test.ts')).toEqual(rules)
})

test('a rule is named after its code, unless it passes on what others have found', () => {
  const page = read(ROOT, 'docs/diagnostics.md')
  const isMisnamed = (name) => {
    const code = name.split('/')[1]
    const source = read(ROOT, `src/check/rules/${name}.ts`)
    return !code.startsWith('invalid-') && !(source.includes(`'${code}'`) && page.includes(`| \`${code}\``))
  }
  expect(rules.filter(isMisnamed)).toEqual([])
})
