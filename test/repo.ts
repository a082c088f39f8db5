import { readFinished } from '@/lib/core/authority-files/finished';
import { engine } from '@/lib/filings/repo/engine';
import { example } from '@/lib/filings/repo/example';
import { buildFrom, NOW } from './run';

export const contact = { name: 'Ida Prøvesen', email: 'ida@example.com', phone: '12345679' };
const paper = { counterparty: 'dkcvr', cvr: '87654338', isin: 'DK0009990012', nominalValue: '100', dealType: 'R' };
export const abroad = { counterparty: 'valutaudl', cvr: '', country: 'SE', sector: 'S' };
export const internal = {
  isin: '',
  internalCode: 'I',
  instrument: 'N',
  issuerSector: 'U',
  issuerCountry: 'DK',
  placeOfIssue: 'P',
};

export const build = ({ details = {}, contacts = [contact], papers = [{}] }) =>
  buildFrom('repo', {
    details: { ...example.details, ...details },
    tables: { contacts, papers: papers.map((one) => ({ ...paper, ...one })) },
  });
export const xmlOf = async (input) => Buffer.from((await build(input)).files[0].bytes).toString();
export const open = (bytes) => engine.reader.open([readFinished('a.xml', Buffer.from(bytes))], new Date(NOW));

const deal = { dealType: 'R', spotDate: '24-11-2025', forwardDate: '8/12/2025', spotOrder: '007', forwardOrder: '008' };
const full = {
  ...deal,
  ...{ quantity: '5', nominalValue: '1.000,50', marketValue: '-990', quotedIn: 'euro', tradedIn: 'kr' },
  ...{ name: 'R&D; <"Ø">', ownDepository: 'VP', otherDepository: 'EC' },
};
export const everything = {
  details: { box: '44', month: 'marts', serial: '2', language: 'Engelsk' },
  papers: [
    { ...abroad, country: 'Sverige' },
    { ...full, ...internal, counterparty: 'dksektor', cvr: '', sector: 'S' },
    internal,
    { ...full, exchange: 'XCSE' },
  ],
};
