import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { assuming, company, home, linesOf, person } from '@/test/dac7';
import { finished, simple, textOf } from '@/test/dac7-run';
import { brief, buildCase, caseFile, checkContents, folderWith } from '@/test/run';

describe('check finds in a CSV', async () => {
  const [csv] = await textOf(simple([person, company]));
  const [correction] = await textOf(simple([{ ...person, city: 'Hals' }, company]), [finished(csv)]);
  const [referred] = await textOf(simple([], assuming));
  const [withHome] = await textOf(simple([home]));
  const [homeCorrection] = await textOf(simple([{ ...home, city: 'Hals' }]), [finished(withHome)]);
  const owners = [home, { ...home, sellerId: 'Q', tin: '1507729890' }];
  const [coOwnerAdded] = await textOf(simple(owners), [finished(withHome)]);

  const names = csv.slice(1).split('\r\n')[0].split(';');
  const editLines = (text, edit) => edit(text.split('\r\n')).join('\r\n');
  const set = (text, line, cells) =>
    editLines(text, (lines) =>
      lines.with(
        line - 1,
        lines[line - 1]
          .split(';')
          .map((cell, at) => cells[names[at]] ?? cell)
          .join(';'),
      ),
    );
  const cell = (text, line, column) => linesOf(text)[line - 2][column];
  const renamed = (text) => text.replace(/(DK2025(?:DK)?12345674)T/g, '$1U');
  const deletingOperator = (first, later) =>
    set(
      editLines(later, (lines) => lines.slice(0, 3)),
      3,
      {
        PO_DOC_REF_ID: 'DK202512345674X',
        DOC_TYPE_INDIC: 'OECD3',
        CORR_DOC_REF_ID: cell(first, 3, 'PO_DOC_REF_ID'),
      },
    );

  test.each([
    ['a wrong header', [set(csv, 1, { TIN: 'CPR' })], 'error csv.header 1 TIN'],
    ['a short line', [editLines(csv, (lines) => lines.with(1, lines[1].slice(0, -1)))], 'error csv.width 2'],
    ['another separator', [csv.replaceAll(';', ',')], 'warning csv.dialect 1'],
    [
      'an unknown row type',
      [set(csv, 7, { ROW_TYPE: 'ACT_Other' })],
      'error csv.row-type 7 ROW_TYPE',
      'error dac7.activity-missing 6 ROW_TYPE',
    ],
    ['a row with no head', [`${csv}RS_Address;;;;;X${';'.repeat(83)}`], 'error csv.orphan 8 RS_DOC_REF_ID'],
    ['no operator', [editLines(csv, (lines) => lines.toSpliced(2, 1))], 'error csv.once'],
    ['a value in the wrong row', [set(csv, 5, { VAT: '1' })], 'error csv.stray-value 5 VAT'],
    ['a blank amount', [set(csv, 5, { RS_ACT_TAX_Q4: '' })], 'error csv.missing 5 RS_ACT_TAX_Q4'],
    ['an amount with øre', [set(csv, 5, { RS_ACT_CONS_Q1: '1,50' })], 'error csv.value 5 RS_ACT_CONS_Q1'],
    ['0 for FALSK', [set(csv, 4, { TIN_UNKNOWN: '0' })], 'error csv.value 4 TIN_UNKNOWN'],
    [
      'a period that is no year',
      [set(csv, 2, { MSG_REPORTING_PERIOD: '30-06-2025' })],
      'error csv.value 2 MSG_REPORTING_PERIOD',
    ],
    ['a lost zero', [set(csv, 4, { TIN: '103859891' })], 'error dac7.tin-not-bare 4 TIN'],
    ['a TIN with no issuer', [set(csv, 6, { TIN_ISSUED_BY: '' })], 'error dac7.tin-issuer-missing 6 TIN_ISSUED_BY'],
    ['a negative count', [set(csv, 5, { RS_ACT_NUM_Q2: '-1' })], 'error dac7.negative-count 5 RS_ACT_NUM_Q2'],
    [
      'negative days',
      [set(withHome, 5, { RS_ACT_RENTED_DAYS: '-1' })],
      'error dac7.negative-count 5 RS_ACT_RENTED_DAYS',
    ],
    [
      'a TIN that is marked unknown',
      [set(csv, 6, { TIN_UNKNOWN: 'SANDT' })],
      'warning dac7.tin-marked-unknown 6 TIN_UNKNOWN',
    ],
    [
      'an unknown TIN with no issuer',
      [set(csv, 3, { TIN: '', TIN_UNKNOWN: 'SANDT', TIN_ISSUED_BY: '' })],
      'error csv.missing 3 TIN_ISSUED_BY',
      'warning dac7.tin-unknown 3 TIN',
    ],
    [
      'a vehicle with no rental',
      [`${csv}ACT_TR_Detail;;;;;${cell(csv, 6, 'RS_DOC_REF_ID')}${';'.repeat(83)}`],
      'error csv.orphan 8 RS_DOC_REF_ID',
    ],
    [
      'a changed operator that is resent',
      [csv, set(correction, 3, { ADDR_CITY: 'Hals' })],
      'warning dac7.resent-changed 3 DOC_TYPE_INDIC',
    ],
    [
      'one home with another income in a later file',
      [withHome, set(coOwnerAdded, 5, { RS_ACT_DK_GRI: '6' })],
      'error dac7.income-differs 5 RS_ACT_DK_GRI',
    ],
    ['a formula', [set(csv, 4, { ADDR_CITY: '=A1' })], 'error dac7.formula 4 ADDR_CITY'],
    [
      'an activity twice',
      [editLines(csv, (lines) => lines.toSpliced(4, 0, lines[4]))],
      'error dac7.activity-twice 6 ROW_TYPE',
    ],
    ['sellers in a nil report', [csv.replace('DPI401', 'DPI403')], 'error dac7.message-type 2 MSG_MESSAGE_TYPE_INDIC'],
    [
      'no sellers in a report of sellers',
      [editLines(csv, (lines) => lines.slice(0, 3))],
      'error dac7.message-type 2 MSG_MESSAGE_TYPE_INDIC',
    ],
    ['a referral that is not marked', [referred.replace('SANDT', '')], 'error dac7.referral 3 PO_ASSUMED_REPORTING'],
    ['an id of the wrong form', [set(csv, 3, { PO_DOC_REF_ID: 'DK2025999' })], 'error dac7.id-form 3 PO_DOC_REF_ID'],
    ['a CPR number in an id', [csv.replaceAll('RS1', 'RS0103859891')], 'warning dac7.cpr-in-id 4 RS_DOC_REF_ID'],
    ['a resent seller', [set(csv, 4, { DOC_TYPE_INDIC: 'OECD0' })], 'error dac7.resent 4 DOC_TYPE_INDIC'],
    [
      'a new record that names another',
      [set(csv, 4, { CORR_DOC_REF_ID: 'X' })],
      'error dac7.reference-on-new 4 CORR_DOC_REF_ID',
    ],
    [
      'a correction that only resends the operator',
      [csv, editLines(correction, (lines) => lines.slice(0, 3))],
      'error dac7.only-resent 2 MSG_MESSAGE_TYPE_INDIC',
    ],
    [
      'an operator deleted before its sellers',
      [csv, deletingOperator(csv, correction)],
      'error dac7.operator-deleted 3 DOC_TYPE_INDIC',
    ],
    [
      'an operator deleted before the one that it refers to',
      [referred, deletingOperator(referred, renamed(referred).replace('DPI403', 'DPI402'))],
      'error dac7.operator-deleted 3 DOC_TYPE_INDIC',
    ],
    ['a correction alone', [correction], 'warning dac7.history-not-given 2 MSG_MESSAGE_TYPE_INDIC'],
    [
      'a correction of nothing',
      [csv, set(correction, 4, { CORR_DOC_REF_ID: '' })],
      'error dac7.reference-missing 4 CORR_DOC_REF_ID',
      'error dac7.tin-twice 4 TIN',
    ],
    [
      'a correction among new records',
      [csv, correction.replace('DPI402', 'DPI401')],
      'error dac7.new-and-corrected 4 DOC_TYPE_INDIC',
    ],
    [
      'a correction of an old id',
      [
        csv,
        correction,
        set(correction.replace(/M1;/, 'M2;').replaceAll(cell(correction, 4, 'RS_DOC_REF_ID'), 'DK202512345674X'), 4, {
          TIN: '1507729890',
          RS_BIRTH_DATE: '15-07-1972',
        }),
      ],
      'error dac7.not-latest-id 4 CORR_DOC_REF_ID',
    ],
    [
      'a corrected CPR number',
      [csv, set(correction, 4, { TIN: '0103859905' })],
      'error dac7.corrected-tin 4 DOC_TYPE_INDIC',
    ],
    [
      'a corrected voluntary field',
      [withHome, set(homeCorrection, 5, { RS_ACT_DK_GRI: '6' })],
      'warning dac7.corrected-voluntary 4 DOC_TYPE_INDIC',
    ],
    ['another year', [csv, csv.replaceAll('2025', '2024')], 'error dac7.other-report 2 MSG_REPORTING_PERIOD'],
    [
      'a report sent twice as new',
      [csv, renamed(csv)],
      'warning dac7.operator-again 3 DOC_TYPE_INDIC',
      'error dac7.tin-twice 4 TIN',
      'error dac7.tin-twice 6 TIN',
    ],
  ])('%s', async (_, texts, ...expected) => {
    expect(brief((await checkContents(...texts)).findings)).toEqual(expected);
  });

  test('nothing where the sender goes by its CVR number, and the ids by its SE number', async () => {
    expect((await checkContents(set(csv, 2, { MSG_SENDING_ENTITY_IN: '13748136' }))).findings).toEqual([]);
  });

  test('nothing in a sound one, quoted or not', async () => {
    expect(await checkContents(csv.replace('Firma ApS', '"Firma; ApS"'), correction)).toEqual({
      code: 0,
      findings: [],
    });
  });
});

