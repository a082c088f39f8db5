import { activityRules, oneHomeHasOneIncome } from './activities';
import { partyRules } from './parties';
import { noTwoSellersShareATin, sellerRules } from './sellers';
import { textRules } from './texts';

/** Rules for both drafts and finished files. */
export const reportRules = [...partyRules, ...sellerRules, ...activityRules, ...textRules];

/** Rules that also apply across the sellers of several files. */
export const acrossFilesRules = [noTwoSellersShareATin, oneHomeHasOneIncome];
