import type { Data } from '@/lib/filing/data';
import { defineEngine } from '@/lib/filing/engine';
import { through } from '@/lib/filing/rule';
import { reportOf } from './assemble/report';
import { example } from './example';
import { filing, type Dac7 } from './filing';
import { activityRules } from './rules/activities';
import { inputRules } from './rules/input';
import { ownerRules } from './rules/owners';
import { partyRules } from './rules/parties';
import { periodRules } from './rules/period';
import { sellerRules } from './rules/sellers';
import { csvTextRules, textRules } from './rules/texts';
import { summarise } from './summary';
import { write } from './write';

export const engine = defineEngine<Dac7>({
  filing,
  rules: [
    ...inputRules,
    ...ownerRules,
    ...through((data: Data<Dac7>) => ({ report: reportOf(data), now: data.now }), periodRules),
    ...through(reportOf, [...partyRules, ...sellerRules, ...activityRules, ...textRules, ...csvTextRules]),
  ],
  example,
  summarise,
  write,
});
