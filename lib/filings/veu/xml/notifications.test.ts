import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { textOf } from '@/test/built';
import { brief } from '@/test/run';
import {
  A,
  acknowledgedAt,
  B,
  buildWhole,
  C,
  inside,
  isList,
  notificationsIn,
  queueIn,
  resend,
  run,
  sample,
  several,
} from '@/test/veu';
import { engine } from '../engine';

describe('notifications', () => {
  // The crosses under "Notifikation v. ændring", each with a value that the sample does not have.
  const notifying = {
    enrolments: {
      ...{ cpr: '290292-9900', education: 'I tvivl', background: 'Pilot', finishedRecently: 'ja', usedRecently: 'ja' },
      ...{ seeks: 'Kun VEU', transport: 'Blandet befordring', losesPay: 'ja', isWeatherBound: 'ja', taxCard: 'Bikort' },
      ...{ isPaid: 'nej', employer: '76543216', pNumber: '1020000011', principle: 'SFI', isGvu: 'ja' },
      ...{ start: '02-01-2026', end: '09-01-2026', worksAs: 'Selvstændig' },
    },
    subjects: {
      ...{
        start: '02-01-2026',
        end: '09-01-2026',
        isRemote: 'ja',
        isAtCompany: 'ja',
        isContract: 'ja',
        isMultiplan: 'ja',
      },
      ...{ isCertificate: 'ja', lengthInDays: '3', normDays: '3', expectedDays: '3', level: 'B', code: '99002' },
    },
    days: {
      date: '06-01-2026',
      normHours: '8',
      hoursPresent: '1',
      absence: 'F',
      venue: 'Hallen',
      street: 'Vej 1',
      postCode: '8000',
      city: 'Aarhus',
    },
  };
  const silent = {
    enrolments: {
      employerPhone: '70000000',
      className: 'Andet',
      quickNumber: 'X',
      teaching: '',
      isCancelled: 'ja',
      principle: 'S',
      enrolledAs: 'Ledig',
    },
    subjects: { isInFkb: 'nej', hoursPerDay: '8', subjectName: 'Andet' },
    days: { room: 'Kælderen' },
  };
  const changesOf = (values, notifies) =>
    Object.entries(values).flatMap(([table, cells]) =>
      Object.entries(cells).map(([key, value]) => ({ table, key, value, notifies })),
    );
  const changes = [...changesOf(notifying, true), ...changesOf(silent, false)];

  /** A draft in which each enrolment has its own changes from the sample. */
  function draftWith(made) {
    const rows = [...made].map(([id, own]) => {
      const cells = { enrolments: { id }, subjects: { id }, days: { id } };
      for (const { table, key, value } of own) cells[table][key] = value;
      if (cells.enrolments.worksAs) cells.enrolments.isPaid = '';
      if (cells.subjects.code) cells.days.code = cells.subjects.code;
      return cells;
    });
    return Object.fromEntries(Object.keys(sample).map((table) => [table, rows.map((cells) => cells[table])]));
  }

  test.each(changes)('$table $key notifies: $notifies', async (change) => {
    const { files } = await run({ before: {}, ...draftWith([[A, [change]]]) });
    expect(files.map(isList)).toEqual(change.notifies ? [true, false] : [true]);
  });

  test('each notifying change gives exactly one, and SLETTET is never first and never followed', async () => {
    // Each of the two left out would undo another change.
    const independent = changes.filter(({ key, notifies }) => key !== 'worksAs' && (notifies || key !== 'principle'));
    const deed = fc.oneof(fc.constantFrom(...independent), fc.constantFrom('keep', 'keep', 'remove', 'strike'));
    const round = fc.record({ deeds: fc.tuple(deed, deed, deed), resends: fc.boolean(), onlyList: fc.boolean() });

    const property = fc.asyncProperty(fc.array(round, { minLength: 2, maxLength: 6 }), async (rounds) => {
      const [made, gone, history, events] = [new Map(), new Set(), [], []];
      for (const [day, { deeds, resends, onlyList }] of rounds.entries()) {
        const [expected, deleted, markedDeleted] = [[], [], []];
        for (const [id, one] of [A, B, C].map((id, at) => [id, deeds[at]])) {
          if (one === 'strike') markedDeleted.push({ id, isDeleted: 'ja' });
          if (one === 'strike' || one === 'remove') {
            if (made.delete(id)) deleted.push(id);
          } else if (!gone.has(id)) {
            const own = made.get(id) ?? new Set();
            if (!made.has(id) || one.notifies) expected.push(id);
            if (one !== 'keep' && !own.delete(one)) own.add(one);
            made.set(id, own);
          }
        }
        for (const id of deleted) gone.add(id);

        const draft = draftWith(made);
        const sent = notificationsIn(history);
        const isResend = resends && made.size > 0 && sent.length > 0;
        // The command line has no correction metadata, and needs only the latest list.
        const latest = history
          .filter(isList)
          .slice(-1)
          .map(({ name, bytes }) => ({ name, bytes }));
        const { files } = await run({
          ...draft,
          enrolments: [...draft.enrolments, ...markedDeleted],
          previous: onlyList && !isResend ? latest : [...history],
          now: `2026-01-1${day}T09:00:00Z`,
          ...(isResend && { ...resend, receipts: (ids) => acknowledgedAt(...ids.map(() => inside))(ids) }),
        });
        const fresh = notificationsIn(files).slice(isResend ? sent.length : 0);
        const idsOf = (wanted) =>
          fresh
            .filter((one) => (one.UdfyldelsesStatusTekst === 'SLETTET') === wanted)
            .map((one) => one.HoplGUIDIdentifikator)
            .sort();
        expect([idsOf(false), idsOf(true)]).toEqual([expected, deleted]);
        history.push(...files);
        events.push(...fresh);
      }

      for (const id of [A, B, C]) {
        const statuses = events
          .filter((one) => one.HoplGUIDIdentifikator === id)
          .map((one) => one.UdfyldelsesStatusTekst);
        expect([statuses[0], ...statuses.slice(0, -1)]).not.toContain('SLETTET');
      }
      const ids = notificationsIn(history).map((one) => one.TransaktionIdentifikator);
      expect(new Set(ids).size).toBe(ids.length);
    });
    await fc.assert(property, { numRuns: 25 });
  });

  test('a new attendance day notifies, but another order of the rows does not', async () => {
    const days = [{}, { date: '06-01-2026' }];
    expect(queueIn((await run({ before: {}, days })).files)).toEqual(['A KOMPLET']);
    expect(queueIn((await run({ before: { days }, days: days.toReversed() })).files)).toEqual([]);
  });

  test('one that the archive does not have as handed in is made again, and is no ground for a deletion', async () => {
    const lost = { before: several(A, B), keep: ([list, first]) => [list, first] };
    expect(queueIn((await run({ ...lost, ...several(A, B) })).files)).toEqual(['B KOMPLET']);
    expect(queueIn((await run({ ...lost, ...several(A) })).files)).toEqual([]);
  });

  test('are listed in a sheet that takes the times of acknowledgement', async () => {
    const { data, history } = await run({ before: {} });
    const [{ file }] = engine.exports[0].files(data);
    expect(textOf(file).trim().split('\r\n')).toEqual([
      'Transaktions-id;Kvitteret;HoplGUID;Oprettet;Status',
      `${notificationsIn(history)[0].TransaktionIdentifikator};;${A};10-01-2026 10:00;KOMPLET`,
    ]);
  });

  test('the next round has nothing new', async () => {
    const { files, next } = await buildWhole(engine.example);
    const later = await buildWhole({ ...next(), previous: files });
    expect([later.files, brief(later.findings)]).toEqual([[], ['note veu.unnamed 3 CPR']]);
  });
});
