// Installs Klarfil in an empty folder, serves the app from there, and builds a filing.
// It installs the packed tarball, or with --git the last commit, which is then built from scratch.
import assert from 'node:assert/strict';
import { execSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';

const folder = mkdtempSync(join(tmpdir(), 'klarfil-package-'));
const run = (command, cwd = folder) =>
  execSync(command, { cwd, encoding: 'utf8', stdio: ['ignore', 'pipe', 'inherit'] });

function packed() {
  run(`npm pack --ignore-scripts --loglevel=error --pack-destination "${folder}"`, '.');
  return `./${readdirSync(folder).find((name) => name.endsWith('.tgz'))}`;
}

async function frontPage() {
  const port = Number(process.env.KLARFIL_TEST_PORT ?? 4748);
  const server = spawn(process.execPath, ['node_modules/klarfil/dist/klarfil.js', 'serve', '--port', port], {
    cwd: folder,
  });
  try {
    await Promise.race([once(server.stdout, 'data'), once(server, 'exit')]);
    const response = await fetch(`http://127.0.0.1:${port}/da/`);
    return { policy: response.headers.get('content-security-policy'), html: await response.text() };
  } finally {
    server.kill();
  }
}

try {
  writeFileSync(join(folder, 'package.json'), '{}');
  const source = process.argv.includes('--git') ? `git+${pathToFileURL('.')}` : packed();
  run(`npm install --no-audit --no-fund "${source}"`);
  assert.deepEqual(
    readdirSync(join(folder, 'node_modules')).filter((name) => !name.startsWith('.')),
    ['klarfil'],
  );

  const { policy, html } = await frontPage();
  assert.match(policy, /^default-src 'none'/);
  assert.match(html, /DAC7/);

  run('npx --no klarfil template pal-07073 --example --out in');
  const built = run(
    'npx --no klarfil build pal-07073 --details in/details.json --table schemes=in/schemes.csv --out out --json',
  );
  const pdf = JSON.parse(built).files.find((name) => name.endsWith('.pdf'));
  assert.match(readFileSync(join(folder, 'out', pdf), 'latin1'), /^%PDF-/);

  // The validator is the one part that is not in the bundle.
  writeFileSync(join(folder, 'a.xsd'), '<schema xmlns="http://www.w3.org/2001/XMLSchema"><element name="a"/></schema>');
  writeFileSync(join(folder, 'a.xml'), '<a/>');
  assert.match(run('npx --no klarfil check a.xml --schemas a.xsd --json'), /schema\.used/);
  console.log('The installed package serves the app, builds a filing and validates a file.');
} finally {
  rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
}
