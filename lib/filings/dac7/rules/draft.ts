import { addsUpRules } from './adds-up';
import { chasingRules } from './chasing';
import { currencyMarkRules } from './currency-marks';
import { exclusionRules } from './exclusions';
import { leftOutRules } from './left-out';
import { lineRules } from './lines';
import { ownerRules } from './owners';
import { payoutRules } from './payouts';
import { rowRules } from './rows';
import { tinRules } from './tins';

/** Rules about the draft's rows, as opposed to the report that is built from them. */
export const draftRules = [
  ...rowRules,
  ...currencyMarkRules,
  ...leftOutRules,
  ...exclusionRules,
  ...lineRules,
  ...payoutRules,
  ...addsUpRules,
  ...ownerRules,
  ...tinRules,
  ...chasingRules,
];
