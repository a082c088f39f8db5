// Lets the pages run their own scripts and reach their own origin, and nothing else.
import { createHash } from 'node:crypto';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

const policy = [
  "default-src 'none'",
  "script-src 'self'",
  // The grid places its rows with style attributes.
  "style-src 'self' 'unsafe-inline'",
  "img-src 'self' data:",
  "font-src 'self'",
  "connect-src 'self'",
  "worker-src 'self'",
  "manifest-src 'self'",
  "base-uri 'none'",
  "form-action 'none'",
].join('; ');

/** A worker has only the header's policy, and the schema validator is WebAssembly. A page must obey its meta tag too. */
const workerPolicy = policy.replace("script-src 'self'", "$& 'wasm-unsafe-eval'");

export const headers = {
  // A meta tag cannot forbid framing.
  'content-security-policy': `${workerPolicy}; frame-ancestors 'none'`,
  'cross-origin-opener-policy': 'same-origin',
  'cross-origin-resource-policy': 'same-origin',
  'permissions-policy': 'camera=(), geolocation=(), microphone=()',
  'referrer-policy': 'no-referrer',
  'x-content-type-options': 'nosniff',
  'x-frame-options': 'DENY',
};

/** Those that follow one another are taken together. */
const inlineScripts = /<script( id="\w+")?>(.*?)<\/script>(?!<script>)/gs;

/** Next writes scripts into each page. They are moved into files, so that one policy with no exception fits every page. */
export function applyPolicy(site, pages, basePath) {
  const addScript = (kind, code) => {
    const name = `_next/static/chunks/${kind}-${createHash('sha256').update(code).digest('hex').slice(0, 16)}.js`;
    writeFileSync(join(site, name), code);
    return `${basePath}/${name}`;
  };
  // It must come before Next's scripts to see them fail.
  const startup = addScript('startup', readFileSync(new URL('startup.js', import.meta.url), 'utf8'));

  for (const page of pages) {
    const html = readFileSync(join(site, page), 'utf8')
      .replace(
        inlineScripts,
        (_, id = '', run) =>
          `<script${id} src="${addScript('page', run.replaceAll('</script><script>', ';\n'))}"></script>`,
      )
      .replace(
        /<head>(?:<meta charSet="utf-8"\/>)?/,
        `$&<meta http-equiv="Content-Security-Policy" content="${policy}"/><script src="${startup}"></script>`,
      );
    if (/<script(?![^>]* src=)/.test(html) || !html.includes(policy))
      throw new Error(`${page} does not fit the policy.`);
    writeFileSync(join(site, page), html);
  }
  const lines = Object.entries(headers).map(([name, value]) => `  ${name}: ${value}\n`);
  writeFileSync(join(site, '_headers'), `${basePath}/*\n${lines.join('')}`);
}
