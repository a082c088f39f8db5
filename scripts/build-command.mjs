// Bundles the command line so that it needs no installed packages.
import { cpSync, rmSync, writeFileSync } from 'node:fs';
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
  alias: { 'xmllint-wasm': './xmllint/index-node.js' },
  external: ['./xmllint/index-node.js'],
  logLevel: 'warning',
});

// The validator starts a worker from the files beside it, so it is copied and not bundled.
for (const file of ['index-node.js', 'xmllint-node.js', 'xmllint.wasm', 'COPYING'])
  cpSync(`node_modules/xmllint-wasm/${file}`, `dist/xmllint/${file}`);
writeFileSync('dist/xmllint/package.json', '{ "type": "commonjs" }\n');
