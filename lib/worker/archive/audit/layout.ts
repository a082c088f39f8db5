import type { OutputFile } from '@/lib/output/file';
import { t } from '@/lib/values/wording';

/** The names of the folders and files in an auditor's pack. */
export const names = {
  report: t('revisionsgrundlag', 'audit-basis'),
  filed: t('indberetning', 'filing'),
  receipts: t('kvittering', 'receipt'),
  imported: t('importeret', 'imported'),
  rows: t('raekker', 'rows'),
  earlier: t('tidligere', 'earlier'),
  responses: t('myndighedens-svar', 'authority-answers'),
  schemas: t('skemaer.zip', 'schemas.zip'),
  changes: t('aendringer.csv', 'changes.csv'),
  findings: t('fund.csv', 'findings.csv'),
  commands: t('genskab.txt', 'rebuild.txt'),
};

export const [DETAILS_FILE, MAPPING_FILE, CHECKSUMS_FILE] = ['details.json', 'mapping.json', 'SHA256SUMS'];

export const textFile = (name: string, text: string): OutputFile => ({
  name,
  type: 'text/plain',
  bytes: new TextEncoder().encode(`${text}\n`),
});

/** Puts files in a folder, under names that any system can unpack and that are safe in double quotes in a shell. */
export function inFolder<F extends { readonly name: string; readonly bytes: Uint8Array }>(
  folder: string,
  files: readonly F[],
): (F & OutputFile)[] {
  const taken = new Set<string>();
  return files.map((file) => {
    const safe = file.name.normalize().replace(/[\\/:*?"<>|$`!%\p{Cc}]|^\.|[. ]$/gu, '_') || '_';
    let name = safe;
    for (let copy = 2; taken.has(name.toLowerCase()); copy++) name = safe.replace(/(\.[^.]*)?$/, ` (${copy})$1`);
    taken.add(name.toLowerCase());
    return { type: '', ...file, name: `${folder}/${name}`, bytes: file.bytes as OutputFile['bytes'] };
  });
}
