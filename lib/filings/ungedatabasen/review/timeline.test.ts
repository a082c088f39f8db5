import { join } from 'node:path';
import { expect, test } from 'vitest';
import { describeWithReference, reference } from '@/test/reference';
import { brief, checkContents, folderWith, klarfil } from '@/test/run';

/** What `klarfil check` prints of those files, as cells by line. */
async function shown(...contents) {
  const folder = folderWith({ ...contents });
  const { code, out } = await klarfil('check', ...contents.map((_, index) => join(folder, `${index}`)), '--lang', 'en');
  const tables = out.split('\n\n').slice(0, -1);
  return { code, tables: tables.map((table) => table.split('\n').map((line) => line.split('\t'))) };
}

const tags = (parts) =>
  Object.entries(parts)
    .map(([name, text]) => `<${name}>${text}</${name}>`)
    .join('');
const event = (parts) =>
  `\n${tags({ HaendelseUddannelsesForloeb: tags({ HaendelseDato: '2025-08-11', Status: 1, ...parts }) })}`;
const person = (cpr, ...events) => tags({ HaendelserUng: tags({ CPRNr: cpr }) + events.join('') });
const answer = (...parts) => `<Envelope xmlns="urn:any"><Body>${parts.join('')}</Body></Envelope>`;
const more = tags({ FindesFlereHaendelser: true });

describeWithReference("the guide's examples", () => {
  const files = ['events', 'contact'].map((name) => () => reference('answers', `ungedatabasen-${name}.xml`));

  test('open as one timeline, with every event and contact', async () => {
    const { code, tables } = await shown(...files.map((read) => read()));
    expect([code, tables.length]).toEqual([0, 1]);
    const [title, , ...rows] = tables[0];
    expect(title).toEqual(['Timeline of 123400-xxxx']);
    expect(rows.map(([date, what]) => `${date} ${what}`)).toEqual([
      '31-07-2017 Completed',
      '06-08-2017 Admitted',
      '28-11-2017 Dropped out',
      '10-03-2018 Admitted',
      '30-04-2018 Employed part time',
      '31-03-2019 Not employed',
      '01-08-2019 Admitted',
      '02-09-2019 Contact',
      '19-11-2019 Preferred job',
      '20-11-2019 Preferred education',
      '– When downloaded',
    ]);
    expect(rows[2][2]).toContain('Admitted: 06-08-2017 · Institution: 449010 · Reason: 9 (Unknown/not stated)');
    expect(rows[7][2]).toBe('Name: Test Jensen · Email: test@jensen.dk · Phone: 23456789');
  });

  test.each(files)('open alone with no finding, and with every number and code %#', async (read) => {
    expect(await checkContents(read())).toEqual({ code: 0, findings: [] });
    const text = (await shown(read())).tables.flat(2).join(' ');
    const values = [
      ...read()
        .toString()
        .matchAll(/(?<!Status|Nr)>(UDB-[\w-]+|\d+)</g),
    ];
    expect(values.length).toBeGreaterThan(1);
    for (const [, value] of values) expect(text).toContain(`: ${value}`);
  });
});

test('gives each person one timeline by Danish date, and shows once what two fetches share', async () => {
  const late = event({ HaendelseDato: '2025-11-30T23:30:00Z', Status: 3, Annullering: true });
  const first = answer(more, person('1403084006', late), person('0209074001', event({ FrafaldstruetMarkering: true })));
  const { tables } = await shown(first, answer(person('1403084006', event(), late)));
  expect(tables.map(([[title], , ...rows]) => [title, ...rows.map(([date, what]) => `${date} ${what}`)])).toEqual([
    ['Timeline of 140308-4006', '11-08-2025 Admitted', '01-12-2025 Annulment: Completed'],
    ['Timeline of 020907-4001', '11-08-2025 Admitted · Risk of dropping out'],
  ]);
});

test('--json has the timelines too', async () => {
  const folder = folderWith({ 'a.xml': answer(person('1403084006', event())) });
  const { out } = await klarfil('check', join(folder, 'a.xml'), '--lang', 'en', '--json');
  expect(JSON.parse(out)).toMatchObject({
    files: [],
    findings: [],
    summaries: [{ title: 'Timeline of 140308-4006', rows: [['11-08-2025', 'Admitted', '', '']], total: null }],
  });
});

test('shows what the guide does not describe under its own name', async () => {
  const unknown = tags({ HaendelseJobcenter: tags({ HaendelseDato: '2025-01-02', Status: 2, Indsats: 'Praktik' }) });
  const { tables } = await shown(answer(person('1403084006', unknown)));
  expect(tables[0][2]).toEqual(['02-01-2025', 'HaendelseJobcenter: Dropped out', 'Indsats: Praktik', '']);
});

test('never takes a mark that it cannot read for a no', async () => {
  const events = [event({ Annullering: 'True' }), event({ Status: 3, Annullering: 'ja' })];
  const { tables } = await shown(answer(person('1403084006', ...events)));
  expect(tables[0].slice(2).map((cells) => cells.slice(1, 3))).toEqual([
    ['Annulment: Admitted', ''],
    ['Completed', 'Annullering: ja'],
  ]);
});

test('names every fault by line and element', async () => {
  const faulty = person('', event({ HaendelseDato: '2025-02-30' }), event({ Status: 7 }));
  const { code, findings } = await checkContents(answer(more, faulty));
  expect([code, ...brief(findings)]).toEqual([
    1,
    'error ungedatabasen.fetched-cpr 1 CPRNr',
    'error ungedatabasen.fetched-date 2 HaendelseDato',
    'warning ungedatabasen.fetched-status 3 Status',
    'warning ungedatabasen.fetched-more 1 FindesFlereHaendelser',
  ]);
});

const sound = answer(person('1403084006', event()));

test.each([
  [[answer(more, person('1403084006', event())), sound], 0, []],
  [[answer(tags({ FindesFlereHaendelser: false }))], 0, ['warning ungedatabasen.fetched-nobody']],
  [[`<!DOCTYPE Envelope>${sound}`], 2, ['error xml.doctype']],
  [[answer('<Invoice/>')], 2, ['error file.unknown-kind']],
])('judges whole files %#', async (files, exit, found) => {
  const { code, findings } = await checkContents(...files);
  expect([code, brief(findings)]).toEqual([exit, found]);
});
