import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { readFinished } from '@/lib/core/authority-files/finished';
import { filingIds, loadEngine } from '@/lib/filings/registry';
import { makeFile } from '@/lib/output/file';
import { describeWithReference, reference } from '@/test/reference';
import { brief, buildFrom, checkContents, NOW } from '@/test/run';
import { leavesOf } from '@/test/xml';
import { fileRules } from '../rules/file';

const ids = filingIds.filter((id) => id.startsWith('dst-'));
const fileFrom = async (id, seed = undefined) =>
  makeFile((await buildFrom(id, seed ?? (await loadEngine(id)).example)).files[0]);
const opened = async (id, name, bytes) =>
  (await loadEngine(id)).reader.open([readFinished(name, bytes)], new Date(NOW));

test.each(ids)('a file of %s has no fault, and opens as a draft that gives the same file', async (id) => {
  const { name, bytes } = await fileFrom(id);
  const { seed, problems } = await opened(id, name, bytes);
  expect(problems).toEqual([]);
  expect((await fileFrom(id, seed)).bytes).toEqual(bytes);
});

test.each([
  ['dst-l1-3', '0409459900', '040945-9900', 'error xml.value 48 BrugerCPRidentifikator'],
  ['dst-l1-3', '>praktisk<', '>Praktisk<', 'error xml.value 48 HjemmehjaelpTypeKategori'],
  ['dst-l1-3', '03T09:45:00', '03 09:45', 'error xml.value 48 LeveretSlutDatoTid'],
  ['dst-l1-3', '03T09:45:00', '03T08:45:00', 'error dst.end-before-start 48 LeveretSlutDatoTid'],
  ['dst-l1-3', /<LeveretSlut.*?SlutDatoTid>(?=<Hjem)/, '', 'error xml.missing 48 LeveretSlutDatoTid'],
  ['dst-l1-3', '>L1.3<', '>L1.4<', 'error xml.value 7 FormID'],
  ['dst-l1-3', '2025M11', '2025A01', 'error xml.value 8 Period'],
  ['dst-l1-3', /\bdst(?=:[A-Z]|=)/g, 'd', 'error dst.prefix 4 Envelope'],
  ['dst-l1-3', 'Teknisk ansvarlig', 'Pedel', 'error dst.contact-missing ContactStructure'],
  [
    'dst-l1-3',
    /^(.*)UTF-8|[^\n -~]/g,
    (_, start) => (start ? `${start}ISO-8859-1` : 'a'),
    'error dst.encoding 1 encoding',
  ],
  ['dst-l1-3', '?>', '?><!DOCTYPE a>', 'error xml.doctype'],
  ['dst-l1-3', /L1U3Struktur/g, 'L1U2Struktur', 'error file.unknown-kind'],
  ['dst-l1-4', '37.5', '37,5', 'error xml.value 48 PraktiskHjaelpVisiteretMinutter'],
  ['dst-l1-4', /<MadService>0<\/MadService>/g, '', 'warning dst.mark-missing 48 MadService'],
  ['dst-l3', /<BoligValgStruktur>.*\n/, '$&$&', 'warning dst.figures-twice 48 BoligValgStruktur'],
])('%s with %s changed gives one finding', async (id, from, to, expected) => {
  const { findings } = await checkContents(
    Buffer.from((await fileFrom(id)).bytes)
      .toString()
      .replace(from, to),
  );
  expect(brief(findings.filter(({ code }) => code !== 'dst.file-name'))).toEqual([expected]);
});

describe("a file's name", () => {
  test.each([
    ['P_741_L101_P2025M11_V01_D20251201T080000.xml'],
    ['T_741_L101.1_P2025M11_V01_D20251201T080000.XML', 'warning'],
    ['kopi.xml', 'note'],
  ])('%s is held against its contents', async (name, ...expected) => {
    const { bytes } = await fileFrom('dst-l101-1');
    const problems = (await loadEngine('dst-l101-1')).reader.check([readFinished(name, bytes)], new Date(NOW));
    expect(problems.map(({ severity }) => severity)).toEqual(expected);
  });
});

test.each([
  [{ version: '2' }, 'warning dst.version 45 FormVersion'],
  [{ version: '1' }, 'warning dst.version 45 FormVersion'],
  [{ version: '3' }],
  [{ period: '2024' }],
  [{ municipality: 'Odense' }],
  [{ test: 'ja' }],
])('after version 2, a file with %o gives just what is expected', async (changed, ...expected) => {
  const { details } = (await loadEngine('dst-l3')).example;
  const sent = [{ version: '2' }, changed].map((own) => fileFrom('dst-l3', { details: { ...details, ...own } }));
  const { findings } = await checkContents(...(await Promise.all(sent)).map(({ bytes }) => bytes));
  expect(brief(findings.filter(({ code }) => code !== 'dst.file-name'))).toEqual(expected);
});

test.each(fileRules)('the docs list $code', ({ section, code, description }) =>
  expect(readFileSync('docs/dst.md', 'utf8').replace(/ +/g, ' ')).toContain(
    `| ${section} | \`${code}\` | ${description} |`,
  ),
);

describeWithReference("the specification's examples", () => {
  test.each(ids)('that of %s checks with no error, and its draft writes the same records', async (id) => {
    const bytes = reference('dst/examples', `${id.slice(4).toUpperCase().replace('-', '.')}.xml`);
    expect((await checkContents(bytes)).code).toBe(0);
    const again = await fileFrom(id, (await opened(id, 'example.xml', bytes)).seed);
    const kept = (file) => leavesOf(file).filter(([name, text]) => text && !/^Communication|FormVersion/.test(name));
    expect(kept(again.bytes)).toEqual(kept(bytes));
  });
});