describe('check finds in XML what the schema allows and its notes forbid', async () => {
  const [xml] = await textOf(simple([company], { format: 'xml' }));

  test.each([
    [
      'a company with no residence',
      /(<EntSellerID>)\s*<ResCountryCode>DK<\/ResCountryCode>/,
      '$1',
      'error dac7.residence-missing ResCountryCode',
    ],
    ['a nexus for a seller', '</EntSellerID>', '<Nexus>RPONEX1</Nexus>$&', 'warning dac7.not-to-be-used Nexus'],
    [
      'a corrected message',
      '</stf:DocRefId>',
      '$&<stf:CorrMessageRefId>A</stf:CorrMessageRefId>',
      'warning dac7.not-to-be-used CorrMessageRefId',
    ],
  ])('%s', async (_, found, changed, expected) => {
    const { findings } = await checkContents(xml.replace(found, changed));
    expect(findings.map(({ severity, code, column }) => `${severity} ${code} ${column}`)).toEqual([expected]);
  });
});

test('the dummy birth date beside a CPR number is a warning, and any other wrong date an error', async () => {
  const csv = caseFile('dac7-dummy-date', 'report.csv');
  const born = async (date) => brief((await checkContents(csv.replace('01-01-1900', date))).findings);
  expect((await checkContents(csv)).code).toBe(0);
  expect(await born('01-01-1900')).toEqual(['warning dac7.birth-date-against-cpr 4 RS_BIRTH_DATE']);
  expect(await born('02-01-1900')).toEqual(['error dac7.birth-date-against-cpr 4 RS_BIRTH_DATE']);
  expect(await born('02-01-1950')).toEqual([]);
});

