import { describe, expect, test } from 'vitest';
import { readFinished } from '@/lib/core/authority-files/finished';
import { brief, buildCase, buildFrom, checkContents, NOW } from '@/test/run';
import { reader } from './reader';

describe('a finished file', () => {
  const file = `<?xml version="1.0" encoding="ISO-8859-1" ?>
<filleverance><filleveranceType>FilIndberetningKvartal</filleveranceType>
<startInfo><datalevNr>87654338</datalevNr><modtagerId>DAB</modtagerId><leveranceId>20240705213527667434</leveranceId></startInfo>
<indberetningsdata><arbejdsgiverIndberetning>
<virksomhedsStartInfo><seNr>12345674</seNr><indbTyp>1</indbTyp><indbAar>2024</indbAar><indbKvt>2</indbKvt></virksomhedsStartInfo>
<medarbejderindberetninger><medarbejderindberetning>
<cprNr>0103859891</cprNr><indbAar>2024</indbAar><indbKvt>2</indbKvt><medarbNvn>Åse &#321;.</medarbNvn>
<barBlb>000019650</barBlb><atpBlb>000059400</atpBlb><tilmeldKod/>
</medarbejderindberetning></medarbejderindberetninger>
<virksomhedsSlutInfo><aktivMedarbAnt>1</aktivMedarbAnt><arbMedarbIndbTot>1</arbMedarbIndbTot><arbBarBlbTot>19650</arbBarBlbTot></virksomhedsSlutInfo>
</arbejdsgiverIndberetning></indberetningsdata>
<slutInfo><arbTot>1</arbTot><medarbIndbTot>1</medarbIndbTot><barBlbTot>000019650</barBlbTot></slutInfo></filleverance>`;
  const latin1 = (text) => Buffer.from(text, 'latin1');
  const changed = (from, to) => latin1(file.replace(from, to));

  test('that somebody else made passes, and so does our own', async () => {
    const [ours] = (await buildCase('da-barsel', 'da-barsel')).files;
    expect(await checkContents(latin1(file), ours.bytes)).toEqual({ code: 0, findings: [] });
  });

  test.each([
    ['a wrong amount total', changed('>19650<', '>19651<'), 'error barsel.wrong-total 10 arbBarBlbTot'],
    ['a wrong count', changed('<medarbIndbTot>1', '<medarbIndbTot>2'), 'error barsel.wrong-total 12 medarbIndbTot'],
    ['an amount in kroner', changed('000059400', '594,00'), 'error xml.value 8 atpBlb'],
    ['a short amount', changed('<barBlb>0000', '<barBlb>'), 'error xml.value 8 barBlb'],
    ['UTF-8 under the right declaration', Buffer.from(file), 'error barsel.encoding 1 encoding'],
    ['another declared encoding', Buffer.from(file.replace('ISO-8859-1', 'UTF-8')), 'error barsel.encoding 1 encoding'],
    ['a letter of Windows-1252', changed('Åse', 'Åse \x80'), 'error barsel.encoding 7 medarbNvn'],
    ['a hyphen in a CPR number', changed('010385', '010385-'), 'error xml.value 7 cprNr'],
    ['a wrong SE number', changed('12345674', '12345675'), 'error cvr.check-digit 5 seNr'],
    ['an impossible delivery id', changed('20240705', '20241305'), 'error xml.value 3 leveranceId'],
    ['a missing element', changed('<tilmeldKod/>', ''), 'error xml.missing 6 tilmeldKod'],
    ['an unknown element', changed('<tilmeldKod/>', '<tilmeldKod/><note/>'), 'error xml.unknown 8 note'],
    ['an unknown attribute', changed('<tilmeldKod/>', '<tilmeldKod a="1"/>'), 'error xml.unknown 8 a'],
    ['elements out of order', changed(/(<atpBlb>.*?)(<tilmeldKod\/>)/, '$2$1'), 'error xml.order 8 atpBlb'],
    [
      'two employers',
      changed(/<arbejdsgiverI.*<\/arbejdsgiverIndberetning>/s, '$&$&'),
      'error xml.repeated 11 arbejdsgiverIndberetning',
    ],
    ['stray text', changed('<slutInfo>', '<slutInfo>x'), 'error xml.text 12 slutInfo'],
    [
      'an employee in a nil report',
      changed('<indbTyp>1', '<indbTyp>2'),
      'error barsel.employee-in-nil-report 7 indbKvt',
    ],
  ])('with %s is an error at its line', async (_, bytes, expected) => {
    const { code, findings } = await checkContents(bytes);
    expect([code, ...brief(findings)]).toEqual([1, expected]);
  });

  test('that repeats a delivery id is an error', async () => {
    expect(brief((await checkContents(latin1(file), latin1(file))).findings)).toEqual([
      'error barsel.delivery-id-reused 3 leveranceId',
    ]);
  });

  test.each([
    ['cut short', latin1(file.slice(0, -30)), 'xml.malformed'],
    ['with a DOCTYPE', changed('<filleverance>', '<!DOCTYPE a [<!ENTITY b "c">]><filleverance>'), 'xml.doctype'],
    ['in Latin-1 that declares UTF-8', changed('ISO-8859-1', 'UTF-8'), 'xml.encoding'],
    ['65 levels deep', '<a>'.repeat(65), 'file.past-limit'],
    ['of another kind', '<Invoice/>', 'file.unknown-kind'],
    ['that is a PDF', '%PDF-1.4', 'file.unknown-kind'],
  ])('%s is refused', async (_, bytes, expected) => {
    const { code, findings } = await checkContents(bytes);
    expect([code, ...brief(findings)]).toEqual([2, `error ${expected}`]);
  });

  const opened = (bytes) => reader.open([readFinished('a.xml', bytes)], new Date(NOW));

  test('opens as a draft that gives the same file', async () => {
    const [{ bytes }] = (await buildCase('da-barsel', 'da-barsel')).files;
    const { seed, problems } = opened(bytes);
    expect(problems).toEqual([]);
    expect(Buffer.from((await buildFrom('da-barsel', seed)).files[0].bytes)).toEqual(bytes);
  });

  test('with faults opens too, and an unreadable amount stays an error in the draft', async () => {
    const { seed, problems } = opened(changed('000059400', '594,00'));
    expect(problems).toMatchObject([{ severity: 'warning', code: 'xml.value' }]);
    expect(brief((await buildFrom('da-barsel', seed)).findings)).toEqual(['error number.unreadable 1 ATP-bidrag']);
  });
});
