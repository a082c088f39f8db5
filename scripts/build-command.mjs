// Bundles the command line so that it needs no installed packages.
import { rmSync } from 'node:fs';
import { build } from 'esbuild';

rmSync('dist', { recursive: true, force: true });

await build({
  entryPoints: { klarfil: 'lib/cli/bin.ts' },
  outdir: 'dist',
  // What is imported on demand, such as the PDF library, is then also loaded on demand.
  splitting: true,
  bundle: true,
  platform: 'node',
  format: 'esm',
  target: 'node20',
  mainFields: ['module', 'main'],
  // The CommonJS packages in the bundle call `require`, which an ES module lacks.
  banner: {
    js: "#!/usr/bin/env node\nimport { createRequire as requireFor } from 'node:module';\nconst require = requireFor(import.meta.url);",
  },
  logLevel: 'warning',
});
