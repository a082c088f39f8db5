import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { company, everyKindOfReport, fullReport, linesOf, person } from '@/test/dac7';
import { finished, inFormat, simple, textOf } from '@/test/dac7-run';
import { brief, buildFrom, checkContents, folderWith, klarfil } from '@/test/run';
import { open } from './open';

const opened = (...texts) => open(texts.map((text) => finished(text)));
const withoutIds = (text) => text.replace(/DK2025\w+/g, 'id');

describe('what is written opens as a draft that writes it again', () => {
  test.each(everyKindOfReport.flatMap(([name, report]) => ['csv', 'xml'].map((format) => [format, name, report])))(
    'in %s: %s',
    async (format, _, report) => {
      const [text] = await textOf(inFormat(format, report));
      const { seed, problems } = opened(text);
      expect(problems).toEqual([]);
      expect(withoutIds((await textOf(seed))[0])).toBe(withoutIds(text));
      expect((await checkContents(text)).findings.filter(({ severity }) => severity === 'error')).toEqual([]);
    },
  );

  test('and converts between the formats, but for the Danish voluntary fields', async () => {
    const [csv] = await textOf(fullReport);
    const [xml] = await textOf(inFormat('xml', opened(csv).seed));
    const [back] = await textOf(inFormat('csv', opened(xml).seed));
    const comparable = (text) =>
      linesOf(withoutIds(text))
        .filter((line) => line.ROW_TYPE !== 'ACT_TR_Detail')
        .map((line) => JSON.stringify(Object.entries(line).filter(([name]) => !/_DK_|FORMER_COUNTRY/.test(name))))
        .sort();
    expect(comparable(back)).toEqual(comparable(csv));
  });

  test('through the command too', async () => {
    const [text] = await textOf(fullReport);
    const folder = folderWith({ 'filed.csv': text });
    const { files } = JSON.parse((await klarfil('open', join(folder, 'filed.csv'), '--out', folder, '--json')).out);
    const tables = files.slice(1).flatMap((name) => ['--table', `${name.slice(0, -4)}=${join(folder, name)}`]);
    const { out } = await klarfil(
      'build',
      'dac7',
      '--details',
      join(folder, 'details.json'),
      ...tables,
      '--out',
      folder,
    );
    expect(withoutIds(readFileSync(join(folder, out.trim()), 'utf8'))).toBe(withoutIds(text));
  });
});

describe('opening', () => {
  test('a correction takes the files before it', async () => {
    const [first] = await textOf(simple([person, company]));
    const later = await textOf(simple([{ ...person, city: 'Hals' }]), [finished(first)]);
    expect(opened(...later).problems.map(({ code }) => code)).toContain('dac7.unknown-id');
    expect(opened(first, ...later).seed.tables.sellers).toMatchObject([{ city: 'Hals' }]);
  });

  test('says what a draft has no place for', async () => {
    const [xml] = await textOf(simple([person], { format: 'xml' }));
    const { problems } = opened(
      xml.replace('<BirthInfo>', '<Nationality>DK</Nationality>$&').replace('<FirstName>', '<Title>Dr</Title>$&'),
    );
    expect(problems.map(({ code, place }) => [code, place.value])).toEqual([
      ['dac7.no-place-in-draft', 'DK'],
      ['dac7.no-place-in-draft', 'Dr'],
    ]);
  });

  test('never makes 0 of an unreadable amount, nor kroner of euro', async () => {
    const [csv] = await textOf(simple([{ ...person, fees1: '7' }]));
    expect(opened(csv.replace(';100;', ';1oo;')).problems).toContainEqual(
      expect.objectContaining({ severity: 'error', code: 'dac7.unreadable-value' }),
    );
    expect(brief((await buildFrom('dac7', opened(csv.replace(';7;DKK', ';7;EUR')).seed)).findings)).toEqual([
      'error dac7.other-currency 1 Gebyr K1',
    ]);
  });
});
