// Installs the packages, and builds the site and the command, as far as each is out of date.
import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { sourceHash } from './source-hash.mjs';

const run = (script) => execFileSync(process.execPath, [`scripts/${script}.mjs`], { stdio: 'inherit' });

run('install');
const wanted = sourceHash();
const outputs = { 'build-site': process.env.KLARFIL_SITE_DIR ?? 'out', 'build-command': 'dist' };

for (const [script, folder] of Object.entries(outputs)) {
  // It is written last, so that a build that was interrupted is made again.
  const stamp = join(folder, '.source-hash');
  if (existsSync(stamp) && readFileSync(stamp, 'utf8') === wanted) continue;
  rmSync(stamp, { force: true });
  run(script);
  writeFileSync(stamp, wanted);
}
