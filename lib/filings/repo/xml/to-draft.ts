import { dayInXml } from '@/lib/core/authority-files/xml/text-checks';
import type { DraftSeed } from '@/lib/core/draft/seed';
import type { Cells, Field, Fields } from '@/lib/core/fields/table';
import { contacts } from '../fields/contacts';
import { details } from '../fields/details';
import { papers } from '../fields/papers';
import type { Entry, Report } from '../model/report';
import { numberPattern } from './layout';

/** A number in another form is marked, so that the draft rejects it and does not misread it. */
const danishNumberIn = (text: string) => (numberPattern.test(text) ? text.replace('.', ',') : `${text}?`);

function cellOf(field: Field | undefined, text: string): string {
  if (field?.kind.conventionAspect === 'decimal') return danishNumberIn(text);
  return field?.kind.conventionAspect === 'dateOrder' ? (dayInXml(text) ?? text) : text;
}

function cellsOf({ attributes, keys }: Entry, fields: Fields): Cells {
  const cells = Object.entries(keys).flatMap(([name, key]) => {
    const text = attributes[name];
    return text ? [[key, cellOf(fields[key], text)] as const] : [];
  });
  return Object.fromEntries(cells);
}

/** A file's report as a draft, with a row for each entry and in their order. An unreadable value is copied unchanged. */
export function toSeed(report: Report, language: string | undefined): DraftSeed {
  const { refperio = '', gadenavn = '' } = report.master.attributes;
  const [, street = gadenavn, building] = /^(.*?\S) (\d.*)$/.exec(gadenavn) ?? [];
  return {
    details: {
      ...cellsOf(report.master, details.fields),
      year: refperio.slice(0, 4),
      month: refperio.slice(4).replace(/^0/, ''),
      street,
      building,
      language,
      nilReport: report.papers.length === 0 ? 'ja' : 'nej',
      cvrAttribute: report.papers.some(({ attributes }) => attributes.cvrnr) ? 'cvrnr' : 'cvrn',
    },
    tables: {
      contacts: report.persons.map((person) => cellsOf(person, contacts.fields)),
      papers: report.papers.map((paper) => ({ counterparty: paper.counterparty, ...cellsOf(paper, papers.fields) })),
    },
  };
}