describe('check finds in XML that is valid by the schema', () => {
  const xml = (name) => caseFile('dac7-xml', `${name}.xml`);
  const [first, deleted] = [xml('first'), xml('operator-deleted')];

  test.each([
    ['an operator deleted while its sellers stand', [first, deleted], 'error dac7.operator-deleted 30 DocTypeIndic'],
    ['a correction with only resent data', [first, xml('only-resent')], 'error dac7.only-resent 9 MessageTypeIndic'],
    ['another receiver', [xml('other-receiver')], 'error dac7.other-receiver 6 ReceivingCountry'],
    ['half a year', [xml('half-year')], 'error dac7.period-not-year-end 10 ReportingPeriod'],
    [
      'a receiver that is no country, once',
      [first.replace('gCountry>DK</Rec', 'gCountry>Q</Rec')],
      'error xml.value 6 ReceivingCountry',
    ],
  ])('%s', async (_, texts, expected) => {
    const { code, findings } = await checkContents(...texts);
    expect([code, brief(findings)]).toEqual([1, [expected]]);
  });

  test.each([
    ['an operator deleted with all its sellers', [first, deleted.replaceAll('OECD2', 'OECD3')]],
    [
      'a correction of the operator alone',
      [first, deleted.replace('>OECD3<', '>OECD2<').replace(/<ReportableSeller>.*/g, '')],
    ],
    [
      "another country's report to itself",
      [xml('other-receiver').replace('<TransmittingCountry>DK', '<TransmittingCountry>SE')],
    ],
    ['a period with a time zone', [first.replace('2025-12-31', '2025-12-31+01:00')]],
  ])('nothing in %s', async (_, texts) => {
    expect(await checkContents(...texts)).toEqual({ code: 0, findings: [] });
  });

  test('and no correction is built on a deleted operator whose sellers stand', async () => {
    const folder = folderWith({ first, deleted });
    const previous = ['first', 'deleted'].flatMap((name) => ['--previous', join(folder, name)]);
    const { files, findings } = await buildCase('dac7', 'dac7', {}, ...previous);
    expect([files, brief(findings.filter(({ severity }) => severity === 'error'))]).toEqual([
      [],
      ['error dac7.operator-deleted'],
    ]);
  });
});
