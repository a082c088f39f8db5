// Writes the service worker, with the list of files that it keeps.
import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { headers } from './policy.mjs';

/**
 * Of Next's `.txt` files, only a page's `index.txt` is fetched: a dropped file goes to its page with no page load.
 * None goes to a guide. No browser that runs the app uses the older fonts.
 */
const neverAsked = /(?<!licences|\/index)\.(?:txt|ts|woff|eot)$|\/help\/.*\.txt$|^_headers$|^404|^_not-found/;

export async function writeServiceWorker(site, files, basePath) {
  const entries = files
    .filter((file) => !neverAsked.test(file))
    .map((file) => ({
      // Many hosts redirect from index.html to its folder.
      url: `${basePath}/${file.replace(/index\.html$/, '')}`,
      revision: createHash('sha256')
        .update(readFileSync(join(site, file)))
        .digest('hex')
        .slice(0, 16),
    }));
  await build({
    entryPoints: ['lib/offline/service-worker.ts'],
    outdir: site,
    bundle: true,
    minify: true,
    define: {
      FILES: JSON.stringify(entries),
      HEADERS: JSON.stringify(headers),
      'process.env.NODE_ENV': '"production"',
    },
    logLevel: 'warning',
  });
}
