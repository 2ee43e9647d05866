import { readFile } from 'node:fs/promises';
import { defineConfig } from 'vitest/config';

// Node cannot import GitHub's workflow parser as it is published, so Vite loads it.
const PARSER = /@actions\/workflow-parser\/.*\.js$/;

/** The parser's source maps name files that it does not ship, and Vite would warn of each. */
const withoutSourceMaps = {
  name: 'parser-without-source-maps',
  load: {
    filter: { id: PARSER },
    handler: async (id) => (await readFile(id, 'utf8')).replace(/^\/\/# sourceMappingURL=.*/m, ''),
  },
};

export default defineConfig(({ mode }) => ({
  plugins: [withoutSourceMaps],
  test: {
    // `npm run tools` installs what its checks need. `npm test` needs only Node.
    include: [mode === 'tools' ? 'test/tools/*.check.ts' : 'test/**/*.test.ts'],
    // Generous, because the end-to-end tests start processes on machines of any speed. No test asserts a time.
    testTimeout: 180_000,
    hookTimeout: 60_000,
    // The sandbox builds GitHub's schema once per worker, and no test leaves state in a module.
    isolate: false,
    maxWorkers: '100%',
    server: { deps: { inline: [PARSER] } },
  },
}));
