import type { ValuesOf } from '@/lib/core/authority-files/xml/layout';
import { toElement } from '@/lib/core/authority-files/xml/write';
import { findingsReport } from '@/lib/core/results/findings-report';
import { registerFile } from '@/lib/core/results/register';
import type { Finding } from '@/lib/core/rules/finding';
import { fileStamp, type DeferredFile, type ReportProgress } from '@/lib/output/file';
import { recordFile } from '@/lib/output/xml-text';
import { zipFile } from '@/lib/output/zip';
import { t, type Language } from '@/lib/values/wording';
import type { Interest } from '../filings';
import { accountsOf, type Input } from '../model/account';
import { correctedBy, invalidatedBy, reportIdOf } from '../model/history';
import type { System } from '../systems';
import { editionIn, editionOf, type Edition } from '../years';
import { layoutOf } from './layout';
import { assertValid, type ReportFile } from './validate';
import { accountValues } from './values';

/** Writing, validating and zipping take about equally long. Zipping cannot report its progress. */
const shareOfStage = 1 / 3;

function zipOfReports(name: string, data: Input, system: System, edition: Edition): DeferredFile {
  const { details, tables, now, schema } = data;
  const layout = layoutOf(system, edition);

  function reportFile(accountId: string, content: Pick<ValuesOf<typeof layout>, 'report' | 'invalidation'>) {
    const values = { year: details.year, seNumber: details.seNumber, accountId, ...content };
    // The receiver takes the whole file name for the account id, so it has no extension.
    return recordFile(accountId, toElement(layout, values, { xmlns: edition.namespace }));
  }

  async function make(reportProgress: ReportProgress) {
    const accounts = accountsOf(data);
    const files: ReportFile[] = [];
    for (const account of accounts) {
      const { accountId } = account[0];
      const report = {
        id: reportIdOf(accountId, now),
        corrects: correctedBy(account, data),
        ...accountValues(account),
      };
      files.push({ ...reportFile(accountId, { report: [report], invalidation: [] }), source: { account } });
      await reportProgress((shareOfStage * files.length) / accounts.length);
    }
    for (const row of tables.invalidations) {
      const ids = { id: reportIdOf(row.accountId, now), corrects: invalidatedBy(row, data) };
      files.push({ ...reportFile(row.accountId, { report: [], invalidation: [ids] }), source: { row } });
    }
    if (schema)
      await assertValid(files, { schema, layout, details }, (done) => reportProgress(shareOfStage * (1 + done)));
    return zipFile(name, files, now).bytes;
  }
  return { name, type: 'application/zip', isValidated: schema !== undefined, make };
}

export const writerOf =
  (system: System, filing: Interest) => (data: Input, language: Language, findings: readonly Finding[]) => {
    const { details, tables, now } = data;
    const name = `${system.id}_${details.year}_${details.seNumber}_${fileStamp(now)}`;
    const edition = data.schema ? editionIn(data.schema.namespace) : editionOf(details.year);
    if (edition) return [zipOfReports(`${name}.zip`, data, system, edition)];

    const { accounts, invalidations } = filing.tables;
    return [
      tables.accounts.length > 0 && registerFile(name, accounts, tables.accounts),
      tables.invalidations.length > 0 &&
        registerFile(`${name}_${invalidations.title[language].toLowerCase()}`, invalidations, tables.invalidations),
      findingsReport(`${name}_${t('kontrolrapport', 'findings-report')[language]}`, filing, data, findings, language),
    ].filter((file) => file !== false);
  };
