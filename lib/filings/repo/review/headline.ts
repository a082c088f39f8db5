import type { Data } from '@/lib/core/draft/data';
import { compared } from '@/lib/core/results/comparison';
import { countsOf, nilRemark, type Headline, type Remark } from '@/lib/core/results/headline';
import { figure } from '@/lib/core/results/summary';
import { t } from '@/lib/values/wording';
import type { Repo } from '../filing';

/** A later serial number may hold only part of the month, so it is not compared. */
export const totalsOf = ({ details, tables }: Data<Repo>) =>
  details.serial === 1 ? { papers: tables.papers.length } : undefined;

function remarkOn({ details: { serial }, tables }: Data<Repo>): Remark | undefined {
  if (tables.papers.length === 0)
    return nilRemark(
      t(
        'Du indberetter, at der ingen papirer er for måneden.',
        'You report that there are no securities for the month.',
      ),
    );
  return serial > 1
    ? {
        tag: t('Genindsendelse', 'Resubmission'),
        text: t(
          `Det er løbenummer ${serial} for måneden. Tallene er for denne fil.`,
          `This is serial number ${serial} for the month. The figures are for this file.`,
        ),
      }
    : undefined;
}

/** It counts, since the papers' amounts may be in several currencies. */
export function headline(data: Data<Repo>): Headline {
  const { papers } = data.tables;
  const withIsin = papers.filter(({ isin }) => isin).length;
  const issues = new Set(papers.map(({ isin, internalCode, name }) => isin ?? internalCode ?? name));
  const before = { amount: totalsOf(data) && data.lastPeriod[0]?.papers, when: t('måneden før', 'the month before') };
  const split = countsOf(
    [withIsin, t('med ISIN', 'with an ISIN')],
    [papers.length - withIsin, t('uden ISIN', 'with no ISIN')],
  );
  return {
    figures: [
      compared(t('Poster i filen', 'Entries in the file'), { amount: figure(papers.length) }, before, split),
      ...(papers.length > 0
        ? [{ label: t('Forskellige papirer', 'Different securities'), amount: figure(issues.size) }]
        : []),
    ],
    remark: remarkOn(data),
  };
}
