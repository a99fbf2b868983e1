import { defineConfig } from 'vitest/config'

export default defineConfig({
  test: {
    include: ['test/**/*.test.ts'],
    globalSetup: 'test/support/setup.ts',
    maxWorkers: '100%',
    // Importing the library takes longer than most files' tests, so a worker does it once. A test therefore
    // leaves no change to a global or a module behind.
    isolate: false,
    restoreMocks: true,
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
})
