import type { Data } from '@/lib/core/draft/data';
import { memoize } from '@/lib/values/memoize';
import { parseFile } from '../files/read';
import type { Dac7 } from '../filing';
import { reportOf } from '../model/from-draft';
import { recordsIn } from '../model/report';
import { differences, flattenOperator, flattenOtherOperator, flattenSeller } from './fields';
import { History } from './history';
import { match } from './match';

export const historyOf = memoize(({ previous }: Data<Dac7>) => new History(previous.map(parseFile)));

export const sellersFiledIn = memoize(
  (files: Data['lastPeriodFiles']) => new History(files.map(parseFile), true).standingSellers,
);

/** The user's own id for a filed record, if the archive kept it. */
export const archivedSellerId = ({ previous }: Data<Dac7>, recordId: string): string | undefined =>
  previous.find(({ memo }) => memo?.[recordId])?.memo?.[recordId];

/** The differences between the current report and what was filed. */
export const changesOf = memoize((data: Data<Dac7>) => {
  const [report, history] = [reportOf(data), historyOf(data)];
  const { operator } = history;
  const sellerIdOf = (id: string) => archivedSellerId(data, id);
  return {
    operator: operator
      ? differences(
          flattenOperator(operator.document.content, operator.format),
          flattenOperator(report.operator.content, operator.format),
        )
      : [],
    assuming: match(recordsIn(report.assuming), [...history.assuming.values()], flattenOtherOperator),
    assumed: match(recordsIn(report.assumed), [...history.assumed.values()], flattenOtherOperator),
    sellers: match(recordsIn(report.sellers), [...history.sellers.values()], flattenSeller, sellerIdOf),
  };
});
