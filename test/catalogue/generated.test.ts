import { expect, test } from 'vitest'
import { catalogueTypes } from '../../scripts/catalogue/types'

test('the TypeScript types are those that the data set gives', async () => {
  await expect(catalogueTypes()).toMatchFileSnapshot('../../src/catalogue/types.generated.ts')
})
