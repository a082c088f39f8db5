// Builds the static site into `out`, or into the folder that KLARFIL_SITE_DIR names.
import { execFileSync } from 'node:child_process';
import { readdirSync, statSync, writeFileSync } from 'node:fs';
import { join, sep } from 'node:path';
import config from '../next.config.mjs';
import { checkBudgets } from './site/budget.mjs';
import { writeLicences } from './site/licences.mjs';
import { writeServiceWorker } from './site/offline.mjs';
import { applyPolicy } from './site/policy.mjs';

const { basePath, distDir: site = 'out' } = config;

const files = () =>
  readdirSync(site, { recursive: true })
    .filter((path) => statSync(join(site, path)).isFile())
    .map((path) => path.replaceAll(sep, '/'))
    .sort();

execFileSync(process.execPath, ['scripts/next.mjs', 'build'], { stdio: 'inherit' });
const pages = files().filter((file) => file.endsWith('.html'));
applyPolicy(site, pages, basePath);
checkBudgets(site, pages);
writeLicences(site);
await writeServiceWorker(site, files(), basePath);
// Without it, GitHub Pages leaves out the folder `_next`.
writeFileSync(join(site, '.nojekyll'), '');
