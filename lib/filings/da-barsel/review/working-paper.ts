import type { Data } from '@/lib/core/draft/data';
import type { Export } from '@/lib/core/results/export';
import { paperFile } from '@/lib/core/results/paper';
import { pdfTableOf } from '@/lib/core/results/pdf-summary';
import { figure, type Summary } from '@/lib/core/results/summary';
import { fileStamp } from '@/lib/output/file';
import type { PdfBlock, PdfTable } from '@/lib/output/pdf';
import { dayFirst } from '@/lib/values/calendar';
import { inEachLanguage, sayIn, t, type Language } from '@/lib/values/wording';
import {
  earlierKey,
  payKindLabel,
  periods,
  rates,
  shares,
  type EarlierKey,
  type Rate,
  type RateKey,
} from '../fields/rates';
import { filing, type DaBarsel } from '../filing';
import { atpRate, rateUsesOf } from '../model/contributions';
import { comparisonOf } from '../model/comparison';
import { comparisonSummary } from './comparison';
import { inFile } from './summary';
import { amountColumns, fromAmounts, fromHours, skippedLines } from './workings';

const leastHours = ({ kind, share = 'Full' }: Rate) =>
  kind === 'hour' ? '' : figure(periods[kind].leastHours[shares.indexOf(share)] ?? 0);

function ratesInUse(data: Data<DaBarsel>): Summary {
  const { known } = data.details;
  const used = new Set(rateUsesOf(data).map(({ key }) => key));
  const from = known.ratesFrom && dayFirst(known.ratesFrom);
  const rowOf = (rate: Rate, key: RateKey | EarlierKey) => [
    inEachLanguage((language) => `${payKindLabel(rate.kind)[language]}, ${rate.label[language].toLowerCase()}`),
    !from
      ? t('Hele kvartalet', 'The whole quarter')
      : key === rate.key
        ? t(`Fra ${from}`, `From ${from}`)
        : t(`Før ${from}`, `Before ${from}`),
    leastHours(rate),
    ...[known[key], atpRate(rate, known)].map((value) => (value ? figure(value, 2) : '')),
  ];
  return {
    title: t('Satser, der er brugt', 'Rates used'),
    help: t(
      'Barselssatserne er tastet af indberetteren. ATP er medarbejderens og arbejdsgiverens andel tilsammen.',
      "The parental leave rates were entered by the reporter. ATP is the employee's and the employer's share together.",
    ),
    columns: [t('Sats', 'Rate'), t('Gælder', 'Applies'), t('Mindst timer', 'Minimum hours'), ...amountColumns],
    rows: rates.flatMap((rate) =>
      [earlierKey(rate.key), rate.key].filter((key) => used.has(key)).map((key) => rowOf(rate, key)),
    ),
  };
}

function facts({ details, files }: Data<DaBarsel>, language: Language): PdfTable {
  const say = sayIn(language);
  const names = Object.values(files).flatMap((ofTable) => ofTable.map(({ name }) => name.split(/[\\/]/).at(-1)));
  const rows = [
    [
      say('Indberetning', 'Report'),
      details.nilReport ? say('Nulindberetning', 'Nil report') : say('Bidrag', 'Contributions'),
    ],
    [say('Leveret af, CVR', 'Submitted by, CVR'), details.supplierCvr],
    [say('Aktive medarbejdere', 'Active employees'), String(details.activeEmployees)],
    [say('Lønsystem', 'Payroll system'), details.payrollSystem ?? ''],
    [say('Indlæst fra', 'Imported from'), [...new Set(names)].join(', ')],
  ];
  return { columns: [{ share: 1 }, { share: 3 }], rows: rows.filter(([, value]) => value) };
}

function blocksOf(data: Data<DaBarsel>, language: Language): PdfBlock[] {
  const comparison = comparisonOf(data);
  const tables: [Summary | undefined, number[]][] = [
    [inFile(data), [4, 2, 2, 2]],
    [ratesInUse(data), [3, 2, 1.5, 2, 1.5]],
    [fromHours(data), [3, 2, 3.6, 3, 1.5, 1.7, 1.7]],
    [fromAmounts(data), [3, 1, 5.5, 1.7, 1.5]],
    [skippedLines(data), [3, 1, 5.5, 1.5, 1.7]],
    [comparison && comparisonSummary(comparison), [3, 2, 2, 1.5, 2]],
  ];
  return [
    facts(data, language),
    ...tables.flatMap(([summary, widths]) => (summary?.rows.length ? pdfTableOf(summary, language, widths) : [])),
  ];
}

/** It is an export, so that `klarfil build` writes the XML and nothing else. */
export const workingPaper: Export<Data<DaBarsel>> = {
  id: 'working-paper',
  title: t('Arbejdspapir', 'Working paper'),
  help: t(
    'En PDF til din egen dokumentation, der viser, hvordan hvert bidrag er beregnet. Den skal ikke til DA Barsel.',
    'A PDF for your own records that shows how each contribution was worked out. It does not go to DA Barsel.',
  ),
  needsValidData: true,
  files(data, findings, language) {
    const [{ year, quarter, seNumber }, say] = [data.details, sayIn(language)];
    const title = say('DA Barsel: arbejdspapir', 'DA Barsel: working paper');
    const name = `DA-Barsel_${year}-K${quarter}_${seNumber}_${say('arbejdspapir', 'working-paper')}_${fileStamp(data.now)}.pdf`;
    const file = paperFile(name, { filing, data, findings, language }, () => ({
      title,
      parts: [[{ title }, ...blocksOf(data, language)]],
    }));
    return [{ label: say('Arbejdspapir (PDF)', 'Working paper (PDF)'), file }];
  },
};
