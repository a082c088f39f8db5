import { describe, expect, test } from 'vitest';
import { readFinished } from '@/lib/core/authority-files/finished';
import { textOf } from '@/test/built';
import { brief, checkContents, NOW } from '@/test/run';
import { A, B, buildWhole, declining, details, one, run, several } from '@/test/veu';
import { leavesOf, textsOf } from '@/test/xml';
import { engine } from '../engine';

describe('the list', () => {
  const full = {
    ...one({
      education: 'I tvivl',
      background: 'R&D; <pilot>',
      finishedRecently: 'nej',
      usedRecently: 'ja',
      isPaid: 'nej',
      losesPay: 'ja',
      isWeatherBound: 'nej',
      taxCard: 'Bikort',
      employerPhone: '70000000',
      principle: 'SFI',
    }),
    days: [{ hoursPresent: '4,50', absence: 'Sygdom' }],
    requestId: 'R-1',
  };

  test('has every field of the field table, in its order and with its codes', async () => {
    const [list] = (await run(full)).files;
    const expected = `ModtagerSystemID=EKSEMPEL|ModtagerSystemTransaktionsID=R-1|Behandlingstidspunkt=2026-01-15T10:30:00
      HoplGUID=${A}|DSnr=999001|Navn=Prøveby Kursuscenter|CPRNummer=2306909900|AfsluttetUddannelse=I_TVIVL
      Uddannelsesbaggrund=R&D; <pilot>|UddannelseAfsluttet5Aar=N|UddannelseAnvendt5Aar=J|ArbejderSom=Lønmodtager
      HvadSoegesOm=VEU og befordring|Befordringsvalg=Daglig befordring|LoenUnderKursus=N|Loentab=J|OmfattetAfVejrlig=N
      Skattekort=BIKORT|CVRnr=87654338|Pnummer=1020000003|Telefonnummer=70000000|Betegnelse=Lager, uge 2
      Kviknummer=EKS-2602|Undervisningsform=Dagundervisning|Aflyst=N|Indberetningsprincip=SFI|SFI=J
      Startdato=2026-01-05|Slutdato=2026-01-06|Tilmeldingstype=MEDARBEJDER|GVU=N
      Startdato=2026-01-05|Slutdato=2026-01-06|IndenforFKB=J|TimerPrDag=7.4|Fjernundervisning=N
      ForegårUndervisningPaaVirksomheden=N|Kontraktuddannelse=N|Multiplan=N|Certifikatkursus=N|VarighedDage=2
      NormeretVarighed=2|ForventedeAntalTilstededage=2|Skolefagskode=99001|Niveau=A|Betegnelse=Sikker håndtering af gods
      Dato=2026-01-05|NormTimer=7.4|TimerTilstede=4.5|Fraverskode=S|Navn=Prøveby Kursuscenter|Gade=Skolevænget 4
      Sted=Lokale 9|Postnummer=8680|Postdistrikt=Ry`;
    expect(leavesOf(list.bytes).map((leaf) => leaf.join('='))).toEqual(expected.split(/\||\n */));
  });

  test('opens as a draft that writes the same list, and that has nothing new against it', async () => {
    const [{ name, bytes }] = (await run({ ...full, enrolments: [...full.enrolments, { id: B, ...declining }] })).files;
    const { seed, problems } = engine.reader.open([readFinished(name, bytes)], new Date(NOW));
    const built = (more, previous) =>
      buildWhole({ ...seed, details: { ...seed.details, cvr: details.cvr, ...more }, previous });
    expect(problems).toEqual([]);
    expect((await built({ alreadyFiled: 'nej', requestId: 'R-1' })).files[0].bytes).toEqual(bytes);
    expect(await built({}, [{ name, bytes }])).toMatchObject({ files: [], findings: [] });
  });

  test('a deleted enrolment stays in later lists as deleted', async () => {
    const [list] = (await run({ before: { before: several(A, B) }, ...one({ isGvu: 'ja' }) })).files;
    expect([textsOf(leavesOf(list.bytes), 'HoplGUID'), leavesOf(list.bytes).at(-1)]).toEqual([
      [A, B],
      ['Begrundelse', 'SLETTET'],
    ]);
  });

  test('does not open where it is of two schools, nor does a notification', async () => {
    const [[list, notification], [other]] = [
      (await run()).files,
      (await run({ ...several(B), schoolNumber: '1' })).files,
    ];
    const codesFor = (...files) =>
      engine.reader.open(files.map(({ name, bytes }) => readFinished(name, bytes))).problems.map(({ code }) => code);
    expect([codesFor(list, other), codesFor(notification)]).toEqual([['veu.other-school'], ['veu.no-list']]);
  });

  test.each([
    ['2306909900', '230690-9900', 'error xml.value 9 CPRNummer'],
    ['<Aflyst>N', '<Aflyst>Nej', 'error xml.value 9 Aflyst'],
    ['<SFI>N', '<SFI>J', 'error veu.sfi 9 SFI'],
    ['<GVU>N</GVU>', '', 'error xml.missing 9 GVU'],
    ['<NormTimer>7.4', '<NormTimer>7.405', 'error number.decimals 9 NormTimer'],
    ['<NormTimer>7.4', '<NormTimer>7', 'error veu.too-many-hours 9 TimerTilstede'],
    ['<Slutdato>2026-01-06', '<Slutdato>2026-02-30', 'error xml.value 9 Slutdato'],
    [/<Befordringsvalg>.*<\/Befordringsvalg>/, '', 'warning veu.transport-missing 9 Befordringsvalg'],
    [/Foregår/g, 'Foregaar'],
    ['<HentTilmeldingerSvar>', '<HentTilmeldingerSvar xmlns="urn:example">'],
  ])('is checked with %s as %s', async (from, to, ...expected) => {
    const [list] = (await run()).files;
    expect(brief((await checkContents(textOf(list).replace(from, to))).findings)).toEqual(expected);
  });
});
