import type { Data } from '@/lib/core/draft/data';
import { derived } from '@/lib/values/memoize';
import { filedOf } from '../files/read';
import type { Dac7 } from '../filing';
import { reportOf } from '../model/from-draft';
import { contentsOf } from '../model/report';
import { differences, flatOperator, flatOther, flatSeller } from './fields';
import { History } from './history';
import { match } from './match';

export const historyOf = derived(({ previous }: Data<Dac7>) => new History(previous.map(filedOf)));

/** Today's report against what was filed. */
export const changesOf = derived((data: Data<Dac7>) => {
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
    assuming: match(contentsOf(report.assuming), [...history.assuming.values()], flatOther),
    assumed: match(contentsOf(report.assumed), [...history.assumed.values()], flatOther),
    sellers: match(contentsOf(report.sellers), [...history.sellers.values()], flatSeller, sellerIdOf),
  };
});
