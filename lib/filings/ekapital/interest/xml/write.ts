import { findingsReport } from '@/lib/core/results/findings-report';
import { registerFile } from '@/lib/core/results/register';
import type { Finding } from '@/lib/core/rules/finding';
import { fileStamp, type DeferredFile, type OutputFile, type ReportProgress } from '@/lib/output/file';
import { recordFile, type Element } from '@/lib/output/xml-text';
import { zipFile } from '@/lib/output/zip';
import { t, type Language } from '@/lib/values/wording';
import { rootOf, type Interest } from '../filings';
import { accountsOf, type Input } from '../model/account';
import { correctedBy, invalidatedBy, reportIdOf } from '../model/history';
import type { System } from '../systems';
import { editionOf, type Edition } from '../years';
import { accountElements } from './account';
import { branch, leaf } from './elements';

/** Packing cannot report its progress, and takes about as long as the writing. */
const shareOfWriting = 0.5;

function zipOfReports(name: string, data: Input, system: System, { namespace }: Edition): DeferredFile {
  const { details, tables, now } = data;

  function reportFile(
    accountId: string,
    kind: string,
    corrects: string | undefined,
    body: (Element | undefined)[] = [],
  ) {
    const ids = branch('IndberetningIdentifikatorStruktur', [
      leaf('IndberetningID', reportIdOf(accountId, now)),
      branch('RettelseID', [leaf('IndberetningID', corrects)]),
    ]);
    const parts: Element[] = [
      ['Indberetningsperiode', [['IndkomstÅr', details.year]]],
      ['Indberetningspligtig', [['VirksomhedSENummer', details.seNumber]]],
      ['KontoID', accountId],
      ['IndberetningValg', [[kind, [ids, ...body]]]],
    ];
    // The receiver takes the whole name for the account id, so it has no ending.
    return recordFile(accountId, [rootOf(system), parts, { xmlns: namespace }]);
  }

  async function make(reportProgress: ReportProgress) {
    const accounts = accountsOf(data);
    const files: OutputFile[] = [];
    for (const account of accounts) {
      const body = accountElements(account, system);
      files.push(reportFile(account[0].accountId, 'RetbarKontoOplysninger', correctedBy(account, data), body));
      await reportProgress((shareOfWriting * files.length) / accounts.length);
    }
    for (const row of tables.invalidations)
      files.push(reportFile(row.accountId, 'Invalidering', invalidatedBy(row, data)));
    return zipFile(name, files, now).bytes;
  }
  return { name, type: 'application/zip', make };
}

export const writerOf =
  (system: System, filing: Interest) => (data: Input, language: Language, findings: readonly Finding[]) => {
    const { details, tables, now } = data;
    const name = `${system.id}_${details.year}_${details.seNumber}_${fileStamp(now)}`;
    const edition = editionOf(details.year);
    if (edition) return [zipOfReports(`${name}.zip`, data, system, edition)];

    const { accounts, invalidations } = filing.tables;
    return [
      tables.accounts.length > 0 && registerFile(name, accounts, tables.accounts),
      tables.invalidations.length > 0 &&
        registerFile(`${name}_${invalidations.title[language].toLowerCase()}`, invalidations, tables.invalidations),
      findingsReport(`${name}_${t('kontrolrapport', 'findings-report')[language]}`, filing, data, findings, language),
    ].filter((file) => file !== false);
  };
