import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { main } from '@/lib/cli/main';
import { draftFromSeed } from '@/lib/core/draft/seed';
import { build } from '@/lib/core/engine/build';
import { check } from '@/lib/core/engine/checker';
import { nextPeriodSeed } from '@/lib/core/engine/engine';
import { loadEngine } from '@/lib/filings/registry';
import { danish } from '@/lib/values/convention';

export const NOW = '2026-01-15T09:30:00Z';

/** Builds a filing from texts by field key, as if they had been typed. */
export async function buildFrom(
  id,
  { details, tables = {}, previous = [], responses = [] },
  { now = NOW, language = 'da' } = {},
) {
  const engine = await loadEngine(id);
  const draft = draftFromSeed(engine.filing, { details, tables }, danish);
  draft.apply({ kind: 'attach', files: previous });
  draft.apply({ kind: 'respond', responses });
  const checked = check(engine, draft, new Date(now));
  const { files, findings } = build(engine, checked, language);
  return {
    files,
    findings,
    data: checked.data,
    headline: () => engine.headline(checked.data),
    summaries: () => engine.summarise(checked.data),
    next: () => nextPeriodSeed(engine, checked.data),
  };
}

/** `error dac7.city-missing 2 By`: all that a test needs of a finding. */
export const brief = (findings) =>
  findings.map(({ severity, code, row, column }) => [severity, code, row, column].filter(Boolean).join(' '));

/** A folder that lasts as long as the test, holding those files. */
export function folderWith(files = {}) {
  const folder = mkdtempSync(join(tmpdir(), 'klarfil-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  for (const [name, contents] of Object.entries(files)) writeFileSync(join(folder, name), contents);
  return folder;
}

export async function klarfil(...args) {
  const printed = { out: '', err: '' };
  const code = await main(args, {
    out: (text) => (printed.out += text),
    err: (text) => (printed.err += text),
    site: 'nowhere',
  });
  return { code, ...printed };
}

export const caseFile = (name, file) => readFileSync(join('test/cases', name, file), 'utf8');

/** Runs `klarfil build` on a worked case. `changed` replaces or adds files, by name. */
export function buildCase(id, name, changed = {}, ...flags) {
  const given = readdirSync(join('test/cases', name)).map((file) => [file, caseFile(name, file)]);
  const inputs = { ...Object.fromEntries(given), ...changed };
  return buildFolder(id, folderWith(inputs), Object.keys(inputs), ...flags);
}

const isNotChecked = ({ code }) => code === 'rule.not-checked';

/** Runs `klarfil build` on a folder's details.json and those of its files, each named for its table. */
export async function buildFolder(id, folder, inputs, ...flags) {
  const tables = inputs
    .filter((file) => file !== 'details.json')
    .flatMap((file) => ['--table', `${file.split('.')[0]}=${join(folder, file)}`]);
  const out = join(folder, 'out');
  const result = await klarfil(
    'build',
    id,
    '--details',
    join(folder, 'details.json'),
    ...tables,
    '--out',
    out,
    '--now',
    NOW,
    '--json',
    ...flags,
  );
  const { files, findings } = JSON.parse(result.out);
  return {
    code: result.code,
    findings: findings.filter((finding) => !isNotChecked(finding)),
    notChecked: findings.filter(isNotChecked),
    folder,
    files: files.map((file) => ({ name: file, bytes: readFileSync(join(out, file)) })),
  };
}

/** Runs `klarfil check` on files with those contents, in that order. */
export async function checkContents(...contents) {
  const folder = folderWith(Object.fromEntries(contents.map((one, index) => [`${index + 1}`, one])));
  const { code, out } = await klarfil(
    'check',
    ...contents.map((_, index) => join(folder, `${index + 1}`)),
    '--now',
    NOW,
    '--json',
    '--lang',
    'en',
  );
  return { code, findings: JSON.parse(out).findings };
}
