import type { Data } from '@/lib/core/draft/data';
import { fileStamp, type OutputFile } from '@/lib/output/file';
import { xmlFile } from '@/lib/output/xml';
import type { Element } from '@/lib/output/xml-text';
import { zipFile } from '@/lib/output/zip';
import { counterparties } from '../fields/papers';
import type { Repo } from '../filing';
import { papersIn, reportOfDraft, type Entry } from '../model/report';
import { groups } from './format';

const leaves = (name: string, entries: readonly Entry[]) =>
  entries.map(({ attributes }): Element => [name, [], attributes]);

const unlessEmpty = (name: string, children: readonly (Element | undefined)[]): Element | undefined =>
  children.some(Boolean) ? [name, children] : undefined;

export function write(data: Data<Repo>): OutputFile[] {
  const { details, now } = data;
  const report = reportOfDraft(data);
  const { attributes } = report.master;

  const master: Element = ['masterdata', [['kontaktpersoner', leaves('person', report.persons)]], attributes];
  const holdings = counterparties.map(({ value: counterparty }) =>
    unlessEmpty(
      counterparty,
      groups.map((group) => unlessEmpty(group, leaves('papir', papersIn(report, counterparty, group)))),
    ),
  );
  const root: Element = ['REPO', [master, ...holdings], { version: '1', language: details.language }];

  const name = `REPO_${attributes.refperio}_${details.cvr}_${details.serial}_${fileStamp(now)}`;
  const xml = xmlFile(`${name}.xml`, root, 'UTF-8');
  return [xml, zipFile(`${name}.zip`, [xml], now)];
}
