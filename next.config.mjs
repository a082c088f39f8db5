import { fileURLToPath } from 'node:url';
import { sourceHash } from './scripts/source-hash.mjs';

const basePath = (process.env.KLARFIL_BASE_PATH ?? '').replace(/\/$/, '');

/** @type {import('next').NextConfig} */
export default {
  output: 'export',
  trailingSlash: true,
  basePath,
  ...(process.env.KLARFIL_SITE_DIR && { distDir: process.env.KLARFIL_SITE_DIR }),
  // Next's own id is random, which would make every build a new version.
  generateBuildId: sourceHash,
  env: { KLARFIL_BASE_PATH: basePath },
  turbopack: { root: fileURLToPath(new URL('.', import.meta.url)) },
  experimental: { globalNotFound: true },
  // `npm test` checks the types. Doing it here too would slow every start.
  typescript: { ignoreBuildErrors: true },
};
