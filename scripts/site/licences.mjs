// Gathers the licences of the packages and fonts that the site and the command bundle.
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

const read = (...path) => readFileSync(join(...path), 'utf8');

/** A package that the source names, by an import or by a path into `node_modules`. */
const named = /(?:from |import\(|node_modules\/)'?((?:@[\w-]+\/)?[a-z][\w.-]*)[/']/g;

function imported() {
  const sources = ['app', 'components', 'lib']
    .flatMap((folder) => readdirSync(folder, { recursive: true }).map((path) => join(folder, path)))
    .filter((path) => /(?<!\.test)\.tsx?$/.test(path));
  const names = sources.flatMap((path) => Array.from(read(path).matchAll(named), ([, name]) => name));
  return names.filter((name) => existsSync(join('node_modules', name, 'package.json')));
}

const manifestOf = (name) => JSON.parse(read('node_modules', name, 'package.json'));

function noticeOf(name) {
  const { version, license } = manifestOf(name);
  const files = readdirSync(join('node_modules', name)).filter((file) =>
    /^(?:licen[cs]e|notice|copying)(?:$|\.|-)/i.test(file),
  );
  return [`${name} ${version} (${license})`, ...files.map((file) => read('node_modules', name, file).trim())].join(
    '\n\n',
  );
}

const fonts = () =>
  [
    'The fonts IBM Plex Sans, and Roboto (Copyright 2011 The Roboto Project Authors) in PDFs (OFL-1.1)',
    read('node_modules/dkfds/dist/fonts/IBMPlexSans/complete/woff2/license.txt').trim(),
  ].join('\n\n');

export function writeLicences(site) {
  // Next brings the last two into the pages. Its other dependencies are for building.
  const packages = new Set([...imported(), 'react-dom', '@swc/helpers']);
  for (const name of packages) {
    const needed = name === 'next' ? [] : Object.keys(manifestOf(name).dependencies ?? {});
    for (const other of needed) if (existsSync(join('node_modules', other))) packages.add(other);
  }
  const notices = [`Klarfil\n\n${read('LICENSE').trim()}`, fonts(), ...[...packages].sort().map(noticeOf)];
  // The mark tells a browser the encoding, which a plain host does not.
  writeFileSync(join(site, 'licences.txt'), `\ufeff${notices.join(`\n\n${'-'.repeat(80)}\n\n`)}\n`);
}
