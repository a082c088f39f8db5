import { toElement } from '@/lib/core/authority-files/xml/write';
import type { Data } from '@/lib/core/draft/data';
import { fileStamp, type OutputFile } from '@/lib/output/file';
import { xmlFile } from '@/lib/output/xml';
import { zipFile } from '@/lib/output/zip';
import type { Repo } from '../filing';
import { papersIn, reportOfDraft, type Entry } from '../model/report';
import { layout, paperLists } from './layout';

const attributesOf = (entries: readonly Entry[]) => entries.map(({ attributes }) => attributes);

export function write(data: Data<Repo>): OutputFile[] {
  const { details, now } = data;
  const report = reportOfDraft(data);
  const { attributes } = report.master;
  const papers = paperLists.map(
    ({ key, counterparty, group }) => [key, attributesOf(papersIn(report, counterparty, group))] as const,
  );
  const root = toElement(layout, {
    version: '1',
    language: details.language,
    ...attributes,
    persons: attributesOf(report.persons),
    ...Object.fromEntries(papers),
  });

  const name = `REPO_${attributes.refperio}_${details.cvr}_${details.serial}_${fileStamp(now)}`;
  const xml = xmlFile(`${name}.xml`, root, 'UTF-8');
  return [xml, zipFile(`${name}.zip`, [xml], now)];
}
