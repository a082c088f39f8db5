import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

export default defineConfig({
  resolve: { alias: { '@': fileURLToPath(new URL('.', import.meta.url)) } },
  test: {
    include: ['{components,lib,test}/**/*.test.ts'],
    setupFiles: ['test/setup.ts'],
    isolate: false,
    testTimeout: 60_000,
    // Its ES modules leave out file endings, which only a bundler can follow.
    server: { deps: { inline: ['stdnum'] } },
  },
});
