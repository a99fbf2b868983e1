// One value of each option and function object with nested parts. In `fixtures/writers/KIND/RELEASE/`, `NAME.json`
// is the value and `NAME.foam` is what that release gets for it.
import { fixtureFolder } from '../support/fixtures'
import { squeezed } from '../support/foamdict'

function samples(kind: string) {
  const files = fixtureFolder(`writers/${kind}`)
  return Object.keys(files)
    .filter((name) => name.endsWith('.json'))
    .map((name): [release: string, value: { type: string }, written: string] => [
      name.split('/')[0],
      JSON.parse(files[name]),
      squeezed(files[name.replace(/json$/, 'foam')]),
    ])
}

export const OPTIONS = samples('options')
export const FUNCTIONS = samples('functions')
