import { defineConfig } from 'vitest/config';

const BUNDLE = 'test/support/setup-bundle.ts';
const ENGINES = 'test/support/setup-engines.ts';

const project = (name: string, folder: string, testTimeout: number, globalSetup: string[]) => ({
  test: { name, include: [`test/${folder}/**/*.test.ts`], testTimeout, hookTimeout: 4 * testTimeout, globalSetup },
});

export default defineConfig({
  test: {
    // Most tests wait for another process, so more workers than cores pays.
    maxWorkers: 3,
    projects: [
      project('unit', 'unit', 30_000, [BUNDLE]),
      project('e2e', 'e2e', 120_000, [BUNDLE, ENGINES]),
      project('clients', 'clients', 240_000, [BUNDLE, ENGINES]),
      project('conformance', 'conformance', 60_000, [BUNDLE]),
    ],
  },
});
