import { expect, test } from 'vitest';
import { dayInXml, xmlDate, xmlDateTime } from './text-checks';

test.each(['2024-02-29', ' 2024-02-29\n', '2024-02-29Z', '2024-02-29+14:00', '2024-02-29-05:30'])(
  '%j is a date, and names its own day whatever the zone',
  (text) => expect([xmlDate(text), dayInXml(text)]).toEqual([undefined, '2024-02-29']),
);

test.each(['', '2025-02-29', '0000-01-01', '29-02-2024', '2024-2-29', '2024-02-29+15:00', '2024-02-29T00:00:00'])(
  '%j is no date',
  (text) => expect([xmlDate(text)?.code, dayInXml(text)]).toEqual(['xml.value', undefined]),
);

test.each([
  ['2024-02-29T23:59:59', undefined],
  ['2024-02-29T24:00:00', undefined],
  ['2024-02-29T10:00:00.123+01:00', undefined],
  ['2025-02-29T10:00:00', 'xml.value'],
  ['2024-02-29T24:00:01', 'xml.value'],
  ['2024-02-29T10:00', 'xml.value'],
  ['2024-02-29 10:00:00', 'xml.value'],
])('as a time, %s gives %s', (text, code) => expect(xmlDateTime(text)?.code).toBe(code));
