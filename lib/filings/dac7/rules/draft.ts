import { addsUpRules } from './adds-up';
import { currencyMarkRules } from './currency-marks';
import { leftOutRules } from './left-out';
import { lineRules } from './lines';
import { ownerRules } from './owners';
import { payoutRules } from './payouts';
import { rowRules } from './rows';
import { tinRules } from './tins';

/** What holds for the user's own rows, before they are put together as a report. */
export const draftRules = [
  ...rowRules,
  ...currencyMarkRules,
  ...leftOutRules,
  ...lineRules,
  ...payoutRules,
  ...addsUpRules,
  ...ownerRules,
  ...tinRules,
];
