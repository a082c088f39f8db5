import { unzipSync } from 'fflate';
import { SaxesParser } from 'saxes';
import { describe, expect, test } from 'vitest';
import { build, contact, everything, internal, open, xmlOf } from '@/test/repo';

/** Each element as its path and its attributes. */
function outline(xml) {
  const [parser, path, elements] = [new SaxesParser(), [], []];
  parser.on(
    'opentag',
    ({ name, attributes }) => elements.push([[...path, name].join('/'), { ...attributes }]) && path.push(name),
  );
  parser.on('closetag', () => path.pop());
  parser.write(xml).close();
  return elements;
}

describe('the file', () => {
  test('has the four levels and the attributes of the specification, and nothing empty', async () => {
    const shared = {
      ...{
        depotstedmodpart: 'EC',
        antalstk: '5',
        nomvaerdi: '1000.5',
        markedsvaerdi: '-990',
        notval: 'EUR',
        handval: 'DKK',
      },
      ...{ papirnavn: 'R&D; <"Ø">', forrtype: 'R', valdatospot: '2025-11-24', valdatotermin: '2025-12-08' },
      ...{ ordrenrspot: '007', ordrenrtermin: '008', depotstedindb: 'VP' },
    };
    const described = { instrkode: 'N', udstsekt: 'U', udstland: 'DK', udststed: 'P', internkode: 'I' };
    const least = { nomvaerdi: '100', forrtype: 'R' };
    const master = { loebenr: '2', refperio: '202503', idno: '12345674', firmanavn: 'Prøvebanken A/S' };
    expect(outline(await xmlOf(everything))).toEqual([
      ['REPO', { version: '1', language: 'english' }],
      [
        'REPO/masterdata',
        { ...master, gadenavn: 'Åboulevarden 12', boks: '44', postnr: '8000', by: 'Aarhus C', tlf: '12345678' },
      ],
      ['REPO/masterdata/kontaktpersoner', {}],
      [
        'REPO/masterdata/kontaktpersoner/person',
        { fuldtnavn: 'Ida Prøvesen', email: 'ida@example.com', tlf: '12345679' },
      ],
      ['REPO/dkcvr', {}],
      ['REPO/dkcvr/medisinkode', {}],
      ['REPO/dkcvr/medisinkode/papir', { cvrn: '87654338', isin: 'DK0009990012', boersid: 'XCSE', ...shared }],
      ['REPO/dkcvr/udenisinkode', {}],
      ['REPO/dkcvr/udenisinkode/papir', { cvrn: '87654338', ...described, ...least }],
      ['REPO/dksektor', {}],
      ['REPO/dksektor/udenisinkode', {}],
      ['REPO/dksektor/udenisinkode/papir', { sektorkode: 'S', ...described, ...shared }],
      ['REPO/valutaudl', {}],
      ['REPO/valutaudl/medisinkode', {}],
      ['REPO/valutaudl/medisinkode/papir', { landekode: 'SE', sektorkode: 'S', isin: 'DK0009990012', ...least }],
    ]);
  });

  test('is the one file in its zip', async () => {
    const [xml, zip] = (await build({})).files;
    expect(xml.name).toBe('REPO_202511_12345674_1_20260115-103000.xml');
    expect(unzipSync(zip.bytes)).toEqual({ [xml.name]: xml.bytes });
  });

  test('takes an ISIN of invisible characters for none', async () =>
    expect(await xmlOf({ papers: [{ ...internal, isin: '\u200b' }] })).toContain('<udenisinkode>'));

  test('has only master data in a nil report', async () =>
    expect(outline(await xmlOf({ details: { nilReport: 'ja' }, papers: [] }))).toHaveLength(4));

  test('calls the CVR number cvrnr when asked to, and remembers that when opened', async () => {
    const xml = await xmlOf({ details: { cvrAttribute: 'cvrnr' } });
    expect(xml.match(/cvrnr?=/g)).toEqual(['cvrnr=']);
    expect(open(xml)).toMatchObject({ problems: [], seed: { details: { cvrAttribute: 'cvrnr' } } });
  });
});

test('the next month starts at serial number 1, with the contacts and no papers', async () => {
  const { details, tables } = (await build({ details: { month: '12', serial: '3' } })).next();
  expect(details).toMatchObject({ year: '2026', month: '1', serial: '1', cvr: '12345674' });
  expect(tables).toEqual({ contacts: [contact] });
});
