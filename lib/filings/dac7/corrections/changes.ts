import type { Data } from '@/lib/core/draft/data';
import { memoize } from '@/lib/values/memoize';
import { parseFile } from '../files/read';
import type { Dac7 } from '../filing';
import { reportOf } from '../model/from-draft';
import { recordsIn } from '../model/report';
import { differences, flatOperator, flatOther, flatSeller } from './fields';
import { History } from './history';
import { match } from './match';

export const historyOf = memoize(({ previous }: Data<Dac7>) => new History(previous.map(parseFile)));

/** Today's report against what was filed. */
export const changesOf = memoize((data: Data<Dac7>) => {
  const [report, history] = [reportOf(data), historyOf(data)];
  const { operator } = history;
  const sellerIdOf = (id: string) => data.previous.find(({ memo }) => memo?.[id])?.memo?.[id];
  return {
    operator: operator
      ? differences(
          flatOperator(operator.document.content, operator.format),
          flatOperator(report.operator.content, operator.format),
        )
      : [],
    assuming: match(recordsIn(report.assuming), [...history.assuming.values()], flatOther),
    assumed: match(recordsIn(report.assumed), [...history.assumed.values()], flatOther),
    sellers: match(recordsIn(report.sellers), [...history.sellers.values()], flatSeller, sellerIdOf),
  };
});
