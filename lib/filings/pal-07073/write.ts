import type { Data } from '@/lib/core/draft/data';
import { paperFile } from '@/lib/core/results/paper';
import { pdfTableOf } from '@/lib/core/results/pdf-summary';
import type { Finding } from '@/lib/core/rules/finding';
import { fileStamp } from '@/lib/output/file';
import { t, type Language } from '@/lib/values/wording';
import { isCorrection, isUnchanged } from './correction';
import { csvOf, memoOf } from './csv';
import { filing, type Pal } from './filing';
import { summarise } from './summary';
import { linesOf } from './totals';

/** How each table of the working paper shares the page's width, by its number of columns. */
const widths: Record<number, number[]> = { 2: [4, 1], 3: [1, 11, 3], 4: [7, 3, 3, 3], 7: [80, 86, 76, 68, 72, 66, 63] };

function workingPaper(data: Data<Pal>, language: Language) {
  const { year, reporterName, seNumber } = data.details;
  const [heading, kind] = isCorrection(data)
    ? [
        t('Arbejdspapir til korrektion af blanket 07.073', 'Working paper for a correction of form 07.073'),
        t('Korrektion', 'Correction'),
      ]
    : [t('Arbejdspapir til blanket 07.073', 'Working paper for form 07.073'), t('Årlig indberetning', 'Yearly report')];
  const title = `${heading[language]}, ${year}`;
  const caveat = t(
    'Beløbene tastes i TastSelv Erhverv. Blanketten kan have flere felter end disse.',
    'The amounts are typed into TastSelv Erhverv. The form may have more fields than these.',
  );
  const tables = summarise(data).map((summary) => pdfTableOf(summary, language, widths[summary.columns.length]));
  const blocks = [
    { title, under: `${reporterName} · CVR/SE ${seNumber} · ${kind[language]}` },
    { paragraph: caveat[language] },
    ...tables,
  ];
  return { title, parts: [blocks] };
}

export function write(data: Data<Pal>, language: Language, findings: readonly Finding[]) {
  if (isUnchanged(data)) return [];
  const name = `PAL-07073_${data.details.year}_${data.details.seNumber}_${fileStamp(data.now)}`;
  const csv = csvOf(`${name}.csv`, linesOf(data));
  const paper = paperFile(`${name}.pdf`, { filing, data, findings, language }, () => workingPaper(data, language));
  return [{ ...paper, memo: memoOf(csv) }, csv];
}
