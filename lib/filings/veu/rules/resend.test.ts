import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { textOf } from '@/test/built';
import { brief, buildFolder, checkContents, folderWith } from '@/test/run';
import { A, B, D, details, notification, queueIn } from '@/test/veu';
import { leavesOf } from '@/test/xml';

describe("the specification's resend example", () => {
  // Its acknowledgements are dated January 2020, before the notifications were made, so they are read as 2021.
  const queue = [
    notification('T1', A, 11, 'KOMPLET'),
    notification('T2', B, 12, 'KOMPLET'),
    notification('T3', B, 13, 'SLETTET'),
    notification('T4', D, 14, 'KOMPLET'),
  ];

  function resent(resendFrom, resendTo) {
    const folder = folderWith({
      'details.json': JSON.stringify({ ...details, alreadyFiled: 'ja', resends: 'ja', resendFrom, resendTo }),
      'receipts.csv': `Transaktions-id;Kvitteret\n${[4, 3, 2, 1].map((at) => `T${at};0${at}-01-2021 kl. 12:00`).join('\n')}`,
      ...queue,
    });
    return buildFolder(
      'veu',
      folder,
      ['receipts.csv'],
      ...queue.flatMap((_, at) => ['--previous', join(folder, `${at}`)]),
    );
  }

  test("gives B's two notifications again, with new transaction ids and nothing else changed", async () => {
    const { code, files, findings } = await resent('01-01-2021 20:00', '03-01-2021 20:00');
    const again = files.map(({ bytes }) => leavesOf(bytes).map(([, text]) => text));
    const uuid = expect.stringMatching(/^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/);
    expect([code, findings.filter(({ severity }) => severity !== 'note')]).toEqual([0, []]);
    expect(again).toEqual([
      [uuid, '2020-12-29T12:00:00', B, 'KOMPLET', '2021-02-01T08:00:00'],
      [uuid, '2020-12-29T13:00:00', B, 'SLETTET', '2021-02-01T08:00:00'],
    ]);
    expect(again[0][0]).not.toBe(again[1][0]);
    expect(await checkContents(...queue, ...files.map(textOf))).toEqual({ code: 0, findings: [] });
  });

  test('includes both ends of the period', async () => {
    expect(queueIn((await resent('01-01-2021 12:00', '02-01-2021 12:00')).files)).toEqual(['A KOMPLET', 'B KOMPLET']);
    expect(queueIn((await resent('01-01-2021 12:01', '03-01-2021 11:59')).files)).toEqual(['B KOMPLET']);
  });

  test.each([
    [[queue[2]], 'warning veu.deleted-first 3 UdfyldelsesStatusTekst'],
    [[...queue, notification('T5', B, 15, 'UKOMPLET')], 'error veu.after-deletion 3 UdfyldelsesStatusTekst'],
    [[queue[0], queue[0]], 'error veu.transaction-taken 1 TransaktionIdentifikator'],
    [[notification('T1', 'A', 11, 'KOMPLET')], 'error veu.id-format 2 HoplGUIDIdentifikator'],
  ])('a queue that departs from it is found out: %#', async (files, expected) => {
    expect(brief((await checkContents(...files)).findings)).toEqual([expected]);
  });
});
