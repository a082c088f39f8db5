import fc from 'fast-check';
import { expect, test } from 'vitest';
import { checkFiles } from '@/lib/filings/check-files';
import { countries } from '@/lib/values/country';
import { currencies } from '@/lib/values/currency';
import { assumed, company, everyKindOfReport, fullReport, letting, operator, person } from '@/test/dac7';
import { finished, inFormat, simple, textOf } from '@/test/dac7-run';
import { schemaErrors } from '@/test/dpi-schema';
import { describeWithReference } from '@/test/reference';
import { NOW } from '@/test/run';
import { leavesOf, textsOf } from '@/test/xml';
import { currenciesNotInSchema } from '../fields/codes';

test('the XML has the worked values under their elements', async () => {
  const [xml] = await textOf(
    simple(
      [
        {
          ...letting,
          tin: '',
          birthDate: '01-03-1985',
          birthCity: 'A & <B>',
          birthCountry: 'SE',
          rentedDays: '0',
          consideration3: '12,50',
          count3: '1',
        },
      ],
      { format: 'xml' },
    ),
  );
  const leaves = leavesOf(xml);
  expect(Object.fromEntries(leaves)).toMatchObject({
    MessageType: 'DPI',
    AssumedReporting: 'false',
    ReportingPeriod: '2025-12-31',
    Timestamp: '2026-01-15T10:30:00',
    BirthDate: '1985-03-01',
    ConsQ3: '13',
    NumbQ1: '2',
  });
  expect([textsOf(leaves, 'TIN'), textsOf(leaves, 'City'), textsOf(leaves, 'RentedDays')]).toEqual([
    ['12345674', 'NOTIN'],
    ['Ry', 'Ry', 'A & <B>', 'Ry'],
    [],
  ]);
});

describeWithReference("the OECD's schema", () => {
  test('passes every kind of report, and every country and currency', async () => {
    const first = await textOf(inFormat('xml', fullReport));
    const later = await textOf(
      {
        details: { ...operator, format: 'xml' },
        tables: { sellers: [company, { ...person, tin: '1507729890' }], operators: [{ ...assumed, city: 'Ry' }] },
      },
      [finished(first[0])],
    );
    const inSchema = currencies.filter(({ value }) => !currenciesNotInSchema.has(value));
    const everywhere = countries.map(({ value }, n) => ({
      ...company,
      sellerId: value,
      tin: '',
      country: value,
      currency: inSchema[n % inSchema.length].value,
    }));
    const texts = [
      ...later,
      ...(
        await Promise.all(
          [...everyKindOfReport.map(([, report]) => report), simple(everywhere)].map((report) =>
            textOf(inFormat('xml', report)),
          ),
        )
      ).flat(),
    ];
    expect(texts).toHaveLength(8);
    expect((await schemaErrors(texts)).flat()).toEqual([]);
  });

  test('finds nothing in a changed report that check does not find too', async () => {
    const [xml] = await textOf(inFormat('xml', fullReport));
    const values = [
      '',
      ' ',
      'x',
      '0',
      '-1',
      '1.5',
      '1 000',
      '10000',
      'dk',
      'DK ',
      'true',
      'TRUE',
      '2025-02-30',
      '2025-1-1',
      '2025-12-31T25:00:00',
      'OECD4',
      'DPI',
      'a'.repeat(201),
      'a'.repeat(4001),
      '<City>x</City>',
    ];
    const leaf = /<([\w:]+)[^<>/]*>[^<]*<\/\1>/g;
    const branch = /<(\w+)[^<>/]*>(?=\s*<\w)/g;
    const change = (pattern, rewrite) => (pick, value) => {
      const matches = [...xml.matchAll(pattern)];
      const { 0: found, 1: name, index } = matches[pick % matches.length];
      const whole = pattern === branch ? xml.slice(index, xml.indexOf(`</${name}>`, index) + name.length + 3) : found;
      return xml.slice(0, index) + rewrite(whole, value, name) + xml.slice(index + whole.length);
    };
    const changes = [
      ...[leaf, branch].flatMap((pattern) => [
        change(pattern, () => ''),
        change(pattern, (whole) => whole + whole),
        change(pattern, (whole, value) => value + whole),
        change(pattern, (whole, _, name) => whole.replaceAll(name, 'VAT')),
        change(pattern, (whole) => whole.replace('>', ' lang="da">')),
        change(pattern, (whole) => whole.replace('>', ' xmlns="urn:other">')),
      ]),
      ...Array(4).fill(change(leaf, (whole, value) => whole.replace(/>[^<]*</, `>${value}<`))),
      change(/(<(\w+)[^<>/]*>[^<]*<\/\2>)\s*(<(\w+)[^<>/]*>[^<]*<\/\4>)/g, (whole) =>
        whole.replace(/^(.*?<\/\w+>)(.*)$/s, '$2$1'),
      ),
      change(/ (\w+)="\w+"(?=[ >])/g, () => ''),
      change(/ (\w+)="\w+"(?=[ >])/g, (_, value, name) => ` ${name}="${value}"`),
    ];
    const changed = fc
      .sample(fc.tuple(fc.constantFrom(...changes), fc.nat({ max: 9999 }), fc.constantFrom(...values)), {
        numRuns: 1200,
        unbiased: true,
      })
      .map(([apply, pick, value]) => apply(pick, value));

    const verdicts = await schemaErrors(changed);
    const invalid = changed
      .map((text, index) => ({ text, errors: verdicts[index] }))
      .filter(({ errors }) => errors.length > 0);
    expect(invalid.length).toBeGreaterThan(800);
    for (const { text, errors } of invalid) {
      const { findings } = await checkFiles([{ name: 'changed', read: async () => Buffer.from(text) }], new Date(NOW));
      expect(
        findings.map(({ severity }) => severity),
        errors.join('\n'),
      ).toContain('error');
    }
  });
});
